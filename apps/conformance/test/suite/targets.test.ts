import { describe, expect, test } from "vitest";
import { PAIRS } from "../support/clients.js";
import { againstAspNet, serve } from "../support/server.js";

describe.each(PAIRS)("$name", (pair) => {
  /** Ann has two connections. a and b are in red; b and c are in blue. The last one speaks another protocol. */
  async function room() {
    const app = await serve();
    const other = pair.protocol === "json" ? "messagepack" : "json";
    const a = await app.connect({ ...pair, token: "ann" });
    const b = await app.connect({ ...pair, token: "ann" });
    const c = await app.connect({ ...pair, token: "cy" });
    const d = await app.connect({ protocol: other });
    const clients = { a, b, c, d };
    for (const client of Object.values(clients)) await client.invoke("nothing");
    for (const [client, group] of [
      [a, "red"],
      [b, "red"],
      [b, "red"],
      [b, "blue"],
      [c, "blue"],
    ]) {
      await a.invoke("join", client.connectionId, group);
    }
    const reached = async (kind, ...names) => {
      await a.invoke(
        "tell",
        kind,
        names.map((name) => clients[name]?.connectionId ?? name),
        "hi",
      );
      await a.invoke("tell", "all", [], "end");
      const copies = await Promise.all(Object.values(clients).map((client) => client.inbox.until("end")));
      return Object.keys(clients)
        .map((name, index) => name.repeat(copies[index].length))
        .join("");
    };
    return { ...clients, reached };
  }

  test("each target reaches exactly its connections", async () => {
    const { reached } = await room();
    expect(await reached("all")).toBe("abcd");
    expect(await reached("allExcept", "b", "d")).toBe("ac");
    expect(await reached("caller")).toBe("a");
    expect(await reached("others")).toBe("bcd");
    expect(await reached("client", "c")).toBe("c");
    expect(await reached("client", "gone")).toBe("");
    expect(await reached("clients", "b", "d", "b", "gone")).toBe("bd");
    expect(await reached("group", "red")).toBe("ab");
    expect(await reached("group", "RED")).toBe("");
    expect(await reached("groupExcept", "blue", "b")).toBe("c");
    expect(await reached("othersInGroup", "red")).toBe("b");
    expect(await reached("user", "ann")).toBe("ab");
    expect(await reached("users", "ann", "cy", "ann")).toBe("abc");
  });

  // ASP.NET Core sends one copy for each group.
  test.skipIf(againstAspNet)("a connection in several of the groups gets one copy", async () => {
    expect(await (await room()).reached("groups", "red", "blue")).toBe("abc");
  });

  test("leaving a group holds at once, and a connection that is gone is ignored", async () => {
    const { a, b, reached } = await room();
    await a.invoke("leave", b.connectionId, "red");
    await a.invoke("join", "gone", "red");
    expect(await reached("group", "red")).toBe("a");
  });

  test("a client answers the server's question", async () => {
    const { a, c, d } = await room();
    for (const client of [a, c, d]) {
      client.on("question", async (question) => `${question} ${await client.invoke("add", 40, 2)}`);
      expect(await a.invoke("ask", client.connectionId, "It is")).toBe("It is 42");
    }
  });

  test("a question fails when the client throws, has no handler, leaves or is gone", async () => {
    const { a, b, c, d } = await room();
    b.on("question", () => Promise.reject("no idea"));
    expect(await a.invoke("ask", b.connectionId, "?")).toBe("failed: no idea");
    expect(await a.invoke("ask", c.connectionId, "?")).toBe("failed: Client didn't provide a result.");
    const { connectionId } = d;
    d.on("question", () => new Promise(() => d.stop()));
    expect(await a.invoke("ask", connectionId, "?")).toBe(`failed: Connection '${connectionId}' disconnected.`);
    expect(await a.invoke("ask", "gone", "?")).toBe("failed: Connection 'gone' does not exist.");
  });
});
