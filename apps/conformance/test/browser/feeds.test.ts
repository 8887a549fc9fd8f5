import { createServer } from "node:http";
import { sendEvents, sseEvent } from "hubwire/sse";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { openFeed, publishAll } from "../support/feeds.js";
import { Inbox, range } from "../support/inbox.js";
import { startRedis } from "../support/redis.js";
import { listen } from "../support/server.js";
import { lacks } from "../support/tools.js";

const newTab = useBrowser();

test.skipIf(lacks("chromium", "redis-server"))(
  "EventSource resumes a feed on another node, or hears of the gap",
  async () => {
    const redis = { url: (await startRedis()).url };
    const [publisher, ...nodes] = range(4).map(() => openFeed({ redis, name: "news", keep: 2 }));
    const [tab, heard, requests] = [await newTab(), new Inbox(), new Inbox()];
    const server = createServer((req, res) =>
      req.url === "/events" ? requests.push(res) : res.end("<!doctype html>"),
    );
    await tab.exposeFunction("report", heard.push);
    await tab.goto(await listen(server));
    await tab.evaluate(() => {
      const source = new EventSource("/events");
      for (const type of ["start", "gap"]) source.addEventListener(type, () => report(type));
      source.onmessage = ({ data }) => report(data);
    });
    // The first node gives only a start, so the position that it carries must be enough.
    const rounds = [
      { missed: [], expected: ["start"] },
      { missed: ["a", { n: 1 }], expected: ["start", "a", '{"n":1}'] },
      { missed: ["b", "c", "d"], expected: ["start", "gap", "c", "d"] },
    ];
    for (const [index, { missed, expected }] of rounds.entries()) {
      await publishAll(publisher, "t", missed);
      sendEvents(await requests.next(), async function* (request) {
        yield sseEvent("", { event: "hurry", retryMs: 10 });
        yield* nodes[index].events("t")(request);
      });
      expect(await heard.take(expected.length)).toEqual(expected);
      await nodes[index].close();
    }
  },
);
