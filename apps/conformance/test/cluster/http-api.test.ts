import { expect, test } from "vitest";
import { connect } from "../support/clients.js";
import { openFeed } from "../support/feeds.js";
import { serveApi } from "../support/http-api.js";
import { startRedis } from "../support/redis.js";
import { createNodes, serveOn } from "../support/server.js";
import { SLOW } from "../support/tags.js";

const target = { kind: "all" };
const unavailable = (cause) => ({ status: 503, detail: expect.stringContaining(cause) });

async function twoNodes() {
  const redis = await startRedis();
  const [near, far] = await Promise.all(createNodes(2, {}, { url: redis.url }).map((node) => serveOn([node])));
  const feed = openFeed({ name: "f", redis: { url: redis.url }, publishTimeoutMs: 300 });
  const { post } = await serveApi(near.hubs, { feeds: [feed] });
  const send = (text) => post("hubs/TestHub/send", { target, method: "message", args: [text] });
  const client = await connect(far.url);
  await client.invoke("nothing");
  expect(await send("first")).toEqual({ status: 202 });
  expect(await client.inbox.next()).toBe("first");
  return { redis, near, post, send, client };
}

test("while Redis is down, each change gets 503, and a refused send never arrives", async () => {
  const { redis, near, post, send, client } = await twoNodes();
  await redis.stop();
  await expect.poll(() => near.hubs.stats().backplane).toBe("down");
  expect(await send("refused")).toMatchObject(unavailable("nothing was sent"));
  const { connectionId } = client;
  for (const [route, body, cause] of [
    ["hubs/TestHub/groups", { change: "add", connectionId, group: "red" }, "backplane is down"],
    ["hubs/TestHub/groups", { change: "remove", connectionId, group: "red" }, "may still take effect"],
    ["hubs/TestHub/disconnect", { target: { kind: "user", name: "ann" } }, "may still take effect"],
    ["reauthorize", { userId: "ann" }, "may still take effect"],
    ["feeds/f/publish", { topic: "t", value: 1 }, "give publish a key"],
  ]) {
    expect(await post(route, body), route).toMatchObject(unavailable(cause));
  }
  expect(await post("hubs/TestHub/count", { target })).toEqual({ status: 200, count: 0, partial: true });
  await startRedis({ port: redis.port });
  await expect.poll(() => near.hubs.stats().backplane).toBe("up");
  expect(await send("again")).toEqual({ status: 202 });
  expect(await client.inbox.next()).toBe("again");
});

test("a send is not accepted while Redis is frozen, although no node has noticed yet", SLOW, async () => {
  const { redis, send } = await twoNodes();
  redis.kill("SIGSTOP");
  expect(await send("unsure").finally(() => redis.kill("SIGCONT"))).toMatchObject(unavailable("may still get it"));
});

test("a send that Redis refuses is not accepted, and neither is one to a node that is closing", async () => {
  const { redis, near, send } = await twoNodes();
  await redis.command("ACL", "SETUSER", "default", "-publish");
  expect(await send("refused")).toMatchObject({ status: 503 });
  await redis.command("ACL", "SETUSER", "default", "+publish");
  const closed = near.hubs.close();
  expect(await send("late")).toMatchObject(unavailable("shutting down"));
  await closed;
});
