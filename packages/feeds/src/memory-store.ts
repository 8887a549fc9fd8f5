import type {
  EntryRange,
  FeedStore,
  NewEntry,
  RunProof,
  StoredEntry,
  StoredPage,
  TopicChange,
  TopicRef,
} from "@hubwire/mesh";
import { checkOptions, OPTION_RULES } from "@hubwire/support";
import { MemoryTopic } from "./memory-topic.ts";

/** Counted for each topic on top of its name, for the objects that hold it. */
const TOPIC_BYTES = 1024;

/** The bound of a store in memory. */
export interface MemoryFeedStoreOptions {
  /** All topics together. Beyond it, the topic that was used longest ago is dropped. Default: 64 MiB. */
  maxBytes?: number;
}

function nameOf({ feed, topic }: TopicRef): string {
  return `${feed.length}:${feed}${topic}`;
}

class MemoryFeedStore implements FeedStore {
  /** The topic that was used longest ago comes first. */
  private readonly topics = new Map<string, MemoryTopic>();
  /** Followed topics that have had to give up their entries. Without their heads, idle followers would get a gap. */
  private readonly emptied = new Map<string, MemoryTopic>();
  private readonly listeners = new Map<string, Set<(entry?: StoredEntry) => void>>();
  private bytes = 0;

  constructor(private readonly maxBytes: number) {}

  async append(topic: TopicRef, entries: readonly NewEntry[], run?: RunProof): Promise<string[]> {
    return this.use(topic, (kept) => kept.append(entries, run), true);
  }

  async change(topic: TopicRef, change: TopicChange): Promise<boolean> {
    return this.use(topic, (kept) => kept.change(change));
  }

  async read(topic: TopicRef, range: EntryRange): Promise<StoredPage> {
    return this.use(topic, (kept) => kept.read(topic, range));
  }

  subscribe(topic: TopicRef, listener: (entry?: StoredEntry) => void): () => void {
    const name = nameOf(topic);
    const listeners = this.listeners.get(name) ?? new Set();
    this.listeners.set(name, listeners.add(listener));
    return () => {
      if (!listeners.delete(listener) || listeners.size > 0) return;
      this.listeners.delete(name);
      this.emptied.delete(name);
    };
  }

  async close(): Promise<void> {
    this.topics.clear();
    this.emptied.clear();
    this.bytes = 0;
  }

  private use<Result>(ref: TopicRef, work: (topic: MemoryTopic) => Result, isPublisher = false): Result {
    const name = nameOf(ref);
    const topic = this.topics.get(name) ?? this.emptied.get(name) ?? new MemoryTopic(TOPIC_BYTES + 2 * name.length);
    if (this.topics.delete(name)) this.bytes -= topic.bytes;
    this.emptied.delete(name);
    topic.trim(ref, isPublisher);
    const result = work(topic);
    topic.trim(ref, isPublisher);
    this.makeRoomFor(topic);
    this.topics.set(name, topic);
    this.bytes += topic.bytes;
    for (const entry of topic.news.splice(0)) for (const listener of this.listeners.get(name) ?? []) listener(entry);
    return result;
  }

  private makeRoomFor(topic: MemoryTopic): void {
    for (const [name, other] of this.bytes + topic.bytes > this.maxBytes ? this.topics : []) {
      this.topics.delete(name);
      this.bytes -= other.bytes;
      if (this.listeners.has(name)) {
        other.shrinkTo(0);
        this.emptied.set(name, other);
      }
      if (this.bytes + topic.bytes <= this.maxBytes) break;
    }
    topic.shrinkTo(this.maxBytes);
  }
}

/** A store in this process's memory, which is a feed's default. Make one yourself to change its bound. */
export function memoryFeedStore(options: MemoryFeedStoreOptions = {}): FeedStore {
  const { maxBytes = 64 * 1024 * 1024 } = checkOptions(options, { maxBytes: OPTION_RULES.positive });
  return new MemoryFeedStore(maxBytes);
}
