import { reply } from "@hubwire/support";
import type { Exchange } from "@hubwire/transports";

/** Percent-encoding turns one byte into as many as three. */
const ENCODING_GROWTH = 3;

/**
 * Reads the body as a form, ignoring Content-Type because the .NET client sends none. Resolves to `undefined` if the
 * form was too large, which it answers with 413, or if the client has left.
 */
export function readForm(
  { request, response, body }: Exchange,
  maxMessageBytes: number,
): Promise<URLSearchParams | undefined> {
  if (request.method !== "POST") return Promise.resolve(new URLSearchParams());
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    const source = body();
    source.on("data", (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes <= ENCODING_GROWTH * maxMessageBytes) return void chunks.push(chunk);
      reply(response, 413, `The form is larger than a message of ${maxMessageBytes} bytes could be (maxMessageBytes).`);
      resolve(undefined);
    });
    source.on("end", () => resolve(new URLSearchParams(Buffer.concat(chunks).toString())));
    source.on("close", () => resolve(undefined));
    if (source.destroyed || source.readableEnded) resolve(undefined);
  });
}
