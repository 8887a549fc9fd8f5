import { randomUUID } from "node:crypto";
import { fileURLToPath } from "node:url";
import { follow } from "hubwire/client";
import { Feed } from "hubwire/feeds";
import { redisFeedStore } from "hubwire/redis";
import { onTestFinished } from "vitest";
import { hubOf } from "./feed-hub.js";
import { Inbox } from "./inbox.js";
import { run } from "./processes.js";
import { createHubs, recordingLogger, serveOn } from "./server.js";

/** A feed for one test: in memory, or with a store of its own on the Redis that `redis` leads to. */
export function openFeed({ redis, store = redis && redisFeedStore(redis), ...options } = {}) {
  const logger = recordingLogger();
  const feed = new Feed({ name: randomUUID(), store, logger, ...options });
  const closeAll = () => feed.close().then(() => store?.close());
  onTestFinished(closeAll);
  return Object.assign(feed, { logger, store, closeAll });
}

/** One node that serves a feed at /hub. The feed is opened last, so that it closes before the node looks for timers. */
export async function serveFeed({ forbidden, hubOptions, ...options } = {}) {
  const hubs = createHubs(hubOptions);
  const feed = openFeed(options);
  return { ...(await serveOn([hubs], hubOf(feed, forbidden))), feed };
}

export async function startFeedProcess({ url, name, flags = [], relays = "" }) {
  const script = fileURLToPath(new URL("feed-process.js", import.meta.url));
  const child = run(process.execPath, [...flags, script], { env: { REDIS_URL: url, FEED: name, RELAYS: relays } });
  const [, port] = await child.printed(/listening on (\d+)/);
  return Object.assign(child, { port, url: `http://127.0.0.1:${port}/hub` });
}

export function publishAll(feed, topic, values) {
  return Promise.all(values.map((value) => feed.publish(topic, value)));
}

/** A follower on the server that is past its "start". `take` gives the next values, with "gap" for a gap. */
export async function startFollower(feed, topic, options) {
  const items = feed.follow(topic, options);
  const { value: start } = await items.next();
  const next = () => items.next().then(({ value: item }) => (item.kind === "item" ? item.value : item.kind));
  return { items, start, take: (count) => Promise.all(Array.from({ length: count }, next)) };
}

/** `follow` on a client. The inbox gets each value, and "gap" for a gap. */
export function followInto(client, topic, options) {
  const inbox = Object.assign(new Inbox(), { errors: new Inbox() });
  const handlers = { onItem: inbox.push, onGap: () => inbox.push("gap"), onError: inbox.errors.push, ...options };
  inbox.following = follow(client, "watch", [topic], handlers);
  onTestFinished(inbox.following.stop);
  return inbox;
}

/** All of a topic that ends: each value, "gap" for a gap, and the outcome. */
export async function wholeAnswer(feed, topic) {
  const got = [];
  for await (const { kind, value, outcome } of feed.follow(topic, { fromStart: true, markers: true })) {
    if (kind !== "start" && kind !== "live") got.push(kind === "item" ? value : (outcome ?? kind));
  }
  return got;
}

/** A run's source that yields what the test says, and ignores its signal. */
export function scriptedSource() {
  const [words, signals, end] = [new Inbox(), [], Symbol()];
  async function* source(signal) {
    signals.push(signal);
    for (let word = await words.next(); word !== end; word = await words.next()) yield word;
  }
  const say = (...some) => {
    for (const word of some) words.push(word);
  };
  return { source, signals, say, finish: () => say(end) };
}
