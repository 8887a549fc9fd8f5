import { randomUUID } from "node:crypto";
import { redisBackplane } from "hubwire/redis";
import { expect, inject, test } from "vitest";
import { latch } from "../support/inbox.js";
import { createHubs } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";

test("a node that leaves before Redis has confirmed a question is not taken for a broken backplane", async () => {
  const options = { url: inject("redisUrl"), channelPrefix: `${randomUUID()}:` };
  const backplane = redisBackplane(options);
  const [staying, leaving] = [createHubs({ backplane }), createHubs({ backplane: redisBackplane(options) })];
  const [hub, other] = [staying.map("/hub", TestHub), leaving.map("/hub", TestHub)];
  for (const each of [other, hub, other, hub]) await each.clients.all.count();

  // The first question stays on its way to Redis for good.
  const [publish, asked] = [backplane.publish.bind(backplane), latch()];
  backplane.publish = (channel, payload) => {
    if (!channel.endsWith(":groups")) return publish(channel, payload);
    backplane.publish = publish;
    asked.open();
    return new Promise((resolve) => removed.finally(() => resolve(0)).catch(() => {}));
  };
  const removed = hub.groups.remove("nobody", "room");
  await asked;
  await leaving.close();
  await expect(removed).resolves.toBeUndefined();
});
