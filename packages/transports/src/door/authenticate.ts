import type { IncomingMessage, ServerResponse } from "node:http";
import { queryValue, splitUrl } from "@hubwire/support";
import { admitOrigin, answerPreflight, isPreflight } from "../http/origins.ts";
import type { ConnectionSettings } from "../settings.ts";
import { type Identity, identify } from "../users/identity.ts";
import { NOT_SIGNED_IN, noteFailedCheck, Refusal } from "./refusal.ts";

/** The bearer token of a request: from the `Authorization` header, else the `access_token` query value. */
export function accessToken(req: IncomingMessage): string | undefined {
  const bearer = /^Bearer +(\S+)/i.exec(req.headers.authorization ?? "")?.[1];
  return bearer ?? (queryValue(splitUrl(req.url).search, "access_token") || undefined);
}

/** Checks the origin and finds the user. Returns `undefined` if it has answered the request itself. */
export async function authenticate(
  req: IncomingMessage,
  res: ServerResponse,
  settings: ConnectionSettings,
): Promise<Identity | Refusal | undefined> {
  const { logger } = settings;
  if (!(await admitOrigin(req, res, settings))) {
    logger.warn({ origin: req.headers.origin }, "Refused an origin. To allow it, add it to the origins option.");
    return new Refusal(403, "This origin is not allowed. The server's origins option can allow it.");
  }
  if (isPreflight(req)) return void answerPreflight(req, res);
  try {
    return identify(await settings.authenticate(req), settings, req);
  } catch (error) {
    // Log only the message, with the token masked, because libraries attach tokens and whole requests to errors.
    const token = accessToken(req);
    const reason = token ? String(error).replaceAll(token, "[token]") : String(error);
    logger.warn({ reason }, "authenticate threw, so the request was refused.");
    noteFailedCheck(req.headers, `authenticate threw ${reason}`);
    return NOT_SIGNED_IN;
  }
}
