import { describe, expect, test } from "vitest";
import { buildClient, connect, TRANSPORTS } from "../support/clients.js";
import { serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { call, HANDSHAKE, negotiate, openHub, openPolling, openSocket, RS, record } from "../support/wire.js";

const answer = async (response) => [(await response).status, await (await response).text()];
const EVENTS = { headers: { Accept: "text/event-stream" } };

describe("negotiate", () => {
  test("version 1 gives an id and a secret, and the id is no token", async () => {
    const { url } = await serve();
    const body = await negotiate(url, "NEGOTIATEVERSION=7");
    expect(body).toEqual({
      negotiateVersion: 1,
      connectionId: expect.stringMatching(/^[\w-]{22}$/),
      connectionToken: expect.stringMatching(/^[\w-]{22}$/),
      availableTransports: [
        { transport: "WebSockets", transferFormats: ["Text", "Binary"] },
        { transport: "ServerSentEvents", transferFormats: ["Text"] },
        { transport: "LongPolling", transferFormats: ["Text", "Binary"] },
      ],
    });
    expect(await answer(fetch(`${url}?id=${body.connectionId}`))).toEqual([404, "No Connection with that ID"]);
  });

  test("version 0 gives the secret as connectionId, and the hub sees another id", async () => {
    const { url } = await serve();
    const body = await negotiate(url, "");
    expect(Object.keys(body)).toEqual(["negotiateVersion", "connectionId", "availableTransports"]);
    expect(body.negotiateVersion).toBe(0);
    const peer = await openHub(`${url}?id=${body.connectionId}`);
    peer.send(call("1", "whoAmI"));
    const [id] = (await peer.messages.next()).result;
    expect(id).not.toBe(body.connectionId);
    expect((await fetch(`${url}?id=${id}`)).status).toBe(404);
  });

  test("errors, methods and paths", async () => {
    const { url, origin } = await serve();
    expect(await negotiate(url, "negotiateVersion=x")).toEqual({ error: expect.stringContaining("non-integer") });
    expect(await answer(fetch(`${url}/negotiate`))).toEqual([405, ""]);
    expect((await fetch(`${origin}/HUB/Negotiate/`, { method: "POST" })).status).toBe(200);
    expect((await fetch(`${origin}/hub/other`)).status).toBe(404);
    expect(await negotiate(url, "useStatefulReconnect=true")).toMatchObject({ useStatefulReconnect: true });
  });

  test("the application can redirect or refuse, and then negotiation cannot be skipped", async () => {
    const elsewhere = await serve();
    const { url } = await serve(TestHub, {
      negotiate: (req) =>
        req.url.includes("full") ? { error: "We are full." } : { url: elsewhere.url, accessToken: "ann" },
    });
    expect((await (await connect(url)).invoke("whoAmI"))[1]).toBe("ann");
    await expect(connect(url, { query: { full: 1 } })).rejects.toThrow("We are full.");
    await expect(openSocket(url)).rejects.toThrow("400");
  });

  test("a negotiation that nobody uses expires", async () => {
    const app = await serve(TestHub, { disconnectTimeoutMs: 50 });
    const { connectionToken } = await negotiate(app.url);
    await expect.poll(() => app.stats().negotiations).toBe(0);
    await expect(openSocket(`${app.url}?id=${connectionToken}`)).rejects.toThrow("404");
  });

  test("transports can be restricted", async () => {
    const { url } = await serve(TestHub, { transports: ["LongPolling"] });
    const { availableTransports, connectionToken } = await negotiate(url);
    expect(availableTransports.map(({ transport }) => transport)).toEqual(["LongPolling"]);
    await expect(openSocket(url)).rejects.toThrow("404");
    expect(await answer(fetch(`${url}?id=${connectionToken}`, EVENTS))).toEqual([
      404,
      "ServerSentEvents transport not supported by this end point type",
    ]);
  });
});

describe("transports", () => {
  test("the official client can skip negotiation", async () => {
    const client = await (await serve()).connect({ http: { skipNegotiation: true } });
    expect(await client.invoke("add", 1, 2)).toBe(3);
  });

  test("wrong requests get the original's statuses", async () => {
    const { url } = await serve();
    expect(await answer(fetch(url))).toEqual([400, "Connection ID required"]);
    expect(await answer(fetch(url, { method: "PUT" }))).toEqual([405, ""]);
    const address = `${url}?id=${(await negotiate(url)).connectionToken}`;
    expect((await fetch(address, { method: "DELETE" })).status).toBe(400);
    await openHub(address);
    expect(await answer(fetch(address))).toEqual([400, "Cannot change transports mid-connection"]);
    expect((await fetch(address, { method: "POST", body: "x" })).status).toBe(405);
    await expect(openSocket(address)).rejects.toThrow("409");
  });

  test("an event stream opens at once, and takes input that came before it", async () => {
    const { url } = await serve();
    const address = `${url}?id=${(await negotiate(url)).connectionToken}`;
    expect((await fetch(address, { method: "POST", body: HANDSHAKE })).status).toBe(200);
    const response = await fetch(address, EVENTS);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-type": "text/event-stream",
      "x-accel-buffering": "no",
    });
    expect((await fetch(address, EVENTS)).status).toBe(409);
    let text = "";
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      text += chunk;
      if (text.includes(RS)) break;
    }
    expect(text).toBe(`:\r\ndata: {}${RS}\r\n\r\n`);
  });

  test("polls: empty at first, the whole backlog later, and 204 for the older of two", async () => {
    const peer = await openPolling((await serve()).url);
    expect(await answer(peer.first)).toEqual([200, ""]);
    expect(peer.first.headers.get("cache-control")).toBe("no-cache, no-store");
    await peer.shakeHands();
    const big = "é".repeat(40_000);
    const input = Buffer.from(record(call("1", "echo", big)) + record(call("2", "echo", big)));
    await peer.post(input.subarray(0, 1002));
    await peer.post(input.subarray(1002));
    expect((await (await peer.poll()).text()).split(RS).map((text) => text && JSON.parse(text).result)).toEqual([
      big,
      big,
      "",
    ]);

    const polls = [peer.poll(), peer.poll()];
    expect((await Promise.race(polls)).status).toBe(204);
    expect((await peer.request("DELETE")).status).toBe(202);
    expect((await Promise.all(polls)).map(({ status }) => status)).toEqual([204, 204]);
    expect((await peer.poll()).status).toBe(404);
  });

  test("a poll times out empty; a closed connection gives its last data, 204, then 404", async () => {
    const peer = await (await openPolling((await serve(TestHub, { pollTimeoutMs: 50 })).url)).shakeHands();
    expect(await answer(peer.poll())).toEqual([200, ""]);
    await peer.post(record(call(undefined, "abort")));
    expect(await answer(peer.poll())).toEqual([200, `{"type":7}${RS}`]);
    expect([(await peer.poll()).status, (await peer.poll()).status]).toEqual([204, 404]);
  });

  test.each(TRANSPORTS.slice(0, 2))("an idle client is pinged over $transport", async (pair) => {
    const client = buildClient((await serve(TestHub, { keepAliveMs: 20 })).url, pair);
    const receive = client.connection.onreceive;
    client.connection.onreceive = (data) => {
      client.inbox.push(data);
      receive(data);
    };
    await client.start();
    expect(await client.inbox.take(3)).toEqual([`{}${RS}`, `{"type":6}${RS}`, `{"type":6}${RS}`]);
  });
});
