import { Hub, HubError, method } from "hubwire";
import { hubErrorOf, submit } from "hubwire/client";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { buildClient, collect } from "../support/clients.js";
import { Inbox, latch, range } from "../support/inbox.js";
import { lossyHttpClient } from "../support/lossy-client.js";
import { connectPatiently } from "../support/patient.js";
import { serve } from "../support/server.js";

/** `calls` gets each call that runs, and `act` decides how it goes. */
async function serveDesk(act = (value) => value, options = {}) {
  const calls = [];
  class Desk extends Hub {
    static methods = {
      order: method(z.unknown(), z.uuid()),
      secret: method(z.uuid()).authorize(() => false),
      orders: method(z.unknown()).streams(),
    };
    order(value, key) {
      return act(value, calls.push({ value, key }));
    }
    secret() {}
    orders(value) {
      return act(value);
    }
  }
  return { ...(await serve(Desk, options)), calls };
}

const throwing = (error) => () => Promise.reject(error);

describe("submit", () => {
  test("waits for the start, keeps one call in flight, and gives each its own key and result", async () => {
    let running = 0;
    const act = async (value) => {
      expect(++running).toBe(1);
      await new Promise(setImmediate);
      running--;
      return 2 * value;
    };
    const app = await serveDesk(act, { maxParallelCalls: 10 });
    const client = buildClient(app.url);
    const results = Promise.all(range(20).map((n) => submit(client, "order", [n])));
    await client.start();
    expect(await results).toEqual(range(20).map((n) => 2 * n));
    expect(app.calls.map(({ value }) => value)).toEqual(range(20));
    expect(new Set(app.calls.map(({ key }) => key)).size).toBe(20);
  });

  test("repeats a call with its key when the connection is lost before the answer", async () => {
    const app = await serveDesk((value, count) =>
      count > 1 ? value : app.hub.clients.all.disconnect({ allowReconnect: true }),
    );
    expect(await submit(await connectPatiently(app.url), "order", ["tea"])).toBe("tea");
    expect(app.calls).toEqual([app.calls[0], app.calls[0]]);
  });

  test("repeats a call whose POST has failed on a connection that lives", async () => {
    const [app, httpClient] = [await serveDesk(), lossyHttpClient()];
    const client = await app.connect({ transport: "ServerSentEvents", http: { httpClient } });
    httpClient.lose(/tea/);
    expect(await Promise.all(["tea", "cake"].map((value) => submit(client, "order", [value])))).toEqual([
      "tea",
      "cake",
    ]);
    expect(app.calls.map(({ value }) => value)).toEqual(["tea", "cake"]);
  });

  test("sends its arguments as they were at the call", async () => {
    const client = await (await serveDesk()).connect({ protocol: "messagepack" });
    const draft = { lines: [{ text: "one" }], at: new Date(1), bytes: Buffer.of(1) };
    const results = Promise.all(range(2).map(() => submit(client, "order", [draft])));
    draft.lines[0].text = "";
    draft.at.setTime(2);
    draft.bytes[0] = 2;
    const { lines, at, bytes } = (await results)[1];
    expect([lines, at, [...bytes]]).toEqual([[{ text: "one" }], new Date(1), [1]]);
  });

  test("gets past the server's call limit", async () => {
    const client = await (await serveDesk(undefined, { maxCallsPerSecond: 3 })).connect();
    expect(await Promise.all(range(5).map((n) => submit(client, "order", [n])))).toEqual(range(5));
  });

  test.each([
    ["a HubError", new HubError("Sold out"), 1],
    ["a HubError that echoes a limit's text", new HubError("Over 5 calls a second (maxCallsPerSecond)."), 1],
    ["a HubError that echoes a trailer", new HubError('Sold out [hubwire:{"retryAfterMs":1}]'), 1],
    ["an unexpected exception", new Error("A bug"), 4],
  ])("gives up on %s, and goes on with the next call", async (_, error, tries) => {
    const app = await serveDesk((value) => (value === "bad" ? Promise.reject(error) : value));
    const client = await app.connect();
    const [bad, good] = await Promise.allSettled(["bad", "good"].map((value) => submit(client, "order", [value])));
    expect([bad.status, good.value, app.calls.length]).toEqual(["rejected", "good", tries + 1]);
  });

  test("gives up on a policy's refusal, on too few arguments and on what cannot be sent", async () => {
    const app = await serveDesk();
    const client = await connectPatiently(app.url, { protocol: "messagepack", accessTokenFactory: () => "ann" });
    await expect(submit(client, "secret", [])).rejects.toThrow("unauthorized");
    await expect(submit(client, "order", [])).rejects.toThrow("InvalidDataException");
    await expect(submit(client, "order", [1n])).rejects.toThrow("cannot be sent");
    await expect(submit(client, "order", [Symbol()])).rejects.toThrow("Unrecognized object");
    expect(app.calls).toEqual([]);
  });

  test.each([
    [2000, "maximum message size"],
    [20_000, "1009"],
  ])("gives up on a message of %i bytes, for which the server closes each connection", async (bytes, cause) => {
    const app = await serveDesk(undefined, { maxMessageBytes: 1000, maxFrameBytes: 10_000 });
    const client = await connectPatiently(app.url);
    const [large, small] = [submit(client, "order", ["x".repeat(bytes)]), submit(client, "order", ["x"])];
    await expect(large).rejects.toThrow(cause);
    expect(await small).toBe("x");
  });

  test("an abort ends the wait, and a call that was not yet sent never is", async () => {
    const [slow, entered] = [latch(), latch()];
    const app = await serveDesk((value) => (value === "slow" ? entered.open() || slow : value));
    const [client, aborting] = [await app.connect(), new AbortController()];
    const aborted = ["slow", "unsent"].map((value) => submit(client, "order", [value], { signal: aborting.signal }));
    const last = submit(client, "order", ["last"]);
    await entered;
    aborting.abort("No longer");
    expect((await Promise.allSettled(aborted)).map(({ reason }) => reason)).toEqual(["No longer", "No longer"]);
    await expect(submit(client, "order", ["late"], { signal: aborting.signal })).rejects.toBe("No longer");
    slow.open();
    await last;
    expect(app.calls.map(({ value }) => value)).toEqual(["slow", "last"]);
  });

  test("a connection that is closed for good fails its calls, and says which may have run", async () => {
    const app = await serveDesk(() => app.hub.clients.all.disconnect({ reason: "Banned" }));
    const client = await connectPatiently(app.url);
    const outcomes = await Promise.allSettled([1, 2].map((n) => submit(client, "order", [n])));
    expect(outcomes.map(({ reason }) => [reason.message, reason.cause.message])).toEqual([
      [expect.stringContaining("may or may not have run"), expect.stringContaining("Banned")],
      [expect.stringContaining("was not sent"), expect.stringContaining("Banned")],
    ]);
    await expect(submit(client, "order", [3])).rejects.toThrow("was not sent");
  });

  test("goes on if the application starts the connection again at once", async () => {
    const app = await serveDesk((value, count) => (count > 1 ? value : app.hub.clients.all.disconnect()));
    const [client, restarts] = [await app.connect(), new Inbox()];
    client.onclose(() => app.calls.length === 1 && restarts.push(client.start()));
    expect(await submit(client, "order", ["tea"])).toBe("tea");
    await restarts.next();
  });
});

