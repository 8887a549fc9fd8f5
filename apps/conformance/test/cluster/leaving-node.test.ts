// A node shuts down while requests pass between it and the others.
import { expect, test } from "vitest";
import { TRANSPORTS } from "../support/clients.js";
import { latch, range } from "../support/inbox.js";
import { separateNodes } from "../support/nodes.js";
import { createNodes, serveOn } from "../support/server.js";
import { call, HANDSHAKE, negotiate, openHub, openPolling, RS, record } from "../support/wire.js";

/** A polling connection on one node, and a way to send its requests through another. */
async function holderAndEdge(options) {
  const [holder, edge] = await separateNodes(2, undefined, options);
  const peer = await openPolling(holder.url);
  const viaEdge = (init) => fetch(`${edge.url}?id=${peer.connectionToken}`, { redirect: "manual", ...init });
  return { holder, edge, peer, viaEdge };
}

async function justNegotiated() {
  const nodes = await separateNodes(2);
  await nodes.until("up");
  return { leaving: nodes[0], other: nodes[1], ...(await negotiate(nodes[0].url)) };
}

/** Leaves a poll waiting. Of two, the one that is replaced shows that the other has arrived. */
async function waitingPoll(send) {
  const polls = [send(), send()];
  const replaced = await Promise.race(polls.map((poll, index) => poll.then(() => index)));
  expect((await polls[replaced]).status).toBe(204);
  return { answer: polls[1 - replaced] };
}

test("it has the polls that it relays answered, and is not waited for", async () => {
  const { holder, edge, peer, viaEdge } = await holderAndEdge();
  await peer.shakeHands();
  const { answer } = await waitingPoll(viaEdge);
  await edge.hubs.close();
  const { status, headers } = await answer;
  expect([status, headers.get("connection")]).toEqual([200, "close"]);
  await expect.poll(() => holder.hub.clients.all.count(), { timeout: 2000 }).toEqual({ count: 1, partial: false });
  expect((await peer.request("DELETE")).status).toBe(202);
  expect((await peer.poll()).status).toBe(404);
});

test("a poll that waits for the handshake is redirected, since an empty answer would pass for one", async () => {
  const { edge, peer, viaEdge } = await holderAndEdge();
  const { answer } = await waitingPoll(viaEdge);
  await edge.hubs.close();
  const { status, headers } = await answer;
  expect([status, headers.get("location")]).toEqual([307, `?id=${peer.connectionToken}&again`]);
  await peer.post(HANDSHAKE);
  expect(await (await peer.poll()).text()).toBe(`{}${RS}`);
  await peer.request("DELETE");
});

test.each(["POST", "GET"])("a %s that is on its way to the holder is served", async (method) => {
  const closed = latch();
  const { edge, peer, viaEdge } = await holderAndEdge({
    // The request is published in this turn, and the holder's answer takes several more.
    authenticate: (req) => void (req.headers["x-last"] && setImmediate(() => closed.open(edge.hubs.close()))),
  });
  await viaEdge({ method: "POST", body: HANDSHAKE });
  await (await peer.poll()).text();
  const body = method === "POST" ? record(call("1", "add", 1, 2)) : undefined;
  expect((await viaEdge({ method, body, headers: { "X-Last": "yes" } })).status).toBe(200);
  await closed;
  if (!body) await peer.post(record(call("1", "add", 1, 2)));
  expect(await (await peer.poll()).text()).toBe(record({ type: 3, invocationId: "1", result: 3 }));
  await peer.request("DELETE");
});

test("afterwards it turns requests away unhandled, and ends their sockets", async () => {
  const { edge, peer, viaEdge } = await holderAndEdge();
  expect((await viaEdge({ method: "POST", body: HANDSHAKE })).headers.get("connection")).toBe("keep-alive");
  await edge.hubs.close();
  const answers = [await viaEdge(), await viaEdge({ method: "POST", body: "x" })];
  expect(answers.map(({ status, headers }) => [status, headers.get("connection")])).toEqual([
    [503, "close"],
    [307, "close"],
  ]);
  await peer.request("DELETE");
});

test("a client that has only just negotiated there opens its socket on another node", async () => {
  const { leaving, other, connectionToken } = await justNegotiated();
  const closing = leaving.hubs.close();
  const peer = await openHub(`${other.url}?id=${connectionToken}`);
  await closing;
  peer.send(call("1", "add", 1, 2));
  expect(await peer.messages.next()).toMatchObject({ result: 3 });
});

test("its last answer gets through to the node that relays it", async () => {
  const { leaving, other, connectionToken } = await justNegotiated();
  const poll = async () => (await fetch(`${other.url}?id=${connectionToken}`)).status;
  const closing = leaving.hubs.close();
  expect(await poll()).toBe(200);
  await closing;
  expect(await poll()).toBe(404);
});

test("a POST that keeps coming back is told why in the end", async () => {
  const [only] = await separateNodes(1);
  await only.hubs.close();
  const answer = await fetch(`${only.url}?id=any`, { method: "POST" });
  expect([answer.redirected, answer.status, await answer.text()]).toEqual([
    true,
    503,
    expect.stringMatching("shutting down"),
  ]);
});

test("an official client's calls all arrive, once and as its user, while every other one lands there", async () => {
  const nodes = createNodes(2);
  const app = await serveOn(nodes);
  const client = await app.connect({ ...TRANSPORTS[1], token: "ann" });
  await nodes.find((node) => node.stats().connections === 0).close();
  const texts = range(6).map(String);
  for (const text of texts) await client.invoke("tell", "user", ["ann"], text);
  expect(client.inbox.items).toEqual(texts);
});
