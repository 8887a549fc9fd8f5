import { isUtf8 } from "node:buffer";
import type { IncomingMessage } from "node:http";
import { parseJson } from "@hubwire/hub-protocol";
import type { Logger } from "@hubwire/support";
import { Problem } from "./problem.ts";

export const MAX_BODY_BYTES: number = 1024 * 1024;
const MAX_DEPTH = 64;

type ParsedRequest = IncomingMessage & { body?: unknown; rawBody?: unknown };

/** Wraps the application's `authorize`, which admits only by giving exactly `true`. */
export function authorizerOf<Request>(
  authorize: (req: Request) => unknown,
  logger: Logger,
  owner: string,
): (req: Request) => Promise<void> {
  return async (req) => {
    try {
      if ((await authorize(req)) === true) return;
    } catch (error) {
      // Only the error's kind is logged, since its message may quote the request's credentials.
      logger.error({ reason: Object(error).name }, `${owner}'s authorize threw, which counts as a refusal.`);
    }
    throw new Problem(403, `${owner}'s authorize refused this request.`);
  };
}

/** A bounded JSON body. Integers beyond 2^53 become bigints. */
export async function readJson(req: ParsedRequest): Promise<unknown> {
  const { "content-type": type = "", "content-encoding": encoding = "identity" } = req.headers;
  if (!/^application\/json\s*(;\s*charset="?utf-?8"?\s*)?$/i.test(type) || encoding !== "identity") {
    throw new Problem(415, "Send uncompressed UTF-8, with Content-Type: application/json.");
  }
  if (Number(req.headers["content-length"]) > MAX_BODY_BYTES) throw tooLarge();
  const bytes = req.readableEnded ? keptBody(req) : await bodyOf(req);
  if (bytes.length > MAX_BODY_BYTES) throw tooLarge();
  if (!isUtf8(bytes)) throw new Problem(400, "The body is not valid UTF-8.");
  try {
    return parseJson(bytes.toString(), MAX_DEPTH, 0, "");
  } catch (error) {
    const isTooDeep = /deeper/.test((error as Error).message);
    throw new Problem(
      400,
      isTooDeep ? `The body nests deeper than ${MAX_DEPTH} levels.` : "The body is not valid JSON.",
    );
  }
}

function tooLarge(): Problem {
  return new Problem(413, `A body may take ${MAX_BODY_BYTES} bytes.`);
}

function bodyOf(req: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let bytes = 0;
    // The rest of a large body is read and dropped, so that its sender gets the answer and not a broken connection.
    req.on("data", (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes > MAX_BODY_BYTES) reject(tooLarge());
      else chunks.push(chunk);
    });
    req.on("end", () => resolve(Buffer.concat(chunks)));
    const onCut = (): void => reject(new Problem(400, "The body was cut off."));
    req.on("close", onCut).on("error", onCut);
    if (req.destroyed) onCut();
  });
}

/** What the application's body parser has left. */
function keptBody({ body, rawBody }: ParsedRequest): Buffer {
  const kept = rawBody instanceof Uint8Array ? rawBody : body;
  if (typeof kept === "string" || kept instanceof Uint8Array) return Buffer.from(kept as string);
  const cure = "Mount this handler before that parser.";
  if (kept === undefined) throw new Problem(415, `A body parser has read this POST and kept it. ${cure}`);
  const refuseRounded = (_key: string, value: unknown): unknown => {
    const isWide = Number.isInteger(value) && !Number.isSafeInteger(value) && Math.abs(value as number) <= 2 ** 64;
    if (isWide) throw new Problem(415, `A body parser has read this POST, and may have rounded an integer. ${cure}`);
    return value;
  };
  return Buffer.from(JSON.stringify(kept, refuseRounded));
}
