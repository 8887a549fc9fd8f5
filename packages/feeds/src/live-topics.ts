import type { TopicRef } from "@hubwire/mesh";
import { outsideRequests } from "@hubwire/support";
import { CheckSchedule, TICK_MS } from "./check-schedule.ts";
import { EntryCache } from "./entry-cache.ts";
import { type Listener, LiveTopic, type Surroundings } from "./live-topic.ts";
import type { PatientStore } from "./patient-store.ts";

/** The topics of a feed that are followed on this node. */
export class LiveTopics implements Surroundings {
  readonly cache: EntryCache = new EntryCache();
  readonly schedule: CheckSchedule = new CheckSchedule();
  isClosed = false;
  private readonly byName = new Map<string, LiveTopic>();
  private timer: NodeJS.Timeout | undefined;

  constructor(readonly store: PatientStore) {}

  join(topic: TopicRef, follower: Listener): LiveTopic {
    const live = this.byName.get(topic.topic) ?? new LiveTopic(topic, this);
    this.byName.set(topic.topic, live);
    live.followers.add(follower);
    this.timer ??= outsideRequests(() => setInterval(() => this.tick(), TICK_MS).unref());
    return live;
  }

  leave({ topic }: TopicRef, follower: Listener): void {
    const live = this.byName.get(topic);
    if (!live?.followers.delete(follower) || live.followers.size > 0) return;
    live.close();
    this.byName.delete(topic);
    if (this.byName.size > 0) return;
    clearInterval(this.timer);
    this.timer = undefined;
    this.cache.dropExpired(Number.POSITIVE_INFINITY);
  }

  bringUpToDate(topics: readonly string[]): Promise<unknown> {
    const followed = topics.flatMap((topic) => this.byName.get(topic) ?? []);
    return Promise.all(followed.map((live) => live.bringUpToDate()));
  }

  close(): void {
    this.isClosed = true;
    for (const { followers } of this.byName.values()) for (const follower of followers) follower.stop();
  }

  private tick(): void {
    this.cache.dropExpired();
    this.schedule.tick();
  }
}
