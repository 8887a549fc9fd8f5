import { createServer } from "node:http";
import { eventResponse, sendEvents, sseEvent } from "hubwire/sse";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { openFeed, publishAll, scriptedSource } from "../support/feeds.js";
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

test.skipIf(lacks("chromium"))("EventSource follows an answer to its end, and then stops by itself", async () => {
  const [feed, model, tab, statuses] = [openFeed(), scriptedSource(), await newTab(), []];
  const source = feed.events("t", { fromStart: true, markers: true });
  const server = createServer(async (req, res) => {
    if (req.url !== "/events") return res.end("<!doctype html>");
    await sendEvents(res, source);
    statuses.push(res.statusCode);
  });
  await tab.exposeFunction("finish", model.finish);
  await tab.goto(await listen(server));
  const last = await feed.publish("t", "one");
  await feed.run("t", model.source);
  const heard = await tab.evaluate(() => {
    const [source, heard] = [new EventSource("/events"), []];
    for (const type of ["message", "live", "end"])
      source.addEventListener(type, (event) => heard.push([type, event.data, event.lastEventId]));
    source.addEventListener("live", () => finish());
    return new Promise(
      (resolve) => (source.onerror = () => source.readyState === EventSource.CLOSED && resolve(heard)),
    );
  });
  expect(heard.map(([type, data]) => `${type} ${data}`)).toEqual(["message one", "live ", "end done"]);
  expect(statuses).toEqual([200, 204]);
  const comeBack = (id) =>
    eventResponse(source, { request: new Request("http://a/", { headers: { "Last-Event-ID": id } }) });
  expect(comeBack(heard.at(-1)[2]).status).toBe(204);
  expect(await comeBack(last).text()).toContain("event: end");
});
