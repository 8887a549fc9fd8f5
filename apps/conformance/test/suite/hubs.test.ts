import { once } from "node:events";
import { Readable } from "node:stream";
import { bytes, Hub, method } from "hubwire";
import { Observable } from "rxjs";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { buildClient, collect, PAIRS, watch } from "../support/clients.js";
import { Inbox, latch, range } from "../support/inbox.js";
import { serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";

test("over MessagePack, PascalCase properties match the schema, while a dictionary keeps its keys", async () => {
  const Tree = z.object({
    leafName: z.string().optional(),
    get kids() {
      return z.array(Tree).optional();
    },
  });
  class Cased extends Hub {
    static methods = {
      same: method(z.record(z.string(), z.union([z.null(), Tree])), v.object({ urlValue: v.string() })),
    };
    same(...args) {
      return args;
    }
  }
  const client = await (await serve(Cased)).connect({ protocol: "messagepack" });
  expect(await client.invoke("same", { LeafName: { Kids: [{ LeafName: "a" }] } }, { URLValue: "b" })).toEqual([
    { LeafName: { kids: [{ leafName: "a" }] } },
    { urlValue: "b" },
  ]);
});

describe.each(PAIRS)("$name", (pair) => {
  test("a refusal says which argument and why; an exception goes to the log only", async () => {
    const app = await serve();
    const client = await app.connect(pair);
    await expect(client.invoke("add", 1)).rejects.toThrow("Invocation provides 1 argument(s) but target expects 2.");
    await expect(client.invoke("tell", "all", ["a", 5], "x")).rejects.toThrow(/Argument 2 at 1: .*expected string/);
    await expect(client.invoke("fail")).rejects.toThrow();
    expect(app.logger.loud()).toEqual([]);
    await expect(client.invoke("crash")).rejects.toThrow();
    expect(app.logger.loud()).toMatchObject([{ level: "error", method: "crash", err: { message: "secret" } }]);
  });

  test("detailedErrors shows an exception's text", async () => {
    const client = await (await serve(TestHub, { detailedErrors: true })).connect(pair);
    await expect(client.invoke("crash")).rejects.toThrow("on the server. Error: secret");
  });

  test("any Standard Schema validates, and optional parameters may be null or left out", async () => {
    class Schemas extends Hub {
      static methods = {
        greet: method(v.string(), z.string().default("!"), z.object({ loud: z.boolean().optional() }).optional()),
        free: method(z.string().refine(async (name) => name !== "taken", "is taken")),
        reverse: method(z.object({ data: bytes() })),
      };
      greet(name, mark, style) {
        return `${name}${mark}${style?.loud}`;
      }
      free(name) {
        return name;
      }
      reverse({ data }) {
        return data.reverse();
      }
      helper() {}
    }
    const client = await (await serve(Schemas)).connect(pair);
    expect(await client.invoke("greet", "a")).toBe("a!undefined");
    expect(await client.invoke("greet", "a", null, { loud: null })).toBe("a!undefined");
    await expect(client.invoke("greet", null)).rejects.toThrow(/Argument 1: .*received null/);
    expect(await client.invoke("free", "ann")).toBe("ann");
    await expect(client.invoke("free", "taken")).rejects.toThrow("Argument 1: is taken");
    await expect(client.invoke("helper")).rejects.toThrow("Method does not exist.");
    const [sent, reversed] =
      pair.protocol === "json" ? ["AQID", "AwIB"] : [Uint8Array.of(1, 2, 3), Uint8Array.of(3, 2, 1)];
    expect(await client.invoke("reverse", { data: sent })).toEqual(reversed);
    await expect(client.invoke("reverse", { data: "not base64" })).rejects.toThrow("Argument 1 at data");
  });

  test("a value that cannot be encoded fails its sender and harms no receiver", async () => {
    const circular = {};
    circular.self = circular;
    class Unencodable extends Hub {
      static methods = { get: method() };
      get() {
        return circular;
      }
    }
    const app = await serve(Unencodable);
    const client = await app.connect(pair);
    await expect(client.invoke("get")).rejects.toThrow("An unexpected error occurred invoking 'get'");
    await expect(app.hub.clients.all.send("message", circular)).rejects.toThrow("circular");
    app.hub.clients.all.send("message", circular);
    await app.hub.clients.all.send("message", new Map([["a", new Set([1])]]));
    expect(await client.inbox.next()).toEqual({ a: [1] });
  });

  test("the context describes the request", async () => {
    class Facts extends Hub {
      static methods = { facts: method() };
      facts() {
        const { user, headers, query, remoteAddress, transport, protocol } = this.context;
        return [
          user.role,
          headers["x-team"],
          query.toString().split("&")[0],
          query.has("id"),
          remoteAddress,
          transport,
          protocol,
        ];
      }
    }
    const options = { ...pair, token: "ann:admin", query: { room: "7" }, http: { headers: { "X-Team": "red" } } };
    const client = await (await serve(Facts)).connect(options);
    expect(await client.invoke("facts")).toEqual([
      "admin",
      "red",
      "room=7",
      false,
      "127.0.0.1",
      pair.transport,
      pair.protocol,
    ]);
  });

  test("calls wait for onConnected and for each other, and those sent before leaving still run", async () => {
    const [connected, released] = [latch(), latch()];
    const events = new Inbox();
    class Ordered extends Hub {
      static methods = { work: method(z.int()) };
      async onConnected() {
        await connected;
        events.push("connected");
      }
      async work(n) {
        if (n === 0) await released;
        events.push(n);
      }
      onDisconnected() {
        events.push("left");
      }
    }
    const client = await (await serve(Ordered)).connect(pair);
    await Promise.all(range(3).map((n) => client.send("work", n)));
    connected.open();
    expect(await events.next()).toBe("connected");
    await client.stop();
    released.open();
    expect(await events.until("left")).toEqual([0, 1, 2]);
  });

  test("a signal aborts when the connection ends, even after its hook has returned", async () => {
    const aborted = latch();
    class Listening extends Hub {
      onConnected() {
        this.context.signal.addEventListener("abort", () => aborted.open("aborted"));
      }
    }
    await (await (await serve(Listening)).connect(pair)).stop();
    expect(await aborted).toBe("aborted");
  });

  test("Node streams, web streams and Observables stream, and stop when cancelled", async () => {
    const stopped = new Inbox();
    class Sources extends Hub {
      static methods = {
        node: method().streams(),
        web: method().streams(),
        rx: method().streams(),
        undeclared: method(),
      };
      node() {
        const source = new Readable({ objectMode: true, read() {} });
        source.push("node");
        return source.on("close", () => stopped.push("node"));
      }
      async web() {
        return new ReadableStream({ start: (to) => to.enqueue("web"), cancel: () => stopped.push("web") });
      }
      rx() {
        return new Observable((observer) => {
          observer.next("rx");
          return () => stopped.push("rx");
        });
      }
      undeclared() {
        return Readable.from([1]);
      }
    }
    const app = await serve(Sources);
    const client = await app.connect(pair);
    for (const name of ["node", "web", "rx"]) {
      const items = watch(client.stream(name));
      expect(await items.next()).toBe(name);
      items.cancel();
      expect(await stopped.next()).toBe(name);
    }
    expect(app.logger.loud()).toEqual([]);
    await expect(collect(client.stream("undeclared"))).rejects.toThrow("non-streaming");
    await expect(client.invoke("undeclared")).rejects.toThrow();
    expect(app.logger.loud()[0].err.message).toContain(".streams()");
  });

  test.each(["a moderator", "the guest"])("calls stay held while onConnected asks %s", async (whom) => {
    const [verdict, ran] = [latch(), []];
    class Moderated extends Hub {
      static methods = { secret: method() };
      async onConnected() {
        const judge = this.context.query.get("judge");
        if (judge === null) return;
        await this.clients.client(judge || this.context.connectionId).invoke("admit");
        throw new Error("Not admitted.");
      }
      secret() {
        ran.push("secret");
      }
    }
    const app = await serve(Moderated);
    const moderator = await app.connect();
    const guest = buildClient(app.url, {
      ...pair,
      query: { judge: whom === "the guest" ? "" : moderator.connectionId },
    });
    for (const client of [moderator, guest]) client.on("admit", () => verdict);
    await guest.start();
    await guest.send("secret");
    // An unknown method is refused at once, so its answer shows that the server has read the call before it.
    await expect(guest.invoke("unknown")).rejects.toThrow("does not exist");
    const hints = app.logger.loud().filter(({ message }) => message.includes("admitCalls"));
    expect(hints).toMatchObject(whom === "the guest" ? [{ method: "secret" }] : []);
    verdict.open("no");
    await guest.closed;
    expect(ran).toEqual([]);
  });

  test("with admitCalls, onConnected can ask the client, whose answer may call the hub", async () => {
    class Asking extends TestHub {
      async onConnected() {
        await this.clients.caller.send(
          "message",
          await this.clients.caller.with({ admitCalls: true }).invoke("question"),
        );
      }
    }
    const client = buildClient((await serve(Asking)).url, pair);
    const started = client.start();
    client.on("question", () => started.then(() => client.invoke("add", 1, 2)));
    expect(await client.inbox.next()).toBe(3);
  });

  test("the handle sends, changes groups and asks, with a timeout or a signal", async () => {
    const app = await serve();
    const client = await app.connect(pair);
    await app.hub.groups.add(client.connectionId, "red");
    await app.hub.clients.group("red").send("message", undefined);
    expect(await client.inbox.next()).toBeNull();

    const asked = new EventTarget();
    client.on("question", (answer) => answer ?? new Promise(() => asked.dispatchEvent(new Event("asked"))));
    const target = app.hub.clients.client(client.connectionId);
    expect(await target.invoke("question", 0)).toBe(0);
    const controller = new AbortController();
    once(asked, "asked").then(() => controller.abort(new Error("Enough.")));
    await expect(target.with({ signal: controller.signal }).invoke("question")).rejects.toThrow("Enough.");
    await expect(target.with({ timeoutMs: 20 }).invoke("question")).rejects.toThrow("no result within 20 ms");
  });
});
