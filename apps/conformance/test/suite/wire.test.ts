import { Hub, method } from "hubwire";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Inbox, range } from "../support/inbox.js";
import { serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { call, HANDSHAKE, openHub, openSocket, RS, record } from "../support/wire.js";

describe("the handshake", () => {
  test("is answered with exactly {} in a text frame of its own, also for version 0 in a binary frame", async () => {
    const peer = await openSocket(`${(await serve()).url}?greet=hi`);
    peer.socket.send(
      Buffer.from(`\ufeff{\n "protocol": "JSON",\n "version": 0\n}${RS}\n${record(call(1, "add", 1, 2))}`),
    );
    expect(await peer.frames.next()).toBe(`{}${RS}`);
    expect(await peer.messages.take(3)).toEqual([
      {},
      { type: 1, target: "message", arguments: ["hi"] },
      { type: 3, invocationId: "1", result: 3 },
    ]);
  });

  test("is answered in a binary frame for MessagePack", async () => {
    const peer = await openSocket((await serve()).url);
    peer.send({ protocol: "messagepack", version: 1 });
    expect(await peer.frames.next()).toEqual(Buffer.from(`{}${RS}`));
  });

  test.each([
    [record({ protocol: "xml", version: 1 }), "The protocol 'xml' is not supported."],
    [record({ protocol: "json", version: 3 }), "The server does not support version 3 of the 'json' protocol."],
    [record({ protocol: "json" }), "no 'version'"],
    [`hello${RS}`, "not valid JSON"],
    [HANDSHAKE.slice(0, -1), "the byte 0x1E"],
    ["x".repeat(40_000), "longer than"],
  ])("fails with a reason: %#", async (text, reason) => {
    const peer = await openSocket((await serve()).url);
    peer.socket.send(text);
    expect((await peer.messages.next()).error).toContain(reason);
    expect((await peer.closed).code).toBe(1000);
  });

  test("times out", async () => {
    const peer = await openSocket((await serve(TestHub, { handshakeTimeoutMs: 40 })).url);
    expect((await peer.messages.next()).error).toContain("handshakeTimeoutMs");
  });
});

describe("messages", () => {
  test("a malformed one closes its connection with the reason, and no other", async () => {
    const app = await serve();
    const bystander = await app.connect();
    const peer = await openHub(`${app.url}?watcher=${bystander.connectionId}`);
    peer.send({ type: 1, target: 5, arguments: [] });
    expect(await peer.messages.next()).toEqual({
      type: 7,
      error: "Connection closed with an error. The message's 'target' must be a method's name, but is number.",
      allowReconnect: true,
    });
    expect(await bystander.inbox.next()).toBe("left with an error");
  });

  test("other clients' habits are accepted, and their credentials are not logged", async () => {
    const app = await serve();
    const peer = await openHub(app.url);
    peer.send(
      { type: 42 },
      { type: 8, sequenceId: 5 },
      {
        type: 1,
        invocationId: "any id ✓",
        target: "nothing",
        arguments: null,
        streamIds: null,
        headers: null,
        more: 1,
      },
      { ...call("2", "crash"), headers: { Authorization: "Bearer hunter2" } },
      { type: 3, invocationId: "unknown", result: null, error: null },
    );
    expect(await peer.messages.take(2)).toEqual([
      { type: 3, invocationId: "any id ✓", result: null },
      { type: 3, invocationId: "2", error: "An unexpected error occurred invoking 'crash' on the server." },
    ]);
    expect(JSON.stringify(app.logger.entries)).not.toContain("hunter2");
  });

  test("a wrong call that wants no answer gets none, and one warning", async () => {
    const app = await serve();
    const peer = await openHub(app.url);
    peer.send(call(undefined, "missing"), call(undefined, "add", "x", 1), call("1", "nothing"));
    expect(await peer.messages.next()).toMatchObject({ invocationId: "1" });
    expect(app.logger.loud()).toMatchObject([{ reason: expect.stringContaining("does not exist") }]);
  });

  test("a turn's messages share frames that stay under 32 KiB, and none is split", async () => {
    const peer = await openHub((await serve()).url);
    peer.send(...range(100).map((n) => call(`${n}`, "echo", "é".repeat(500))));
    await peer.messages.take(100);
    expect(peer.frames.items.length).toBeLessThan(10);
    for (const frame of peer.frames.items) {
      expect(Buffer.byteLength(frame)).toBeLessThan(32 * 1024);
      expect(frame.at(-1)).toBe(RS);
    }
  });

  test("a 64-bit integer reaches a bigint schema whole, and a number schema rounded", async () => {
    class Wide extends Hub {
      static methods = { pair: method(z.object({ id: z.coerce.bigint(), score: z.number() })) };
      pair({ id, score }) {
        return [id, typeof score];
      }
    }
    const peer = await openHub((await serve(Wide)).url);
    const argument = '{"id":9007199254740993,"score":9007199254740993}';
    peer.socket.send(`{"type":1,"invocationId":"1","target":"pair","arguments":[${argument}]}${RS}`);
    expect(await peer.frames.next()).toBe(`{"type":3,"invocationId":"1","result":[9007199254740993,"number"]}${RS}`);
  });

  test("cancelling a plain call aborts its signal, and a call that still waits never runs", async () => {
    const started = new Inbox();
    class Slow extends Hub {
      static methods = { wait: method(z.int()) };
      async wait(n) {
        started.push(n);
        await new Promise((resolve) => this.context.signal.addEventListener("abort", resolve));
        this.context.signal.throwIfAborted();
      }
    }
    const app = await serve(Slow);
    const peer = await openHub(app.url);
    peer.send(call("1", "wait", 1), call("2", "wait", 2));
    await started.next();
    peer.send({ type: 5, invocationId: "2" }, { type: 5, invocationId: "1" });
    const error = expect.stringContaining("The call was cancelled.");
    expect(await peer.messages.take(2)).toEqual(["1", "2"].map((invocationId) => ({ type: 3, invocationId, error })));
    expect([started.items, app.logger.loud()]).toEqual([[], []]);
  });

  test("a cancelled stream ends without an error, and its id cannot be used twice meanwhile", async () => {
    const peer = await openHub((await serve()).url);
    const forever = { ...call("1", "forever"), type: 4 };
    peer.send(forever);
    await peer.messages.next();
    peer.send(forever, { type: 5, invocationId: "1" });
    expect(await peer.messages.take(2)).toEqual([
      { type: 3, invocationId: "1", error: "Invocation ID '1' is already in use." },
      { type: 3, invocationId: "1" },
    ]);
  });
});
