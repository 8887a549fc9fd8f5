export * from "@hubwire/feeds";
export type {
  EntryRange,
  FeedStore,
  NewEntry,
  RunProof,
  StoredEntry,
  StoredPage,
  TopicChange,
  TopicRef,
} from "@hubwire/mesh";
