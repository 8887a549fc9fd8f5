import type { TopicRef } from "@hubwire/mesh";
import { ReadySource } from "@hubwire/support";
import type { FeedItem, FeedMarker } from "./items.ts";
import type { LiveTopic } from "./live-topic.ts";
import type { LiveTopics } from "./live-topics.ts";
import type { AllFollowOptions } from "./options.ts";
import { parsePosition, partsOf, shownAs } from "./positions.ts";
import { type FindStart, startFinder } from "./start.ts";

type Item = FeedItem | FeedMarker;

/** One reader of a topic. It holds its position and no entry, so a slow reader costs no memory. */
export class Follower extends ReadySource<Item> {
  private position = "";
  private live: LiveTopic | undefined;
  private findStart: FindStart | undefined;
  private readonly notBefore: number;
  /** What comes before the next entry. */
  private readonly notices: Item[] = [];
  /** False until the store has been asked about this follower's position once. */
  private isChecked = false;
  private hasCaughtUp = false;
  private isFetching = false;
  private isStopped = false;
  private failure: { error: unknown } | undefined;
  private wake: (() => void) | undefined;
  private readonly isWanted = (): boolean => !this.isStopped;
  private readonly onAbort = (): void => this.stop();

  constructor(
    private readonly topics: LiveTopics,
    private readonly topic: TopicRef,
    private readonly options: AllFollowOptions,
  ) {
    super();
    const { after, last = 0, fromStart, notBefore } = options;
    this.notBefore = notBefore?.getTime() ?? 0;
    if (after && parsePosition(after)) this.position = after;
    else if (!topics.isClosed && !options.signal?.aborted)
      this.findStart = startFinder(topics.store, topic, fromStart ? "all" : last);
  }

  get description(): string {
    return `feed ${this.topic.feed}, topic ${this.topic.topic}`;
  }

  get origin(): object {
    return this.topics;
  }

  poll(wake: () => void): "ready" | "waiting" | "behind" {
    if (!this.live && !this.isStopped) this.begin();
    const live = this.live as LiveTopic;
    while (this.notices.length === 0 && !this.isStopped) {
      if (this.isFetching) return this.waitFor(wake);
      if (!this.isChecked) return "behind";
      const { position } = this;
      const entry = live.entries.get(position);
      const end = live.end?.position === position ? live.end : undefined;
      if (entry && (this.notBefore <= 0 || partsOf(entry.position).time >= this.notBefore)) break;
      if (entry) this.position = entry.position;
      else if (position !== live.head && !end) return "behind";
      else if (!this.options.markers || (this.hasCaughtUp && !end)) return this.waitFor(wake);
      else {
        this.notices.push(this.hasCaughtUp && end ? { kind: "end", ...end } : { kind: "live", position });
        this.hasCaughtUp = true;
      }
    }
    return "ready";
  }

  take(): Item | undefined {
    const { failure, live } = this;
    this.failure = undefined;
    if (failure) throw failure.error;
    if (this.isStopped) return undefined;
    const notice = this.notices.shift();
    if (notice?.kind === "end") this.stop();
    const entry = notice ? undefined : live?.entries.get(this.position);
    if (!entry) return notice;
    this.position = entry.position;
    return this.topics.cache.itemOf(entry, (live as LiveTopic).followers.size);
  }

  catchUp(): Promise<void> {
    return this.fetch(async () => {
      const jump = await this.live?.readAfter(this.position, this.notBefore, this.isWanted);
      this.isChecked = true;
      this.position = jump?.position ?? this.position;
      if (jump?.isGap) this.notices.push({ kind: "gap", position: jump.position });
    });
  }

  onChange(): void {
    const { wake } = this;
    this.wake = undefined;
    wake?.();
  }

  stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.options.signal?.removeEventListener("abort", this.onAbort);
    this.topics.leave(this.topic, this);
    this.onChange();
  }

  private begin(): void {
    const { findStart, options } = this;
    const { after, signal } = options;
    if (signal?.aborted || this.topics.isClosed) return this.stop();
    this.live = this.topics.join(this.topic, this);
    signal?.addEventListener("abort", this.onAbort);
    this.findStart = undefined;
    if (after) this.notices.push({ kind: "start", position: shownAs(after) });
    if (!findStart) return;
    this.fetch(async () => {
      const { position = "", isGap } = (await findStart(this.isWanted)) ?? {};
      this.position = position;
      // Before a gap, "start" has no true position, so a client that gets no further hears of the gap next time.
      if (!after) this.notices.push({ kind: "start", position: isGap ? shownAs(undefined) : position });
      if (after || isGap) this.notices.push({ kind: "gap", position });
    });
  }

  private async fetch(work: () => Promise<void>): Promise<void> {
    this.isFetching = true;
    try {
      await work();
    } catch (error) {
      if (!this.isStopped) this.failure = { error };
      this.stop();
    }
    this.isFetching = false;
    this.onChange();
  }

  private waitFor(wake: () => void): "waiting" {
    this.wake = wake;
    return "waiting";
  }
}
