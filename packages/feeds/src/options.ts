import { type FeedStore, MIN_KEY_MS } from "@hubwire/mesh";
import { hasMethods, type Logger, MAX_TIMER_MS, OPTION_RULES } from "@hubwire/support";
import * as z from "zod";

export const MAX_NAME_LENGTH = 1024;
const MAX_PAGE_ENTRIES = 1000;

/** What a feed keeps, and where. */
export interface FeedOptions {
  /** Feeds of one name in one store are one feed. */
  name: string;
  /** How many entries each topic keeps. Default: 1000, or more if another process has chosen more for the topic. */
  keep?: number;
  /** How long an entry is kept. Default: one day, or longer if another process has chosen that for the topic. */
  keepMs?: number;
  /** Such as `redisFeedStore(...)`. It stays yours to close. Default: this process's memory. */
  store?: FeedStore;
  /** How long `publish` waits for a store that is down, at most a minute. Default: 10 000. */
  publishTimeoutMs?: number;
  /** How long `close` lets runs go on, before it fails them. Default: 10 000. */
  closeTimeoutMs?: number;
  /** Default: warnings and errors go to the console. */
  logger?: Logger;
}

/** Where a follower begins, and when it ends. */
export interface FollowOptions {
  /** The last position that the client has. One that the topic never had gives a gap, and may reach back as far as `notBefore`. */
  after?: string | null | undefined;
  /** Without `after`, how many of the latest entries come first. Default: 0. */
  last?: number;
  /** Without `after`, every entry of the topic comes first, or else a gap. Default: false. */
  fromStart?: boolean;
  /** Nothing older is given, whatever `after` says. By the store's clock. Default: no limit. */
  notBefore?: Date | undefined;
  /** Ends the iteration. */
  signal?: AbortSignal | undefined;
}

/** The options of `follow`, with `markers`. */
export interface AllFollowOptions extends FollowOptions {
  /** Adds "live" once the follower has caught up, and "end", after which the iteration ends. Default: false. */
  markers?: boolean;
}

/** Which page of history to read. */
export interface ReadOptions {
  /** The page ends just before this position. Default: it ends with the latest entry. */
  before?: string | null | undefined;
  /** At most 1000. A page also ends at 1 MiB. Default: 50. */
  limit?: number;
  /** Nothing older is given. By the store's clock. Default: no limit. */
  notBefore?: Date | undefined;
}

export const name: z.ZodType = z
  .string()
  .refine(
    (text) => text !== "" && text.length <= MAX_NAME_LENGTH && text.isWellFormed(),
    `expected well-formed text of 1 to ${MAX_NAME_LENGTH} characters`,
  );
export const FEED_RULES: Record<string, z.ZodType> = {
  name,
  keep: OPTION_RULES.positive,
  keepMs: z.int().min(1),
  store: hasMethods("append", "read", "subscribe"),
  publishTimeoutMs: z
    .int()
    .min(1)
    .max(MIN_KEY_MS / 2),
  closeTimeoutMs: z.int().min(0).max(MAX_TIMER_MS),
  logger: OPTION_RULES.logger,
};
export const FOLLOW_RULES: Record<string, z.ZodType> = {
  after: z.string().nullable(),
  last: z.int().min(0),
  fromStart: z.boolean(),
  notBefore: z.date(),
  markers: z.boolean(),
  signal: hasMethods("addEventListener"),
};
export const READ_RULES: Record<string, z.ZodType> = {
  before: z.string().nullable(),
  limit: z.int().min(1).max(MAX_PAGE_ENTRIES),
  notBefore: z.date(),
};
