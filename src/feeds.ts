export type { FeedStore } from "@hubwire/cluster";
export * from "@hubwire/feeds";
