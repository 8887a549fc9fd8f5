import { writeSync } from "node:fs";
import { Socket } from "node:net";
import type { Writable } from "node:stream";

/**
 * Stands in for `stream.write`, and hands the bytes straight to the kernel where it can: Node's stream layer adds
 * a tenth to a small write. Anything unusual, such as TLS, Windows, a queue or an error, is left to the stream.
 * The socket's `bytesWritten` does not count what went this way.
 */
export function writeDirectly(stream: Writable, bytes: Buffer): boolean {
  // A TLS socket has a descriptor too, which is why subclasses are ruled out.
  const isPlainAndClear = stream.writable && stream.writableLength === 0 && stream.constructor === Socket;
  const descriptor = isPlainAndClear ? ((stream as { _handle?: { fd?: number } })._handle?.fd ?? -1) : -1;
  if (descriptor < 0) return stream.write(bytes);
  let written = 0;
  try {
    written = writeSync(descriptor, bytes, 0, bytes.length);
  } catch {
    // The socket is full or broken, and the stream's own write will find that too.
  }
  return written === bytes.length || stream.write(bytes.subarray(written));
}