describe("hubErrorOf", () => {
  const failureOf = (promise) => promise.then(expect.unreachable, hubErrorOf);

  test("reads the error of a call and of a stream", async () => {
    const facts = { code: "soldOut", data: { left: 0, note: " [hubwire:{}]" }, retryAfterMs: 5 };
    const client = await (await serveDesk(throwing(new HubError("Sold\nout [hubwire:{}]", facts)))).connect();
    const wanted = { message: "Sold\nout [hubwire:{}]", ...facts };
    expect(await failureOf(client.invoke("order", 1, crypto.randomUUID()))).toEqual(wanted);
    expect(await failureOf(collect(client.stream("orders", 1)))).toEqual(wanted);
  });

  test("reads the error with which onConnected has closed the connection", async () => {
    class Closed extends Hub {
      async onConnected() {
        await this.clients.caller.invoke("ready");
        throw new HubError("Not today", { code: 7 });
      }
    }
    const client = buildClient((await serve(Closed)).url);
    client.on("ready", () => started.then(() => true));
    const started = client.start();
    expect(hubErrorOf(await client.closed)).toEqual({ message: "Not today", code: 7 });
  });

  test("gives nothing for other errors, also if their details imitate one", async () => {
    const client = await (
      await serveDesk(throwing(new Error("x HubException: y")), { detailedErrors: true })
    ).connect();
    expect(await failureOf(client.invoke("order", 1, crypto.randomUUID()))).toBeUndefined();
    expect(await failureOf(client.invoke("order"))).toBeUndefined();
    expect([undefined, null, "text", new Error("HubException: no")].filter(hubErrorOf)).toEqual([]);
  });
});
