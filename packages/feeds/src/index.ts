export { Feed, type FeedOptions, type FollowOptions, type ReadOptions } from "./feed.ts";
export type { FeedEntry, FeedItem } from "./items.ts";
export { type MemoryFeedStoreOptions, memoryFeedStore } from "./memory-store.ts";
