export type { FeedOutcome } from "@hubwire/mesh";
export { Feed } from "./feed.ts";
export type { FeedEntry, FeedItem, FeedMarker } from "./items.ts";
export { type MemoryFeedStoreOptions, memoryFeedStore } from "./memory-store.ts";
export type { FeedOptions, FollowOptions, ReadOptions } from "./options.ts";
