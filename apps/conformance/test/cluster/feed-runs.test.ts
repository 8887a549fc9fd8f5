// Topics that end: end, delete and run, on every kind of store.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { Readable } from "node:stream";
import { memoryFeedStore } from "hubwire/feeds";
import { describe, expect, test, vi } from "vitest";
import { openFeed, publishAll, scriptedSource, startFollower, wholeAnswer } from "../support/feeds.js";
import { latch, range } from "../support/inbox.js";
import { useDeployment } from "../support/redis-deployments.js";
import { liveTimers } from "../support/timers.js";

describe.each(["memory", "a password in the URL", "Sentinel", "Cluster"])("on %s", (where) => {
  const redis = where === "memory" ? undefined : useDeployment(where);
  function twoNodes(options) {
    const [name, store] = [randomUUID(), redis ? undefined : memoryFeedStore()];
    return range(2).map(() => openFeed({ redis, name, store, ...options }));
  }

  test("end comes after the entries before it, the first outcome stays, and publish then fails", async () => {
    const [one, other] = twoNodes();
    const [marked, plain] = [await startFollower(other, "t", { markers: true }), await startFollower(other, "t")];
    expect(await marked.take(1)).toEqual(["live"]);
    const calls = [
      one.publish("t", 1, { key: "k" }),
      one.publish("t", 2),
      one.end("t", "cancelled"),
      one.publish("t", 3),
    ];
    const [first, last, , late] = await Promise.allSettled(calls);
    expect(late.reason).toMatchObject({ name: "HubError", message: expect.stringContaining("has ended") });
    await other.end("t");
    expect(await other.publish("t", 1, { key: "k" })).toBe(first.value);
    expect(await marked.take(2)).toEqual([1, 2]);
    expect((await marked.items.next()).value).toEqual({ kind: "end", position: last.value, outcome: "cancelled" });
    expect(await marked.items.next()).toMatchObject({ done: true });
    expect(await wholeAnswer(one, "t")).toEqual([1, 2, "cancelled"]);
    // Without markers the stream stays open, as the gap of a later delete shows.
    expect(await plain.take(2)).toEqual([1, 2]);
    await one.delete("t");
    expect([await plain.take(1), one.logger.loud()]).toEqual([["gap"], []]);
  });

  test("delete removes the entries and the end, and the topic begins anew", async () => {
    const [one, other] = twoNodes();
    const [after] = await publishAll(one, "t", ["seen", "removed"]);
    await one.end("t");
    await other.delete("t");
    await one.publish("t", "new");
    expect((await one.read("t")).map(({ value }) => value)).toEqual(["new"]);
    expect(await (await startFollower(one, "t", { after })).take(2)).toEqual(["gap", "new"]);
    expect(await (await startFollower(one, "t", { fromStart: true })).take(1)).toEqual(["new"]);
  });

  test("a run is followed before, during and after, keeps more than keep, and runs once", async () => {
    const [one, other] = twoNodes({ keep: 5 });
    const model = scriptedSource();
    const before = wholeAnswer(other, "t");
    await startFollower(other, "t");
    const claims = await Promise.all([one, other, one].map((feed) => feed.run("t", model.source)));
    expect(claims.filter(Boolean)).toHaveLength(1);
    model.say(...range(600));
    await (await startFollower(other, "t", { fromStart: true })).take(600);
    const during = wholeAnswer(one, "t");
    model.say(...range(600, 600));
    model.finish();
    const whole = [...range(1200), "done"];
    expect([await before, await during, await wholeAnswer(other, "t")]).toEqual([whole, whole, whole]);
    expect([await other.run("t", model.source), model.signals.map(({ aborted }) => aborted)]).toEqual([false, [false]]);
  });

  test("end on another node aborts the run, even if its source ignores that", async () => {
    const [one, other] = twoNodes();
    const model = scriptedSource();
    await one.run("t", model.source);
    model.say("word");
    await (await startFollower(other, "t", { fromStart: true })).take(1);
    await Promise.all([once(model.signals[0], "abort"), other.end("t", "cancelled")]);
    await one.close();
    model.say("late");
    expect([await wholeAnswer(other, "t"), one.logger.loud()]).toEqual([["word", "cancelled"], []]);
    await Promise.all([one.closeAll(), other.closeAll()]);
    expect([...liveTimers.values()]).toEqual([]);
  });

  test("a topic that was cancelled first gets no run", async () => {
    const [one, other] = twoNodes();
    await other.end("t", "cancelled");
    expect(await one.run("t", expect.unreachable)).toBe(false);
  });

  test("delete aborts the run, which leaves the topic's next life alone", async () => {
    const [one, other] = twoNodes();
    const [first, second] = [scriptedSource(), scriptedSource()];
    await one.run("t", first.source);
    first.say("old");
    const { take } = await startFollower(other, "t", { fromStart: true });
    await take(1);
    await Promise.all([once(first.signals[0], "abort"), other.delete("t")]);
    await one.close();
    expect(await other.run("t", second.source)).toBe(true);
    second.say("new");
    second.finish();
    expect([await take(2), await wholeAnswer(other, "t")]).toEqual([
      ["gap", "new"],
      ["new", "done"],
    ]);
  });

  test("a run that hears of two deletes at once leaves the topic alone too", async () => {
    const [one, other] = twoNodes();
    const [first, heard] = [scriptedSource(), latch()];
    await one.run("t", first.source);
    const change = one.store.change.bind(one.store);
    await new Promise((resolve) => {
      vi.spyOn(one.store, "change").mockImplementation((topic, what) => {
        if (what.kind === "renew") resolve();
        return what.kind === "renew" ? heard.then(() => change(topic, what)) : change(topic, what);
      });
    });
    await other.delete("t");
    await other.run("t", scriptedSource().source);
    await other.delete("t");
    heard.open();
    await once(first.signals[0], "abort");
    await one.close();
    expect(await other.run("t", () => Readable.from(["third"]))).toBe(true);
    expect(await wholeAnswer(other, "t")).toEqual(["third", "done"]);
  });

  test("a run whose claim got no answer can be asked for again", async () => {
    const [one, other] = twoNodes({ publishTimeoutMs: 1000 });
    await one.read("t");
    const [change, answered] = [one.store.change.bind(one.store), latch()];
    vi.spyOn(one.store, "change").mockImplementationOnce((...args) =>
      change(...args).then((isOurs) => answered.then(() => isOurs)),
    );
    await expect(one.run("t", expect.unreachable)).rejects.toThrow("may have taken effect");
    answered.open();
    const again = range(2).map(() => one.run("t", () => Readable.from(["word"])));
    expect([await Promise.all(again), await wholeAnswer(other, "t")]).toEqual([
      [true, false],
      ["word", "done"],
    ]);
  });

  async function* thenThrow(...words) {
    yield* words;
    throw new Error("The model is down.");
  }

  test.each([
    ["throws", () => thenThrow(1, 2), [1, 2], "model is down"],
    ["cannot begin", () => Promise.reject(new Error("No key.")), [], "No key"],
    ["is no async iterable", () => "text", [], "must give an async iterable"],
    ["yields what cannot be sent", async () => Readable.from([1, () => {}]), [1], "Cannot send"],
    ["yields too much", () => thenThrow(...Array(9).fill("x".repeat(1e6))), Array(8).fill(1e6), "8388608 bytes"],
  ])("a source that %s fails the run, after the words that it gave", async (_how, source, words, logged) => {
    const [one, other] = twoNodes();
    const watched = vi.fn(source);
    expect(await one.run("t", watched)).toBe(true);
    const answer = await wholeAnswer(other, "t");
    expect([answer.slice(0, -1).map((word) => word.length ?? word), answer.at(-1)]).toEqual([words, "failed"]);
    expect([watched.mock.calls[0][0].aborted, one.logger.loud().map(({ err }) => err.message)]).toEqual([
      true,
      [expect.stringContaining(logged)],
    ]);
  });

  test("a slow store slows the source, whose words then go in batches", async () => {
    const [one, other] = twoNodes();
    const [released, append] = [latch(), one.store.append.bind(one.store)];
    const appends = vi.spyOn(one.store, "append").mockImplementation((...args) => released.then(() => append(...args)));
    let said = 0;
    await one.run("t", async function* () {
      while (said < 5000) yield said++;
    });
    await expect.poll(() => said).toBeGreaterThan(100);
    for (const _ of range(5)) await other.read("t").then(() => new Promise(setImmediate));
    expect(said).toBeLessThan(410);
    released.open();
    expect(await wholeAnswer(other, "t")).toEqual([...range(5000), "done"]);
    if (redis) expect(appends.mock.calls.length).toBeLessThan(100);
  });

  test("close waits for a run, and fails one that takes longer than closeTimeoutMs", async () => {
    const [[patient, other], [hasty, another]] = [twoNodes(), twoNodes({ closeTimeoutMs: 50 })];
    const [quick, endless] = [scriptedSource(), scriptedSource()];
    await Promise.all([patient.run("t", quick.source), hasty.run("t", endless.source)]);
    const { take } = await startFollower(patient, "t", { markers: true });
    await take(1);
    const onClosingNode = take(2);
    const closing = [patient.close(), hasty.close()];
    await expect(patient.run("u", quick.source)).rejects.toThrow("closed");
    await closing[1];
    quick.say("in time");
    quick.finish();
    await closing[0];
    expect([await wholeAnswer(other, "t"), await wholeAnswer(another, "t")]).toEqual([["in time", "done"], ["failed"]]);
    expect([endless.signals[0].aborted, await onClosingNode]).toEqual([true, ["in time", "end"]]);
  });
});

