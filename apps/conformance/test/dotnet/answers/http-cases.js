import { setTimeout as delay } from "node:timers/promises";
import { bearer, call, HANDSHAKE, RS, record } from "../../support/wire.js";
import { head, http, maskIds, negotiated, Socket } from "./probe.js";

const EVENTS = { headers: { Accept: "text/event-stream" } };
const post = (address, body, init) => http(address, "POST", { body, ...init });
const upgrade = async (url, options) => {
  const peer = await Socket.open(url, options);
  peer.socket?.close();
  return peer.socket ? 101 : peer;
};

async function polling(url, init) {
  const { address } = await negotiated(url, "", init);
  await http(address, "GET", init);
  await post(address, HANDSHAKE, init);
  await http(address, "GET", init);
  return address;
}

async function withSocket(url, probe) {
  const { address } = await negotiated(url);
  const peer = await Socket.open(address);
  return probe(address).finally(() => peer.socket.close());
}

async function withEvents(url, probe) {
  const { address } = await negotiated(url);
  const response = await fetch(address, EVENTS);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  const read = async (ending) => {
    let text = "";
    while (!text.endsWith(ending)) text += (await reader.read()).value ?? ending;
    return maskIds(text);
  };
  return probe(address, read, response).finally(() => reader.cancel());
}

const negotiate =
  (query, method = "POST", path = "/hub/negotiate") =>
  (origin) =>
    http(`${origin}${path}?${query}`, method);

