import type { StoredEntry } from "@hubwire/mesh";
import { decodeValue } from "./stored-values.ts";

/** One entry of a topic. */
export interface FeedEntry<Value = unknown> {
  readonly position: string;
  readonly value: Value;
}

/** What a follower gets. Each has the position to follow from next time. */
export type FeedItem<Value = unknown> =
  /** Always comes first, so that a client has a position before anything is published. */
  | { readonly kind: "start"; readonly position: string; readonly value?: undefined }
  | ({ readonly kind: "item" } & FeedEntry<Value>)
  /** Entries before this position may have been missed, and are no longer known. */
  | { readonly kind: "gap"; readonly position: string; readonly value?: undefined };

/** What one read from a store holds at most. */
export const PAGE_LIMITS = { maxEntries: 100, maxBytes: 1048576 } as const;

export function itemOf({ position, value }: StoredEntry): FeedItem {
  return Object.freeze({ kind: "item", position, value: decodeValue(value) });
}
