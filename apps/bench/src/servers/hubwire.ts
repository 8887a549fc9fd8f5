import { randomUUID } from "node:crypto";
import { Hub, HubServer, method } from "hubwire";
import { Feed } from "hubwire/feeds";
import type { Roster } from "hubwire/presence";
import { redisBackplane, redisFeedStore } from "hubwire/redis";
import { z } from "zod";
import { announce, createWebServer } from "./serve.ts";

const Note = z.object({ id: z.int(), user: z.string(), text: z.string() });
type Note = z.infer<typeof Note>;

const { REDIS_PORT, FEED_REDIS_PORT, USERS, COMPRESSION, OBSERVED } = process.env;
const store = FEED_REDIS_PORT ? redisFeedStore({ url: `redis://127.0.0.1:${FEED_REDIS_PORT}` }) : undefined;
const feed = new Feed<Note>({ name: "bench", keep: 10_000, store });

class BenchHub extends Hub<{ note(note: Note): void; rows(rows: unknown[]): void }> {
  static methods = {
    echo: method(Note),
    join: method(z.array(z.string())),
    fire: method(z.int(), z.int(), z.int(), Note),
    share: method(z.array(z.unknown())),
    items: method(z.int(), Note),
    readyItems: method(z.int(), Note),
    publish: method(z.int(), Note),
    watch: method(z.int()).streams(),
    enter: method(z.string(), z.unknown()).streams(),
    observe: method(z.string()).streams(),
    update: method(z.string(), z.unknown()),
  };

  echo(note: Note): Note {
    return note;
  }

  async join(groups: string[]): Promise<void> {
    await Promise.all(groups.map((group) => this.groups.add(this.context.connectionId, group)));
  }

  fire(first: number, groups: number, burst: number, note: Note): void {
    for (let group = first; group < first + groups; group++) {
      for (let n = 0; n < burst; n++) this.clients.group(`g${group}`).send("note", note);
    }
  }

  share(rows: unknown[]): void {
    this.clients.group("g0").send("rows", rows);
  }

  *readyItems(count: number, note: Note): Generator<Note> {
    for (let n = 0; n < count; n++) yield note;
  }

  async *items(count: number, note: Note): AsyncGenerator<Note> {
    for (let n = 0; n < count; n++) yield note;
  }

  async publish(count: number, note: Note): Promise<void> {
    await Promise.all(Array.from({ length: count }, () => feed.publish("notes", note)));
  }

  watch(last: number): AsyncIterable<unknown> {
    return feed.follow("notes", { last, signal: this.context.signal });
  }

  enter(room: string, state: unknown): AsyncIterable<unknown> {
    return roster.join(room, this.context, state);
  }

  observe(room: string): AsyncIterable<unknown> {
    return roster.watch(room, { signal: this.context.signal });
  }

  update(room: string, state: unknown): void {
    roster.update(room, this.context, state);
  }
}

const observed = OBSERVED ? await import("./observed.ts") : undefined;
const hubs = new HubServer({
  ...(observed && { logger: observed.logger }),
  ...(REDIS_PORT && { backplane: redisBackplane({ url: `redis://127.0.0.1:${REDIS_PORT}` }) }),
  ...(USERS && { authenticate: () => ({ sub: randomUUID() }) }),
  ...(COMPRESSION && { compression: true }),
});
// Release 0.2, which `--against` may name, has no rosters.
const presence = await import("hubwire/presence").catch(() => undefined);
const roster = (presence && new presence.Roster(hubs, { name: "bench" })) as Roster;
hubs.map("/hub", BenchHub);
announce(hubs.attach(createWebServer(observed?.observe(hubs) ?? hubs.handler)));
