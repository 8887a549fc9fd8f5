import { createServer } from "node:http";
import { EventChannel } from "hubwire/sse";
import { expect, onTestFinished, test } from "vitest";
import { subscribe } from "../support/events.js";
import { range } from "../support/inbox.js";
import { listen } from "../support/server.js";
import { SLOW } from "../support/tags.js";

test("a publisher that awaits cannot outrun a crowd that is written to in turns", SLOW, async () => {
  const channel = new EventChannel({ maxSendBufferBytes: 2048 });
  onTestFinished(() => channel.close());
  const origin = await listen(createServer((_req, res) => channel.subscribe(res)));
  const readers = [];
  while (readers.length < 510) readers.push(await subscribe(origin));
  for (const n of range(30)) await channel.publish(`${n}`.padEnd(8000));
  for (const reader of readers) {
    expect((await reader.data(1)).map(Number)).toEqual([0]);
    expect((await reader.data(29)).map(Number)).toEqual(range(30).slice(1));
  }
});
