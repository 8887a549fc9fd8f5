import { isDeepStrictEqual } from "node:util";
import { MAX_TIMER_MS } from "@hubwire/support";
import type { ConnectionSettings, User } from "../settings.ts";

export interface Identity {
  readonly user: User | undefined;
  readonly userId: string | undefined;
  /** How long the identity stays valid after its `exp`. It is stored here so that it travels to other nodes too. */
  readonly clockToleranceMs?: number;
}

const ANONYMOUS: Identity = { user: undefined, userId: undefined };

const NAME_IDENTIFIER = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/nameidentifier";

export function defaultUserId(user: User): string | undefined {
  // `nameid` is the short form that .NET writes into a JWT.
  return idText(user.sub ?? user.id ?? user[NAME_IDENTIFIER] ?? user.nameid);
}

const clockTolerances = new WeakMap<object, number>();

/**
 * Keeps this request's user valid for `toleranceMs` after `exp`. The tolerance is stored by request rather than by user
 * object, because an application may copy the claims into a new object.
 */
export function noteClockTolerance(req: object, toleranceMs: number): void {
  clockTolerances.set(req, toleranceMs);
}

/** `req` is the request that `authenticate` found the user in, if there was one. */
export function identify(user: object | null | undefined, settings: ConnectionSettings, req?: object): Identity {
  if (!user) return ANONYMOUS;
  const identity = { user: user as User, userId: idText(settings.userId(user as User)) };
  const clockToleranceMs = req && clockTolerances.get(req);
  return clockToleranceMs ? { ...identity, clockToleranceMs } : identity;
}

/**
 * Converts a user's id to text. Throws for a promise or a plain object: all users would get an id such as "[object
 * Promise]", and so receive each other's messages.
 */
function idText(id: unknown): string | undefined {
  if (id == null || id === "") return undefined;
  const text = String(id);
  if (typeof id !== "object" || !text.startsWith("[object ")) return text;
  throw new TypeError(`A user's id must be text or a number, but is ${text}. The userId option cannot be async.`);
}

/** In milliseconds since 1970; infinite for a user without `exp`. */
export function expiryOf({ user, clockToleranceMs = 0 }: Identity): number {
  return typeof user?.exp === "number" ? user.exp * 1000 + clockToleranceMs : Number.POSITIVE_INFINITY;
}

/** Clients set a timer by it, and their timers take no more than 32 bits of milliseconds. */
const MAX_LIFETIME_SECONDS = Math.floor(MAX_TIMER_MS / 1000);

/** For `tokenLifetimeSeconds`. A token that has expired has none, or its client would refresh without pause. */
export function secondsLeft(identity: Identity): number | undefined {
  const leftMs = expiryOf(identity) - Date.now();
  if (!(leftMs > 0 && Number.isFinite(leftMs))) return undefined;
  return Math.max(1, Math.min(MAX_LIFETIME_SECONDS, Math.floor(leftMs / 1000)));
}

/** Positive if `a` has the newer token, and negative if `b` has. They are compared by `iat`, or else by expiry. */
export function compareTokens(a: Identity, b: Identity): number {
  const [issuedA, issuedB] = [a.user?.iat, b.user?.iat];
  if (typeof issuedA === "number" && typeof issuedB === "number" && issuedA !== issuedB) return issuedA - issuedB;
  return expiryOf(a) - expiryOf(b) || 0;
}

const TOKEN_CLAIMS = { exp: 0, iat: 0, nbf: 0, jti: 0 };

/** Ignores the token's times and id. An instance of a class may hide its claims, so two of them count as different. */
export function hasSameClaims({ user: a }: Identity, { user: b }: Identity): boolean {
  if (a === b || !a || !b) return a === b;
  const isPlain = (user: User): boolean => Object.getPrototypeOf(Object.getPrototypeOf(user) ?? user) === null;
  return isPlain(a) && isPlain(b) && isDeepStrictEqual({ ...a, ...TOKEN_CLAIMS }, { ...b, ...TOKEN_CLAIMS });
}

export function isSameUser(a: Identity, b: Identity): boolean {
  return a.userId === b.userId && !a.user === !b.user;
}
