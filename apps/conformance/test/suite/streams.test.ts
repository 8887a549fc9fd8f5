import { Subject } from "@microsoft/signalr";
import { describe, expect, test } from "vitest";
import { collect, PAIRS, upload, watch } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { serve } from "../support/server.js";

describe.each(PAIRS)("$name", (pair) => {
  const connect = async () => (await serve()).connect(pair);

  test("a stream delivers its items in order, then ends", async () => {
    const client = await connect();
    expect(await collect(client.stream("count", 3000))).toEqual(range(3000, 1));
    expect(await collect(client.stream("count", 0))).toEqual([]);
  });

  test("a stream that throws ends with the error", async () => {
    const items = watch((await connect()).stream("countThenFail"));
    expect(await items.next()).toBe(1);
    expect((await items.next()).message).toBe(
      "An error occurred on the server while streaming results. HubException: Ran dry.",
    );
  });

  test("cancelling a stream runs its finally, and calls pass it meanwhile", async () => {
    const client = await connect();
    const items = watch(client.stream("forever"));
    expect(await items.next()).toBe("started");
    expect(await client.invoke("add", 1, 1)).toBe(2);
    items.cancel();
    expect(await client.inbox.next()).toBe("cleaned up");
  });

  test("a call of the wrong kind is refused", async () => {
    const client = await connect();
    await expect(client.invoke("count", 1)).rejects.toThrow("streaming 'count' method with a non-streaming invocation");
    await expect(collect(client.stream("add", 1, 2))).rejects.toThrow("non-streaming 'add' method with a streaming");
    await expect(client.invoke("sum")).rejects.toThrow("Client sent 0 stream(s), Hub method expects 1.");
  });

  test("a method takes several uploads among its arguments", async () => {
    const client = await connect();
    const [left, right] = [new Subject(), new Subject()];
    const result = client.invoke("concat", left, "+", right);
    upload(client, right, ["c", "d"]);
    upload(client, left, ["a", "b"]);
    expect(await result).toBe("ab+cd");
  });

  test("an upload's error or wrong item fails the call only", async () => {
    const client = await connect();
    const [broken, wrong] = [new Subject(), new Subject()];
    const results = Promise.allSettled([client.invoke("sum", broken), client.invoke("sum", wrong)]);
    broken.error(new Error("Disk gone."));
    upload(client, wrong, [1, "two"]);
    expect((await results).map(({ reason }) => reason.message)).toEqual([
      expect.stringContaining("HubException: Disk gone."),
      expect.stringContaining("HubException: Failed to bind Stream message."),
    ]);
    expect(await client.invoke("add", 1, 1)).toBe(2);
  });

  test("items that come after the method has returned are ignored", async () => {
    const client = await connect();
    const numbers = new Subject();
    const result = client.invoke("first", numbers);
    numbers.next(7);
    expect(await result).toBe(7);
    upload(client, numbers, [8]);
    expect(await client.invoke("add", 1, 1)).toBe(2);
    expect(await client.invoke("add", 2, 2)).toBe(4);
  });

  test("a method streams both ways at once", async () => {
    const numbers = new Subject();
    const client = await connect();
    const doubled = watch(client.stream("double", numbers));
    for (const n of [1, 2, 3]) {
      numbers.next(n);
      expect(await doubled.next()).toBe(2 * n);
    }
    upload(client, numbers, []);
    expect(await doubled.next()).toBe("complete");
  });
});
