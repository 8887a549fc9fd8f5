import { describe, expect, test } from "vitest";
import { buildClient, PAIRS, watch } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { serve } from "../support/server.js";
import { unreliableLink } from "../support/tcp-proxy.js";

describe.each(PAIRS)("$name", (pair) => {
  const connect = async (options = {}) => (await serve()).connect({ ...pair, ...options });

  test("a call returns its result, whatever the case of its name", async () => {
    const client = await connect();
    expect(await client.invoke("add", 2, 3)).toBe(5);
    expect(await client.invoke("ADD", 2, 3)).toBe(5);
    expect(await client.invoke("nothing")).toBeNull();
  });

  test("values survive the round trip", async () => {
    const client = await connect();
    for (const value of [
      null,
      0,
      -1.5,
      false,
      "",
      "é😀\x1e\r\n\u2028",
      [1, [2]],
      { a: { b: [null] } },
      "x".repeat(20_000),
    ]) {
      expect(await client.invoke("echo", value)).toEqual(value);
    }
  });

  test("calls run in the order sent, with or without an answer", async () => {
    const client = await connect();
    const sent = range(200).map(String);
    await Promise.all(sent.map((text, n) => client[n % 2 ? "send" : "invoke"]("tell", "caller", [], text)));
    expect(await client.inbox.take(200)).toEqual(sent);
  });

  test("a HubError's text reaches the client, and no other error's does", async () => {
    const client = await connect();
    await expect(client.invoke("fail")).rejects.toThrow(
      "An unexpected error occurred invoking 'fail' on the server. HubException: Out of stock.",
    );
    await expect(client.invoke("crash")).rejects.toThrow(
      /^An unexpected error occurred invoking 'crash' on the server.$/,
    );
  });

  test("a wrong call is refused, and the connection lives", async () => {
    const client = await connect();
    for (const name of ["missing", "onConnected", "constructor", "__proto__", "toString", "clients"]) {
      await expect(client.invoke(name)).rejects.toThrow("HubException: Method does not exist.");
    }
    for (const args of [[1], [1, 2, 3], [1, "two"]]) {
      await expect(client.invoke("add", ...args)).rejects.toThrow(
        "Failed to invoke 'add' due to an error on the server.",
      );
    }
    expect(await client.invoke("add", 1, 2)).toBe(3);
  });

  test("the context knows the connection and keeps its items", async () => {
    const app = await serve();
    const [ann, guest] = await Promise.all([app.connect({ ...pair, token: "ann" }), app.connect(pair)]);
    expect(await ann.invoke("whoAmI")).toEqual([ann.connectionId, "ann"]);
    await ann.invoke("remember", "blue");
    expect(await ann.invoke("recall")).toBe("blue");
    expect(await guest.invoke("recall")).toBeNull();
  });

  test("method policies tell nobody, somebody and an admin apart", async () => {
    const app = await serve();
    const [guest, ann, root] = await Promise.all(
      [undefined, "ann", "root:admin"].map((token) => app.connect({ ...pair, token })),
    );
    await expect(guest.invoke("signedIn")).rejects.toThrow("Failed to invoke 'signedIn' because user is unauthorized");
    await expect(ann.invoke("adminOnly")).rejects.toThrow("Failed to invoke 'adminOnly' because user is unauthorized");
    expect([await ann.invoke("signedIn"), await root.invoke("adminOnly")]).toEqual(["welcome", "welcome"]);
  });

  test("the hooks run at both ends of a connection", async () => {
    const app = await serve();
    const watcher = await app.connect(pair);
    const client = await app.connect({ ...pair, query: { greet: "hello", watcher: watcher.connectionId } });
    expect(await client.inbox.next()).toBe("hello");
    await client.stop();
    expect(await watcher.inbox.next()).toBe("left");
  });

  test("onConnected can turn a client away", async () => {
    const client = buildClient((await serve()).url, { ...pair, query: { greet: "refuse" } });
    // The Close may overtake the end of start(), which then reports it.
    const error = await client.start().then(
      () => client.closed,
      (thrown) => thrown,
    );
    expect(error.message).toContain("Connection closed with an error. HubException: Not today.");
  });

  test("abort closes the connection for good", async () => {
    const client = await connect({ configure: (builder) => builder.withAutomaticReconnect([0]) });
    await client.send("abort");
    expect(await client.closed).toBeUndefined();
  });
});

test.each(["json", "messagepack"])(
  "over %s, a stateful client keeps its stream and its id when the socket breaks",
  async (protocol) => {
    const link = await unreliableLink(new URL((await serve()).url).port);
    const client = buildClient(`http://127.0.0.1:${link.port}/hub`, {
      protocol,
      configure: (builder) => builder.withStatefulReconnect(),
    });
    await client.start();
    const [id] = await client.invoke("whoAmI");
    const items = watch(client.stream("forever"));
    await items.next();
    link.cut();
    expect((await client.invoke("whoAmI"))[0]).toBe(id);
    items.cancel();
    expect(await client.inbox.next()).toBe("cleaned up");
    await client.send("abort");
    await client.closed;
  },
);
