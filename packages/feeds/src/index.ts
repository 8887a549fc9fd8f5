export type { FeedOutcome } from "@hubwire/mesh";
export { Feed } from "./feed.ts";
export { feedItem } from "./item-schema.ts";
export type { FeedEntry, FeedItem, FeedMarker } from "./items.ts";
export { type MemoryFeedStoreOptions, memoryFeedStore } from "./memory-store.ts";
export type { AllFollowOptions, FeedOptions, FollowOptions, ReadOptions } from "./options.ts";
export type { RunSource } from "./run.ts";
