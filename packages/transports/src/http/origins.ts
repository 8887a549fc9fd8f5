import type { IncomingMessage, ServerResponse } from "node:http";
import type { ConnectionSettings } from "../settings.ts";

/** Checks the `Origin` header. For an allowed origin, sets the CORS headers that permit credentials. */
export async function admitOrigin(
  req: IncomingMessage,
  res: ServerResponse,
  { origins }: ConnectionSettings,
): Promise<boolean> {
  const { origin, host = req.headers[":authority"] as string | undefined } = req.headers;
  if (origin === undefined) return true;
  const echoedEarlier =
    res.getHeader("access-control-allow-origin") === origin &&
    String(res.getHeader("access-control-allow-credentials")) === "true";
  if (echoedEarlier) return true;

  const allowed =
    isOwn(origin, host, origins ? "host" : "hostname") ||
    (typeof origins === "function" ? (await origins(origin)) === true : origins?.includes(origin));
  if (!allowed) return false;
  res.setHeader("Access-Control-Allow-Origin", origin);
  res.setHeader("Access-Control-Allow-Credentials", "true");
  res.appendHeader("Vary", "Origin");
  return true;
}

function isOwn(origin: string, host: string | undefined, part: "host" | "hostname"): boolean {
  const page = URL.parse(origin);
  return page !== null && page.host !== "" && page[part] === URL.parse(`${page.protocol}//${host}`)?.[part];
}

export function isPreflight(req: IncomingMessage): boolean {
  return req.method === "OPTIONS" && req.headers["access-control-request-method"] !== undefined;
}

export function answerPreflight(req: IncomingMessage, res: ServerResponse): void {
  res.appendHeader("Vary", "Access-Control-Request-Headers");
  res.writeHead(204, {
    "Access-Control-Allow-Methods": "GET, POST, DELETE",
    "Access-Control-Allow-Headers": req.headers["access-control-request-headers"] ?? "",
    "Access-Control-Max-Age": "600",
  });
  res.end();
}
