import { once } from "node:events";
import { Hub, HubError, method } from "hubwire";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { collect, PAIRS, watch } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { serve } from "../support/server.js";

class PlainHub extends Hub {
  static methods = {
    count: method(z.int()),
    endless: method(),
    dry: method(),
    listed: method(z.string()).streams(),
    cursor: method().streams(),
    undeclared: method(),
    ping: method(),
  };
  *count(limit) {
    yield* range(limit);
  }
  *endless() {
    try {
      for (;;) yield "x".repeat(10_000);
    } finally {
      this.clients.caller.send("message", "cleaned up");
    }
  }
  *dry() {
    yield 1;
    throw new HubError("Ran dry.");
  }
  async listed(kind) {
    return { array: [1, [2]], set: new Set([1, [2]]), text: "ab", bytes: Buffer.from("ab") }[kind];
  }
  async cursor() {
    const { caller } = this.clients;
    caller.send("message", "opening");
    await once(this.context.signal, "abort");
    const rows = { next: () => ({ value: 1 }), return: () => caller.send("message", "closed") };
    return { [Symbol.iterator]: () => rows };
  }
  undeclared() {
    return this.count(2);
  }
  ping() {
    return ["pong"];
  }
}

describe.each(PAIRS)("$name", (pair) => {
  const connect = async () => (await serve(PlainHub)).connect(pair);

  test("a plain generator streams, in order", async () => {
    expect(await collect((await connect()).stream("count", 10_000))).toEqual(range(10_000));
  });

  test("a method that is declared to stream may return an iterable, but not text or bytes", async () => {
    const client = await connect();
    for (const kind of ["array", "set"]) expect(await collect(client.stream("listed", kind))).toEqual([1, [2]]);
    for (const kind of ["text", "bytes"]) {
      await expect(collect(client.stream("listed", kind))).rejects.toThrow("is not a ChannelReader");
    }
  });

  test("an endless plain generator lets calls pass, and its finally runs when it is cancelled", async () => {
    const client = await connect();
    const items = watch(client.stream("endless"));
    await items.next();
    expect(await client.invoke("ping")).toEqual(["pong"]);
    items.cancel();
    expect(await client.inbox.next()).toBe("cleaned up");
  });

  test("a plain generator that throws ends with the error", async () => {
    const items = watch((await connect()).stream("dry"));
    expect(await items.next()).toBe(1);
    expect((await items.next()).message).toContain("Ran dry.");
  });
});

test("a generator from a method that is not declared to stream fails, and the log names the cure", async () => {
  const app = await serve(PlainHub);
  await expect((await app.connect()).invoke("undeclared")).rejects.toThrow("unexpected error");
  expect(app.logger.loud()[0].err.message).toContain(".streams()");
});

test("an iterator is closed if its stream was cancelled before the method returned it", async () => {
  const client = await (await serve(PlainHub)).connect();
  const items = watch(client.stream("cursor"));
  expect(await client.inbox.next()).toBe("opening");
  items.cancel();
  expect(await client.inbox.next()).toBe("closed");
});
