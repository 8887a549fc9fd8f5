// The application's body parser may have read a POST before Hubwire sees it.
import type { IncomingMessage } from "node:http";
import { Readable } from "node:stream";

type ParsedRequest = IncomingMessage & { body?: unknown; rawBody?: unknown };

export const BODY_LOST: string =
  "A body parser has read this POST, and its bytes are lost. Mount hubs.handler before the parser, " +
  "or send it as text/plain or application/octet-stream.";

/**
 * The request's body, or `undefined` if a parser has changed it beyond repair. For "form" it is enough that the
 * fields are the same; for "bytes", every byte must be.
 */
export function bodyOf(req: ParsedRequest, need: "bytes" | "form"): Readable | undefined {
  if (!req.readableEnded) return req;
  const bytes = keptBytes(req) ?? (need === "form" ? keptForm(req) : undefined);
  return bytes && Readable.from([bytes]);
}

function keptBytes({ body, rawBody, headers, httpVersionMajor }: ParsedRequest): Buffer | undefined {
  const kept = rawBody instanceof Uint8Array ? rawBody : body;
  if (kept instanceof Uint8Array) return Buffer.from(kept);
  const isEncoded = headers["transfer-encoding"] !== undefined || headers["content-encoding"] !== undefined;
  // An HTTP/2 body needs neither Content-Length nor Transfer-Encoding.
  const isUnmeasured = httpVersionMajor === 2 && headers["content-length"] === undefined;
  const sentLength = isEncoded || isUnmeasured ? undefined : Number(headers["content-length"] ?? 0);
  if (typeof kept !== "string") return sentLength === 0 ? Buffer.alloc(0) : undefined;
  // A text parser turns bytes that are not UTF-8 into replacement characters, which changes the length.
  const bytes = Buffer.from(kept);
  const isIntact = sentLength === undefined ? !kept.includes("\ufffd") : bytes.length === sentLength;
  return isIntact ? bytes : undefined;
}

function keptForm({ body }: ParsedRequest): Buffer | undefined {
  if (typeof body !== "object" || body === null) return undefined;
  const isFlat = Object.values(body).every((value) => typeof value === "string");
  return isFlat ? Buffer.from(new URLSearchParams(body as Record<string, string>).toString()) : undefined;
}
