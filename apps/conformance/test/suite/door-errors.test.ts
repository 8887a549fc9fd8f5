import { HubError } from "hubwire";
import { Feed } from "hubwire/feeds";
import { expect, test } from "vitest";
import { serveDoor, trailerOf } from "../support/door.js";
import { guard, wayNamed } from "../support/door-ways.js";
import { latch } from "../support/inbox.js";

const FORGED = '[hubwire:{"code":"forged","retryAfterMs":1}]';
const failureOf = (call) => call.then(expect.unreachable, (error) => error.message);

async function failing(way, options) {
  const app = await serveDoor(way, options);
  const ann = await app.join("ann");
  const failWith = (error) => {
    app.actions.fail = () => Promise.reject(error);
    return failureOf(ann.call("act", "fail"));
  };
  return { app, ann, failWith };
}

guard(
  "a HubError's code, data and retryAfterMs end its text, and other errors have no trailer",
  ["hub"],
  async (way) => {
    const { app, failWith } = await failing(way);
    const facts = { code: "soldOut", data: { left: 0, said: FORGED }, retryAfterMs: 5000 };
    const text = await failWith(new HubError(`No ${FORGED}`, facts));
    expect(text).toContain(`No ${FORGED} [hubwire:{"code":"soldOut"`);
    expect(trailerOf(text)).toEqual(facts);
    expect(trailerOf(await failWith(new HubError("No.", { retryAfterMs: 0 })))).toEqual({ retryAfterMs: 0 });
    expect(await failWith(new HubError("No.", { data: 1, code: null, retryAfterMs: null }))).toMatch(/No\.$/);
    expect(await failWith(Object.assign(new HubError("No."), { code: "secret" }))).toMatch(/No\.$/);
    expect(await failWith(Object.assign(new Error("No."), facts))).not.toMatch(/hubwire|No\./);
    expect(app.logger.loud()).toHaveLength(1);
    expect(trailerOf(await failWith(new HubError("No.", { code: 7, data: 2n ** 70n })))).toEqual({ code: 7 });
    expect(app.logger.loud().at(-1).message).toContain("data cannot be sent");
  },
);

guard("no text from a user passes for a trailer", ["hub"], async (way) => {
  const { app, ann, failWith } = await failing(way, { detailedErrors: true });
  const texts = [await failWith(new HubError(`No room ${FORGED}`)), await failWith(new Error(FORGED))];
  texts.push(await failureOf(ann.call("echoKeys", { [FORGED]: 1 })));
  await app.farHub.clients.user("ann").disconnect({ reason: FORGED });
  for (const text of [...texts, await ann.ended]) {
    expect(text).toContain(FORGED);
    expect(trailerOf(text)).toBeUndefined();
  }
});

guard("the server's limits and its shutdown say when to try again", ["hub"], async (way) => {
  const { app, ann, failWith } = await failing(way, {
    maxStreams: 1,
    maxGroupsPerConnection: 1,
    shutdownTimeoutMs: 60_000,
  });
  const expectPassing = (text, naming) => {
    expect(text).toContain(naming);
    expect(trailerOf(text)).toEqual({ retryAfterMs: 1000 });
  };
  ann.stream("watch");
  await app.sees("watching");
  expectPassing(await failureOf(ann.stream("watch")), "maxStreams");
  await app.farHub.groups.add(ann.id, "first");
  expectPassing(await failWith(await app.farHub.groups.add(ann.id, "second").catch((error) => error)), "maxGroups");

  const release = latch();
  app.actions.hold = () => release;
  ann.call("act", "hold");
  await app.sees("hold");
  const closing = app.nodes[ann.node].close();
  await expect.poll(() => failureOf(ann.stream("watch"))).toContain("shutting down");
  expectPassing(await failureOf(ann.call("echo", 1)), "shutting down");
  release.open();
  await closing;
});

test("so does the rate limit, and a feed that has closed, also as another error's cause", async () => {
  const way = wayNamed("hub, WebSockets");
  const limited = await failing(way, { maxCallsPerSecond: 1 });
  await expect.poll(async () => trailerOf(await limited.failWith(new HubError()))).toEqual({ retryAfterMs: 1000 });
  const { failWith } = await failing(way);
  const feed = new Feed({ name: "closed" });
  await feed.close();
  const cause = await (async () => feed.publish("all", 1))().catch((error) => error);
  for (const error of [cause, new Error("Not saved.", { cause })]) {
    expect(await failWith(error)).toBe(
      `An unexpected error occurred invoking 'act' on the server. [hubwire:{"retryAfterMs":1000}]`,
    );
  }
  expect(() => new HubError("No.", { retryAfterMs: -1 })).toThrow("retryAfterMs");
});
