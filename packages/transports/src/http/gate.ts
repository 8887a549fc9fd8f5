import type { IncomingMessage, ServerResponse } from "node:http";
import { expiryOf, type Identity, identify } from "../identity.ts";
import type { ConnectionSettings, User } from "../settings.ts";
import { queryValue, reply, splitUrl } from "./exchange.ts";
import { admitOrigin, answerPreflight, isPreflight } from "./origins.ts";

/** `true` admits any signed-in user. A function admits the users for whom it gives exactly `true`. */
export type Policy = boolean | ((user: User) => boolean | Promise<boolean>);

/** The bearer token of a request: from the `Authorization` header, else the `access_token` query value. */
export function accessToken(req: IncomingMessage): string | undefined {
  const bearer = /^Bearer +(\S+)/i.exec(req.headers.authorization ?? "")?.[1];
  return bearer ?? (queryValue(splitUrl(req.url).search, "access_token") || undefined);
}

/** Checks the origin and finds the user. Gives `undefined` once it has answered the request itself. */
export async function identifyRequest(
  req: IncomingMessage,
  res: ServerResponse,
  settings: ConnectionSettings,
): Promise<Identity | undefined> {
  if (!(await admitOrigin(req, res, settings))) {
    settings.logger.warn(
      { origin: req.headers.origin },
      "Refused an origin. To allow it, add it to the origins option.",
    );
    return void reply(res, 403, "This origin is not allowed. The server's origins option can allow it.");
  }
  if (isPreflight(req)) return void answerPreflight(req, res);
  try {
    const identity = identify(await settings.authenticate(req), settings, req);
    if (!settings.closeOnTokenExpiry || expiryOf(identity) > Date.now()) return identity;
  } catch (error) {
    // Only the message is logged, less the token: libraries hang tokens and whole requests on their errors.
    const token = accessToken(req);
    const reason = token ? String(error).replaceAll(token, "[token]") : String(error);
    settings.logger.warn({ reason }, "authenticate threw, so the request was refused.");
  }
  return void refuse(res, undefined);
}

export async function passes(
  policy: Policy | undefined,
  user: User | undefined,
  { logger }: Pick<ConnectionSettings, "logger">,
): Promise<boolean> {
  if (!policy) return true;
  if (!user) return false;
  try {
    return policy === true || (await policy(user)) === true;
  } catch (err) {
    logger.error({ err }, "An authorize policy threw, which counts as a refusal.");
    return false;
  }
}

const tokenFaults = new WeakMap<object, string>();

/** Notes what is wrong with a request's token, for the 401 that may follow. It is the client's own token, so no secret. */
export function noteTokenFault(req: IncomingMessage, fault: string): void {
  tokenFaults.set(req, fault);
}

/** 401 for nobody, 403 for the wrong person. */
export function refuse(res: Parameters<typeof reply>[0], user: User | undefined, why?: string): void {
  if (user) return reply(res, 403, why ?? "This user is not allowed here.");
  const fault = tokenFaults.get((res as ServerResponse).req);
  const body = fault ? `The access token was refused: ${fault}.` : "Send a valid access token, or sign in.";
  reply(res, 401, body, { "WWW-Authenticate": "Bearer" });
}
