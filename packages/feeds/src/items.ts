import type { FeedOutcome } from "@hubwire/mesh";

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

/** What a follower gets besides, with the option `markers`. */
export type FeedMarker =
  /** The follower has caught up. It comes once. */
  | { readonly kind: "live"; readonly position: string; readonly value?: undefined }
  /** The topic has ended, and so does the stream. */
  | { readonly kind: "end"; readonly position: string; readonly outcome: FeedOutcome; readonly value?: undefined };