/** Each case takes a server's origin, and gives what it saw there. */
export const httpCases = {
  "negotiate without a version": negotiate(""),
  ...Object.fromEntries(
    ["0", "1", "2", "99", "-1", "x", "1.5", "", "+1"].map((version) => [
      `negotiate version '${version}'`,
      negotiate(`negotiateVersion=${encodeURIComponent(version)}`),
    ]),
  ),
  "negotiate with a key in another case": negotiate("NEGOTIATEVERSION=1"),
  ...Object.fromEntries(
    ["true", "True", "false", "maybe"].map((flag) => [
      `negotiate stateful '${flag}'`,
      negotiate(`negotiateVersion=1&useStatefulReconnect=${flag}`),
    ]),
  ),
  "negotiate stateful where it is off": negotiate(
    "negotiateVersion=1&useStatefulReconnect=true",
    "POST",
    "/narrow/negotiate",
  ),
  ...Object.fromEntries(
    ["GET", "PUT", "DELETE", "OPTIONS"].map((method) => [`negotiate by ${method}`, negotiate("", method)]),
  ),
  "negotiate with a path in another case and a slash": negotiate("", "POST", "/HUB/Negotiate/"),
  "negotiate as nobody": negotiate("", "POST", "/private/negotiate"),
  "negotiate as the wrong user": negotiate("access_token=ann", "POST", "/private/negotiate"),
  "negotiate as the right user": negotiate("access_token=ann:admin", "POST", "/private/negotiate"),
  "upgrade as nobody": (origin) => upgrade(`${origin}/private`),
  "upgrade as the wrong user": (origin) => upgrade(`${origin}/private?access_token=ann`),
  "upgrade from another origin": (origin) => upgrade(`${origin}/hub`, { origin: "https://other.example" }),

  ...Object.fromEntries(
    ["PUT", "PATCH", "HEAD", "GET", "POST", "DELETE"].map((method) => [
      `${method} without an id`,
      (origin) => http(`${origin}/hub`, method),
    ]),
  ),
  ...Object.fromEntries(
    ["GET", "POST", "DELETE"].map((method) => [
      `${method} with an unknown id`,
      (origin) => http(`${origin}/hub?id=nope`, method),
    ]),
  ),
  "GET with an empty id": (origin) => http(`${origin}/hub?id=`),
  "events without an id": (origin) => http(`${origin}/hub`, "GET", EVENTS),
  "events with an unknown id": (origin) => http(`${origin}/hub?id=nope`, "GET", EVENTS),
  "upgrade without an id": (origin) => upgrade(`${origin}/hub`),
  "upgrade with an unknown id": (origin) => upgrade(`${origin}/hub?id=nope`),
  "the connection id as the token": async (origin) =>
    http(`${origin}/hub?id=${(await negotiated(`${origin}/hub`)).connectionId}`),
  "version 0 connects by its id": async (origin) => {
    const { connectionId } = await (await fetch(`${origin}/hub/negotiate`, { method: "POST" })).json();
    const peer = await Socket.open(`${origin}/hub?id=${connectionId}`);
    peer.socket.on(
      "message",
      (data) =>
        data.includes('"result":[') && peer.inbox.push(`the hub sees the secret: ${data.includes(connectionId)}`),
    );
    peer.send(HANDSHAKE, call("1", "whoAmI"));
    return peer.hear(3).finally(() => peer.socket.close());
  },
  "an unused negotiation expires": async (origin) => {
    const { address } = await negotiated(`${origin}/hub`);
    await delay(6000);
    return http(address);
  },
  "events where they are off": async (origin) => http((await negotiated(`${origin}/narrow`)).address, "GET", EVENTS),
  "upgrade where it is off": async (origin) => upgrade((await negotiated(`${origin}/narrow`)).address),
  "poll on a WebSocket connection": (origin) => withSocket(`${origin}/hub`, http),
  "POST on a WebSocket connection": (origin) => withSocket(`${origin}/hub`, (address) => post(address, HANDSHAKE)),
  "DELETE on a WebSocket connection": (origin) => withSocket(`${origin}/hub`, (address) => http(address, "DELETE")),
  "a second WebSocket": (origin) => withSocket(`${origin}/hub`, upgrade),
  "a second event stream": (origin) => withEvents(`${origin}/hub`, (address) => http(address, "GET", EVENTS)),
  "upgrade on an event stream's connection": (origin) => withEvents(`${origin}/hub`, (address) => upgrade(address)),
  "DELETE on an event stream's connection": (origin) =>
    withEvents(`${origin}/hub`, (address) => http(address, "DELETE")),
  "DELETE before the first poll": async (origin) => http((await negotiated(`${origin}/hub`)).address, "DELETE"),
  "an event stream's headers": (origin) =>
    withEvents(`${origin}/hub`, async (_address, _read, response) => head(response)),
  "an event stream's body": (origin) =>
    withEvents(`${origin}/hub`, async (address, read) => {
      const opening = await read("\n");
      await post(address, HANDSHAKE);
      const handshake = await read("\r\n\r\n");
      await post(address, record(call("1", "echo", "a\r\nb")));
      return [opening, handshake, await read("\r\n\r\n")];
    }),
  "MessagePack on an event stream": (origin) =>
    withEvents(`${origin}/hub`, async (address, read) => {
      await post(address, record({ protocol: "messagepack", version: 1 }));
      return JSON.parse((await read("\r\n\r\n")).match(/{.*}/)[0]);
    }),
  "a protocol that is off": async (origin) => {
    const { address } = await negotiated(`${origin}/narrow`);
    await http(address);
    await post(address, record({ protocol: "messagepack", version: 1 }));
    return JSON.parse((await http(address)).body.replace(RS, ""));
  },
  "the first poll": async (origin) => http((await negotiated(`${origin}/hub`)).address),
  "POST before any transport": async (origin) => {
    const { address } = await negotiated(`${origin}/hub`);
    return [await post(address, HANDSHAKE), await http(address), await http(address)];
  },
  "a message split over POSTs of any type": async (origin) => {
    const address = await polling(`${origin}/hub`);
    const text = record(call("1", "add", 1, 2));
    const headers = { "Content-Type": "image/png" };
    return [
      await post(address, text.slice(0, 9), { headers }),
      await post(address, ""),
      await post(address, text.slice(9)),
      await http(address),
    ];
  },
  "a poll that times out": async (origin) => http(await polling(`${origin}/brief`)),
  "overlapping polls": async (origin) => {
    const address = await polling(`${origin}/hub`);
    const polls = [http(address), http(address)];
    await Promise.race(polls);
    await post(address, record(call("1", "add", 1, 2)));
    return (await Promise.all(polls)).sort((a, b) => a.status - b.status);
  },
  "a poll that the client gives up": async (origin) => {
    const address = await polling(`${origin}/hub`);
    await http(address, "GET", { signal: AbortSignal.timeout(300) }).catch(() => {});
    await delay(500);
    await post(address, record(call("1", "add", 1, 2)));
    return http(address);
  },
  "DELETE with a poll waiting": async (origin) => {
    const address = await polling(`${origin}/hub`);
    const polls = [http(address), http(address)];
    // Either may arrive first, and so be the one that the other replaces.
    const replaced = await Promise.race(polls);
    const deleted = await http(address, "DELETE");
    const answers = [replaced, (await Promise.all(polls)).find((answer) => answer !== replaced)];
    await delay(500);
    return [deleted, answers.map(({ status }) => status), (await http(address)).status];
  },
  "the end of a polling connection": async (origin) => {
    const address = await polling(`${origin}/hub`);
    await post(address, record(call(undefined, "abort")));
    await delay(500);
    return [await http(address), (await http(address)).status, (await http(address)).status];
  },
  ...Object.fromEntries(
    ["GET", "POST", "DELETE"].map((method) => [
      `${method} by another user`,
      async (origin) => {
        const address = await polling(`${origin}/brief`, { headers: bearer("ann") });
        return (await http(address, method, { headers: bearer("eve") })).status;
      },
    ]),
  ),
};
