import type { OutgoingHttpHeaders } from "node:http";
import type { Response } from "@hubwire/support";
import { slices, WRITE_BYTES } from "./stream-writer.ts";

const FIRST_ANSWER_BYTES = 256 * 1024;
const MIN_ANSWER_BYTES = 32 * 1024;
/** How long a client should need to read one answer. It is well below `PATIENCE_MS`, after which senders give up. */
const ANSWER_MS = 500;
const MAX_GROWTH = 4;

/**
 * Writes one connection's poll answers. Once the kernel has an answer, only the next poll shows that the client is
 * still reading. So each answer holds about what the client has shown that it can read in half a second.
 */
export class PollAnswers {
  /** How much the next answer should hold. A message is never split, so it may hold more. */
  capacity: number = FIRST_ANSWER_BYTES;
  private lastFull: { bytes: number; sentAt: number } | undefined;

  onPoll(): void {
    if (!this.lastFull) return;
    const { bytes, sentAt } = this.lastFull;
    const growth = Math.min(MAX_GROWTH, ANSWER_MS / (performance.now() - sentAt));
    this.capacity = Math.max(MIN_ANSWER_BYTES, Math.floor(bytes * growth));
    this.lastFull = undefined;
  }

  /** `onProgress` is called each time that the client has taken a part of a large answer. */
  send(response: Response, headers: OutgoingHttpHeaders, parts: readonly Buffer[], onProgress: () => void): void {
    const bytes = parts.reduce((sum, { length }) => sum + length, 0);
    if (bytes >= this.capacity / 2) this.lastFull = { bytes, sentAt: performance.now() };
    response.writeHead(200, { "Content-Length": bytes, ...headers });
    if (bytes <= WRITE_BYTES) return void response.end(parts.length === 1 ? parts[0] : Buffer.concat(parts));
    const pieces = parts.flatMap((part) => slices(part)).reverse();
    const writePieces = (): void => {
      while (pieces.length > 1) if (!response.write(pieces.pop())) return;
      response.end(pieces.pop());
    };
    response.on("drain", () => {
      if (pieces.length > 0) writePieces();
      onProgress();
    });
    writePieces();
  }
}
