/** Group names, user ids and connection ids become channel names, so their length is bounded. */
const MAX_NAME_LENGTH = 1024;

export type AudienceKind = "all" | "connection" | "group" | "user";

/** Which connections a target means, as plain data that can travel between nodes. */
export interface Audience {
  readonly kind: AudienceKind;
  /** Without repeats. Empty for `all`. */
  readonly names: readonly string[];
  readonly except: readonly string[];
}

const NOBODY: readonly string[] = [];
export const EVERYONE: Audience = { kind: "all", names: NOBODY, except: NOBODY };

const WHAT = {
  room: "A room's name",
  connection: "A connection id",
  group: "A group name",
  user: "A user id",
} as const;

type NamedKind = Exclude<keyof typeof WHAT, "room">;

/** Validates an id or name. It refuses lone surrogates: UTF-8 replaces them, so two names could share a channel. */
export function checkName(kind: keyof typeof WHAT, name: unknown): string {
  if (typeof name === "string" && name !== "" && name.length <= MAX_NAME_LENGTH && name.isWellFormed()) return name;
  const found = typeof name === "string" ? `a string of ${name.length} characters` : typeof name;
  throw new TypeError(`${WHAT[kind]} must be well-formed text of 1 to ${MAX_NAME_LENGTH} characters, but is ${found}.`);
}

export function one(kind: NamedKind, name: string, except: readonly string[] = NOBODY): Audience {
  return { kind, names: [checkName(kind, name)], except };
}

export function several(kind: NamedKind, names: Iterable<string>): Audience {
  if (typeof names === "string")
    throw new TypeError(`Expected a list, but got one string. For one ${kind}, use the singular.`);
  return { kind, names: [...new Set(names)].map((name) => checkName(kind, name)), except: NOBODY };
}

/** Which group names are wanted, as plain data that can travel between nodes. */
export interface GroupQuery {
  /** Only this connection's groups. */
  readonly connectionId?: string;
  readonly prefix: string;
  readonly limit: number;
}
