import type { IncomingMessage, ServerResponse } from "node:http";

const HEADERS = {
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self' ws: wss:; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Cross-Origin-Opener-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Referrer-Policy": "same-origin",
  "Cache-Control": "no-store",
};

/** Also takes back whatever the application's CORS middleware has allowed. */
export function shieldResponse(res: ServerResponse): void {
  for (const name of res.getHeaderNames()) if (name.startsWith("access-control-")) res.removeHeader(name);
  for (const [name, value] of Object.entries(HEADERS)) res.setHeader(name, value);
}

/** True for a request that a page of another origin has made. A link from elsewhere may open the page itself. */
export function isFromOtherOrigin({ headers }: IncomingMessage, isPage: boolean): boolean {
  const site = headers["sec-fetch-site"];
  // The browser knows best, since a proxy may have rewritten Host.
  if (site === "same-origin") return false;
  const isLink = isPage && headers["sec-fetch-dest"] === "document";
  if (site !== undefined && site !== "none" && !isLink) return true;
  const host = headers.host ?? headers[":authority"];
  return headers.origin !== undefined && URL.parse(headers.origin)?.host !== host;
}

/** No form can send this header, and no script of another origin can without a preflight, which is refused. */
export function isFromThePage({ headers }: IncomingMessage): boolean {
  return headers["x-hubwire-inspector"] === "1" && /^application\/json\b/i.test(headers["content-type"] ?? "");
}
