export { Cluster } from "./cluster.ts";
export {
  type EntryRange,
  type FeedStore,
  HEAD_GRACE_MS,
  MIN_KEY_MS,
  type NewEntry,
  type StoredEntry,
  type StoredPage,
  StoreUnavailable,
  type TopicRef,
} from "./feed-store.ts";
export type { Backplane } from "./nodes/backplane.ts";
export { ALL_NODES } from "./nodes/node.ts";
