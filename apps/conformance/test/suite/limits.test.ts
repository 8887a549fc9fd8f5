import { Subject } from "@microsoft/signalr";
import { encode } from "@msgpack/msgpack";
import { Hub, method, stream } from "hubwire";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { collect, TRANSPORTS, upload, watch } from "../support/clients.js";
import { latch, range } from "../support/inbox.js";
import { serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { call, openHub, openSocket } from "../support/wire.js";

describe.each(TRANSPORTS)("$transport", (pair) => {
  const connect = async (options, hubClass = TestHub) => (await serve(hubClass, options)).connect(pair);

  test.each([
    ["maxMessageBytes", 1000, "x".repeat(1000)],
    ["maxDepth", 2, [[[1]]]],
  ])("%s closes the connection, by name", async (option, limit, value) => {
    const client = await connect({ [option]: limit });
    await Promise.all(range(200).map((n) => client.invoke("echo", [n])));
    await expect(client.invoke("echo", value)).rejects.toThrow(option);
  });

  test("maxStreams, maxGroupsPerConnection and maxCallsPerSecond refuse the call, by name", async () => {
    const client = await connect({ maxStreams: 1, maxGroupsPerConnection: 1 });
    const first = watch(client.stream("forever"));
    await expect(collect(client.stream("count", 1))).rejects.toThrow("maxStreams");
    first.cancel();
    await client.inbox.next();
    expect(await collect(client.stream("count", 1))).toEqual([1]);
    for (const group of ["a", "a"]) await client.invoke("join", client.connectionId, group);
    await expect(client.invoke("join", client.connectionId, "b")).rejects.toThrow("maxGroupsPerConnection");

    const hasty = await connect({ maxCallsPerSecond: 2 });
    const results = await Promise.allSettled(range(50).map(() => hasty.invoke("nothing")));
    expect(results[1].status).toBe("fulfilled");
    expect(results.at(-1).reason.message).toContain("maxCallsPerSecond");
  });

  test("a full queue or upload buffer pauses reading, and loses nothing", async () => {
    const client = await connect(
      { maxQueuedCalls: 2, maxUploadBufferBytes: 100 },
      class extends TestHub {
        add(a, b) {
          return new Promise((resolve) => setImmediate(resolve, a + b));
        }
      },
    );
    expect(await Promise.all(range(100).map((n) => client.invoke("add", n, 0)))).toEqual(range(100));
    const numbers = new Subject();
    const sum = client.invoke("sum", numbers);
    upload(client, numbers, range(50));
    expect(await sum).toBe(1225);
  });

  test("maxParallelCalls lets calls overlap", async () => {
    const second = latch();
    const client = await connect(
      { maxParallelCalls: 2 },
      class extends TestHub {
        nothing() {
          return second;
        }
        echo(value) {
          second.open(value);
        }
      },
    );
    expect(await Promise.all([client.invoke("nothing"), client.invoke("echo", "passed")])).toEqual(["passed", null]);
  });
});

test("maxFrameBytes closes the socket, by name", async () => {
  const peer = await openHub((await serve(TestHub, { maxFrameBytes: 1000 })).url);
  peer.send(...range(100).map((n) => call(`${n}`, "nothing")));
  expect(await peer.closed).toEqual({ code: 1009, reason: expect.stringContaining("maxFrameBytes") });
});

test("while a client result is pending, overflow is refused so that the answer can be read", async () => {
  const release = latch();
  class Busy extends Hub {
    static methods = { ask: method(), block: method(), ignore: method(stream(z.string())) };
    ask() {
      return this.clients.caller.invoke("question");
    }
    block() {
      return release;
    }
    async ignore(items) {
      await release;
      for await (const _item of items);
    }
  }
  const peer = await openHub((await serve(Busy, { maxQueuedCalls: 2, maxUploadBufferBytes: 10 })).url);
  peer.send({ ...call("up", "ignore"), streamIds: ["s"] }, call("ask", "ask"));
  const { invocationId } = await peer.messages.next();
  const item = { type: 2, invocationId: "s", item: "x" };
  peer.send(item, item, ...range(4).map((n) => call(`${n}`, "block")), { type: 3, invocationId, result: "yes" });
  expect(await peer.messages.take(2)).toMatchObject([
    { invocationId: "3", error: expect.stringContaining("maxQueuedCalls") },
    { invocationId: "ask", result: "yes" },
  ]);
  release.open();
  expect(await peer.messages.take(4)).toContainEqual({
    type: 3,
    invocationId: "up",
    error: expect.stringContaining("maxUploadBufferBytes"),
  });
});

test("an upload that blocks the one its method waits for fails, rather than hanging", async () => {
  class InTurn extends Hub {
    static methods = { both: method(stream(z.string()), stream(z.string())) };
    async both(first, second) {
      for (const items of [first, second]) for await (const _item of items);
    }
  }
  const peer = await openHub((await serve(InTurn, { maxUploadBufferBytes: 10, clientTimeoutMs: 50 })).url);
  peer.send(
    { ...call("1", "both"), streamIds: ["a", "b"] },
    { type: 2, invocationId: "b", item: "x" },
    { type: 3, invocationId: "a" },
  );
  expect((await peer.messages.next()).error).toContain("maxUploadBufferBytes");
});

test("__proto__ and constructor are harmless as keys, groups, users and ids", async () => {
  const app = await serve();
  for (const name of ["__proto__", "constructor"]) {
    const peer = await openHub(`${app.url}?access_token=${name}`);
    peer.send(call(name, "whoAmI"));
    const [id] = (await peer.messages.next()).result;
    const value = JSON.parse(`{"${name}":{"prototype":{"polluted":true},"polluted":true},"kept":1}`);
    peer.send(call(undefined, "join", id, name), call(undefined, "tell", "group", [name], "g"));
    peer.send(
      call(undefined, "tell", "user", [name], "u"),
      call(undefined, "tell", "client", [name], "c"),
      call(name, "echo", value),
    );
    expect(await peer.messages.take(3)).toMatchObject([
      { arguments: ["g"] },
      { arguments: ["u"] },
      { result: { kept: 1 } },
    ]);

    const binary = await openSocket(app.url);
    binary.send({ protocol: "messagepack", version: 1 });
    const body = encode([1, {}, name, "echo", [value]]);
    binary.socket.send(Buffer.of(body.length, ...body));
    expect((await binary.frames.take(2))[1].toString("latin1")).toContain("kept");
  }
  expect({}.polluted).toBeUndefined();
});