test("close lets its followers read a run's end though no notification has come", async () => {
  const store = memoryFeedStore();
  const read = store.read.bind(store);
  // As from Redis, an answer comes in a later turn.
  store.read = (...args) => new Promise(setImmediate).then(() => read(...args));
  store.subscribe = () => () => {};
  const [feed, script] = [openFeed({ store }), scriptedSource()];
  await feed.run("t", script.source);
  const followers = await Promise.all(range(20).map(() => startFollower(feed, "t", { markers: true })));
  await Promise.all(followers.map(({ take }) => take(1)));
  const [rests, closing] = [Promise.all(followers.map(({ take }) => take(2))), feed.close()];
  // So large that the followers get it over several turns.
  const word = "x".repeat(200_000);
  script.say(word);
  script.finish();
  expect((await rests).map(([value, end]) => [value === word, end])).toEqual(followers.map(() => [true, "end"]));
  await closing;
});

test("a run ends at 100,000 entries, all of which the memory store keeps", async () => {
  const feed = openFeed();
  await feed.run("t", async function* () {
    for (;;) yield "word";
  });
  const answer = await wholeAnswer(feed, "t");
  expect([answer.length, answer.includes("gap"), answer.at(-1)]).toEqual([100_001, false, "failed"]);
});

test("wrong arguments are named", async () => {
  const feed = openFeed();
  await expect(feed.end("t", "canceled")).rejects.toThrow('"done", "cancelled" or "failed"');
  await expect(feed.run("t", Readable.from([]))).rejects.toThrow("needs a function");
  await expect(feed.delete("")).rejects.toThrow("1 to 1024 characters");
  for (const notBefore of [Date.now(), new Date(Number.NaN)])
    expect(() => feed.follow("t", { notBefore })).toThrow('"notBefore"');
});
