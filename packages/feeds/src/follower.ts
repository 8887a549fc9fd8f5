import type { FeedItem } from "./items.ts";
import type { LiveTopic } from "./live-topic.ts";

const FINISHED = { done: true, value: undefined } as const;

/** What a follower needs from its feed. */
export interface FollowedTopic {
  /** The position to begin after. Gives `undefined` if `isWanted` turned false first. */
  findStart(isWanted: () => boolean): Promise<string | undefined>;
  /** Counts the follower in. Gives `undefined` if the feed is closed. */
  join(follower: Follower): LiveTopic | undefined;
  leave(follower: Follower, live: LiveTopic): void;
}

/**
 * One reader of a topic. It holds its position and at most one page, so a slow reader costs no growing memory.
 * It is no async generator, because a generator's `return` would wait for the next entry.
 */
export class Follower implements AsyncIterableIterator<FeedItem> {
  private position: string | undefined;
  private live: LiveTopic | undefined;
  private page: readonly FeedItem[] = [];
  private pageIndex = 0;
  /** False until the store has been asked about this follower's position once. */
  private isChecked = false;
  private isStopped = false;
  /** Ends the wait of the `next` that is under way, if one is. */
  private resume: (() => void) | undefined;
  private pending: Promise<IteratorResult<FeedItem>> | undefined;
  private readonly wake = (): void => this.resume?.();
  private readonly isWanted = (): boolean => !this.isStopped;
  private readonly onAbort = (): void => this.stop();

  constructor(
    private readonly topic: FollowedTopic,
    private readonly signal: AbortSignal | undefined,
  ) {}

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<FeedItem>> {
    if (this.pending) return this.pending.then(() => this.next());
    const item = this.takeReady();
    if (item) return Promise.resolve({ done: false, value: item });
    if (this.isStopped) return Promise.resolve(FINISHED);
    this.pending = this.isUpToDate ? this.waitForLiveItem() : this.waitForItem();
    return this.pending;
  }

  async return(): Promise<IteratorResult<FeedItem>> {
    this.stop();
    return FINISHED;
  }

  stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.page = [];
    this.signal?.removeEventListener("abort", this.onAbort);
    this.live?.offChange(this.wake);
    if (this.live) this.topic.leave(this, this.live);
    this.wake();
  }

  private takeReady(): FeedItem | undefined {
    if (this.isStopped) return undefined;
    let item = this.page[this.pageIndex];
    if (item && ++this.pageIndex === this.page.length) this.show([]);
    if (this.isChecked) item ??= this.live?.recentAfter(this.position as string);
    if (item) this.position = item.position;
    return item;
  }

  private show(page: readonly FeedItem[]): void {
    this.page = page;
    this.pageIndex = 0;
  }

  private get isUpToDate(): boolean {
    return this.isChecked && this.live?.head === this.position;
  }

  /** The usual wait, which every follower makes for every live entry, so it spends only one promise. */
  private waitForLiveItem(): Promise<IteratorResult<FeedItem>> {
    this.live?.onChange(this.wake);
    return new Promise((resolve) => {
      this.resume = () => {
        this.resume = undefined;
        const item = this.takeReady();
        if (item) this.pending = undefined;
        resolve(item ? { done: false, value: item } : this.waitForItem());
      };
    });
  }

  private async waitForItem(): Promise<IteratorResult<FeedItem>> {
    try {
      await (this.live ? undefined : this.start());
      for (let item = this.takeReady(); !this.isStopped; item = this.takeReady()) {
        if (item) return { done: false, value: item };
        const live = this.live as LiveTopic;
        if (this.isUpToDate) {
          live.onChange(this.wake);
          await this.untilWoken();
        } else {
          this.show((await this.unlessStopped(live.readAfter(this.position as string, this.isWanted))) ?? []);
          this.isChecked = true;
        }
      }
      return FINISHED;
    } catch (error) {
      this.stop();
      throw error;
    } finally {
      this.pending = undefined;
    }
  }

  private async start(): Promise<void> {
    this.live = this.signal?.aborted ? undefined : this.topic.join(this);
    if (!this.live) return this.stop();
    this.signal?.addEventListener("abort", this.onAbort);
    const position = await this.unlessStopped(this.topic.findStart(this.isWanted));
    if (position !== undefined) this.show([{ kind: "start", position }]);
  }

  private untilWoken(): Promise<void> {
    return new Promise((resolve) => {
      this.resume = resolve;
    });
  }

  private unlessStopped<Result>(work: Promise<Result>): Promise<Result | undefined> {
    return Promise.race([work, this.untilWoken().then(() => undefined)]);
  }
}
