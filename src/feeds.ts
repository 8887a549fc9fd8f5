export * from "@hubwire/feeds";
export type { FeedStore } from "@hubwire/mesh";
