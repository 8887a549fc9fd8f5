import { once } from "node:events";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { HubConnection, JsonHubProtocol, NullLogger } from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";
import { describe, expect, onTestFinished, test } from "vitest";
import { collect } from "../support/clients.js";
import { range } from "../support/inbox.js";
import { tempFolder } from "../support/processes.js";
import { createHubs } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";
import { call, HANDSHAKE, record } from "../support/wire.js";

async function serveStreams(kind, { hubClass = TestHub, user, ...options } = {}) {
  const hub = createHubs(options).map("/hub", hubClass);
  const server = createServer((socket) => hub.accept(socket, { user }));
  await once(
    server.listen(kind === "TCP" ? { port: 0, host: "127.0.0.1" } : join(tempFolder(), "hub.sock")),
    "listening",
  );
  onTestFinished(() => server.close());
  return () => connect(kind === "TCP" ? { port: server.address().port, host: "127.0.0.1" } : server.address());
}

/** Where the first whole message ends, or 0. The official client cannot take part of one. */
function messageEnd(bytes, isPrefixed) {
  if (!isPrefixed) return bytes.indexOf(0x1e) + 1;
  const prefix = bytes.findIndex((byte) => byte < 0x80) + 1;
  const end =
    prefix + bytes.subarray(0, prefix).reduce((length, byte, index) => length + (byte & 0x7f) * 128 ** index, 0);
  return end <= bytes.length ? end : 0;
}

/** The official HubConnection, with a socket in place of its HTTP connection. */
async function officialClient(socket, protocol) {
  const isBinary = protocol.name === "messagepack";
  const pipe = {
    features: {},
    start: async () => {},
    send: async (data) => socket.write(Buffer.from(data)),
    stop: () => once(socket.end(), "close"),
  };
  let [input, count] = [Buffer.alloc(0), 0];
  socket.on("close", () => pipe.onclose());
  socket.on("data", (chunk) => {
    input = Buffer.concat([input, chunk]);
    for (let end = messageEnd(input, isBinary && count > 0); end > 0; end = messageEnd(input, isBinary)) {
      const message = input.subarray(0, end);
      input = input.subarray(end);
      count++;
      pipe.onreceive(isBinary ? new Uint8Array(message).buffer : message.toString());
    }
  });
  const client = HubConnection.create(pipe, NullLogger.instance, protocol);
  await client.start();
  onTestFinished(() => client.stop());
  return client;
}

describe.each(["TCP", "a Unix socket"])("a hub over %s", (kind) => {
  test.each([new JsonHubProtocol(), new MessagePackHubProtocol()])(
    "speaks $name, as the user that the host names",
    async (protocol) => {
      const client = await officialClient((await serveStreams(kind, { user: { sub: "ann" } }))(), protocol);
      const [id, userId] = await client.invoke("whoAmI");
      client.on("question", () => "yes");
      expect([userId, await client.invoke("ask", id, "?")]).toEqual(["ann", "yes"]);
      expect(await client.invoke("echo", "é".repeat(300_000))).toBe("é".repeat(300_000));
      expect(await collect(client.stream("count", 20_000))).toEqual(range(20_000, 1));
    },
  );

  test.each([
    ["handshakeTimeoutMs", { handshakeTimeoutMs: 30 }, ""],
    ["clientTimeoutMs", { clientTimeoutMs: 30 }, HANDSHAKE + record({ type: 6 })],
    ["maxMessageBytes", { maxMessageBytes: 10 }, HANDSHAKE + record(call("1", "nothing"))],
    [
      "needs a signed-in user",
      {
        hubClass: class Private extends TestHub {
          static authorize = true;
        },
      },
      HANDSHAKE,
    ],
  ])("ends with the reason: %s", async (reason, options, input) => {
    const socket = (await serveStreams(kind, options))();
    socket.write(input);
    expect(await text(socket)).toContain(reason);
  });
});
