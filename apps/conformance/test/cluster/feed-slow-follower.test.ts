import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { openFeed, startFeedProcess } from "../support/feeds.js";
import { Inbox, range } from "../support/inbox.js";
import { startRedis } from "../support/redis.js";
import { SLOW } from "../support/tags.js";
import { openHub } from "../support/wire.js";

test(
  "a follower that stops reading falls behind by more than its node's heap, and then gets everything",
  SLOW,
  async () => {
    const [redis, name] = [{ url: (await startRedis()).url }, randomUUID()];
    const node = await startFeedProcess({ ...redis, name, flags: ["--max-old-space-size=48"] });
    const [feed, peer, numbers] = [openFeed({ redis, name }), await openHub(node.url), new Inbox()];
    peer.send({ type: 4, invocationId: "1", target: "watch", arguments: ["t", null] });
    expect((await peer.messages.next()).item.kind).toBe("start");
    peer.socket.pause();
    peer.socket.removeAllListeners("message").on("message", (bytes) => {
      for (const [, n] of String(bytes).matchAll(/"n":(\d+)/g)) numbers.push(Number(n));
      peer.send({ type: 6 });
    });
    // The euro sign makes every character take two bytes of heap, so these entries would need 60 MB.
    const text = "€".padEnd(250_000, "x");
    for (const n of range(120)) {
      await feed.publish("t", { n, text });
      peer.send({ type: 6 });
    }
    peer.socket.resume();
    expect(await Promise.race([numbers.take(120), peer.closed])).toEqual(range(120));
  },
);
