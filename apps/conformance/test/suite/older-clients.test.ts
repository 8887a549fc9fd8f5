import * as signalr1 from "@aspnet/signalr";
import * as signalr6 from "signalr6";
import * as signalr8 from "signalr8";
import { describe, expect, test } from "vitest";
import { collect, TRANSPORTS, upload } from "../support/clients.js";
import { serve } from "../support/server.js";

describe.each([signalr8, signalr6])("client $VERSION", (library) => {
  test.each(TRANSPORTS)("calls, receives and streams over $transport", async ({ transport }) => {
    const client = await (await serve()).connect({ library, transport, token: "ann" });
    await client.invoke("tell", "user", ["ann"], "hi");
    expect(await client.inbox.next()).toBe("hi");
    expect(await collect(client.stream("count", 3))).toEqual([1, 2, 3]);
    const numbers = new library.Subject();
    const sum = client.invoke("sum", numbers);
    upload(client, numbers, [1, 2, 3]);
    expect(await sum).toBe(6);
  });
});

// Version 1.1 knows only negotiate version 0, and cannot upload streams.
test.each(TRANSPORTS)("@aspnet/signalr 1.1 calls, gets errors, receives and streams over $transport", async (pair) => {
  const client = await (await serve()).connect({ library: signalr1, transport: pair.transport, token: "ann" });
  expect(await client.invoke("add", 2, 3)).toBe(5);
  await expect(client.invoke("fail")).rejects.toThrow("Out of stock.");
  await client.invoke("tell", "user", ["ann"], "hi");
  expect(await client.inbox.next()).toBe("hi");
  expect(await collect(client.stream("count", 3))).toEqual([1, 2, 3]);
});
