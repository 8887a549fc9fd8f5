import { createServer } from "node:http";
import { EventChannel, sendEvents, sseEvent } from "hubwire/sse";
import { describe, expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { Inbox } from "../support/inbox.js";
import { listen } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { lacks } from "../support/tools.js";

const newTab = useBrowser();

async function openEventSource(handler) {
  const origin = await listen(
    createServer((req, res) => (req.url === "/events" ? handler(req, res) : res.end("<!doctype html>"))),
  );
  const [tab, heard] = [await newTab(), new Inbox()];
  await tab.exposeFunction("report", heard.push);
  await tab.goto(origin);
  await tab.evaluate(() => {
    const source = new EventSource("/events");
    for (const type of ["message", "named"]) source.addEventListener(type, ({ data }) => report([type, data]));
    source.onerror = () => source.readyState === EventSource.CLOSED && report("closed");
  });
  return heard;
}

describe.skipIf(lacks("chromium"))("Chromium's EventSource", () => {
  test("gets awkward text intact, reconnects with the last id, and stops at 204", async () => {
    async function* items() {
      yield* ["", "  two spaces", "a\r\nb\rc\n", "\n\nevent: named\ndata: forged"];
      yield sseEvent({ last: true }, { event: "named", id: "the end", retryMs: 10 });
    }
    const heard = await openEventSource((req, res) =>
      req.headers["last-event-id"] === "the end" ? res.writeHead(204).end() : sendEvents(res, items),
    );
    expect(await heard.until("closed")).toEqual([
      ...["", "  two spaces", "a\nb\nc\n", "\n\nevent: named\ndata: forged"].map((data) => ["message", data]),
      ["named", '{"last":true}'],
    ]);
  });

  test("outlasts a closed channel, and hears the one that replaces it", SLOW, async () => {
    const [closed, next, responses] = [new EventChannel(), new EventChannel(), new Inbox()];
    const channels = [closed, next];
    closed.close();
    const heard = await openEventSource((_req, res) => responses.push(channels.shift().subscribe(res) ?? res));
    expect((await responses.next()).statusCode).toBe(200);
    await responses.next();
    next.publish("back");
    expect(await heard.next()).toEqual(["message", "back"]);
  });

  test("resumes a channel that it left before the first event", async () => {
    const [channel, responses] = [new EventChannel(), new Inbox()];
    const heard = await openEventSource((_req, res) => responses.push(channel.subscribe(res) ?? res));
    (await responses.next()).end("retry: 10\n\n");
    channel.publish("while away");
    expect(await heard.next()).toEqual(["message", "while away"]);
  });
});
