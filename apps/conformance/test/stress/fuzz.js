// Sends a server damaged bytes, and valid messages in senseless order: node fuzz.js [--seconds 5] [--seed 1]
import assert from "node:assert/strict";
import { once } from "node:events";
import { parseArgs } from "node:util";
import { JsonHubProtocol, NullLogger } from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";
import fc from "fast-check";
import { HubServer, jsonProtocol, messagePackProtocol } from "hubwire";
import { WebSocket } from "ws";
import { TestHub } from "../support/test-hub.js";

const { values } = parseArgs({
  options: { seconds: { type: "string", default: "5" }, seed: { type: "string", default: "1" } },
});

/** Only what the hub's own methods throw may reach the error log. */
const surprises = [];
const ownFaults = /secret|must be well-formed|is not a function|must return an async iterable|disconnected/;
const error = (fields, message) => ownFaults.test(fields.err?.message) || surprises.push({ message, ...fields });
const hubs = new HubServer({
  logger: { debug() {}, info() {}, warn() {}, error },
  maxQueuedCalls: 3,
  maxStreams: 3,
  maxUploadBufferBytes: 100,
  maxSendBufferBytes: 5000,
  clientTimeoutMs: 200,
  disconnectTimeoutMs: 1000,
});
hubs.map("/hub", TestHub);
const url = `127.0.0.1:${(await hubs.listen(0, "127.0.0.1")).address().port}/hub`;

const OWN_ID = "the connection's own id";
const id = fc.constantFrom("1", "2", "3", "__proto__");
const junk = fc.oneof(fc.nat(5), fc.jsonValue({ maxDepth: 2 }), fc.bigInt(-(2n ** 63n), 2n ** 63n));
const sensible = fc.constantFrom(
  ["add", [1, 2]],
  ["count", [50]],
  ["forever", []],
  ["sum", [], 1],
  ["first", [], 1],
  ["double", [], 1],
  ["concat", ["+"], 2],
  ["ask", [OWN_ID, "?"]],
  ["join", [OWN_ID, "g"]],
  ["tell", ["group", ["g"], "x".repeat(900)]],
);
const senseless = fc.tuple(
  fc.constantFrom(...Object.keys(TestHub.methods).filter((name) => name !== "count")),
  fc.array(junk, { maxLength: 3 }),
  fc.nat(2),
);
const call = fc
  .tuple(
    fc.constantFrom(1, 4),
    id,
    fc.oneof(sensible, sensible, senseless),
    fc.array(id, { minLength: 2, maxLength: 2 }),
  )
  .map(([type, invocationId, [target, args, uploads = 0], ids]) => ({
    type,
    invocationId,
    target,
    arguments: args,
    streamIds: ids.slice(0, uploads),
  }));
const message = fc.oneof(
  { weight: 8, arbitrary: call },
  {
    weight: 6,
    arbitrary: fc.record({ type: fc.constantFrom(2, 2, 3, 5), invocationId: id, item: junk, result: junk }),
  },
  { weight: 1, arbitrary: fc.record({ type: fc.constantFrom(6, 6, 7, 8, 9), sequenceId: fc.nat(3) }) },
);
const damage = fc.option(fc.tuple(fc.nat(), fc.uint8Array({ maxLength: 4 })), { freq: 2 });
const step = fc.oneof({ weight: 12, arbitrary: message }, fc.constantFrom("resume", "wait"));
const script = fc.record({
  isBinary: fc.boolean(),
  isStateful: fc.boolean(),
  steps: fc.array(step, { maxLength: 40, size: "max" }),
  damage,
  endsCleanly: fc.boolean(),
});

async function play({ isBinary, isStateful, steps, damage, endsCleanly }) {
  const [ours, official] = isBinary
    ? [messagePackProtocol, new MessagePackHubProtocol()]
    : [jsonProtocol, new JsonHubProtocol()];
  const negotiation = await fetch(`http://${url}/negotiate?negotiateVersion=1&useStatefulReconnect=${isStateful}`, {
    method: "POST",
  });
  const { connectionId, connectionToken } = await negotiation.json();
  const open = () => new WebSocket(`ws://${url}?id=${connectionToken}`).on("error", () => {});
  // Whatever comes back must be fit for the official client.
  const check = (data) =>
    official.parseMessages(isBinary ? new Uint8Array(data).buffer : data.toString(), NullLogger.instance);
  const event = (name) => new Promise((resolve) => socket.once(name, resolve).once("close", resolve));
  const settle = () => {
    if (socket.readyState !== WebSocket.OPEN) return undefined;
    socket.ping();
    return event("pong");
  };

  let socket = open();
  await once(socket, "open");
  socket.send(`{"protocol":"${ours.name}","version":2}\x1e`);
  await once(socket, "message");
  socket.on("message", check);
  for (const [index, step] of steps.entries()) {
    if (socket.readyState !== WebSocket.OPEN) break;
    if (step === "wait") await settle();
    else if (step === "resume") {
      const old = socket;
      socket = open().on("message", check);
      await event("open");
      old.terminate();
    } else {
      const args = step.arguments?.map((value) => (value === OWN_ID ? connectionId : value));
      const bytes = Buffer.from(ours.encode({ ...step, arguments: args }));
      if (damage && damage[0] % steps.length === index) Buffer.from(damage[1]).copy(bytes, damage[0] % bytes.length);
      socket.send(bytes);
    }
  }
  await settle();
  if (endsCleanly) socket.close();
  else socket.terminate();
  assert.deepEqual(surprises, []);
}

/** The readers alone, where far more inputs fit into the time. */
function parse([isBinary, sample, edits]) {
  const protocol = isBinary ? messagePackProtocol : jsonProtocol;
  const bytes = Buffer.from(protocol.encode(sample));
  for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
  const reader = protocol.createReader({ maxMessageBytes: 4096, maxDepth: 8 });
  reader.push(bytes);
  try {
    while (reader.next());
  } catch (thrown) {
    if (thrown.name !== "ProtocolError") throw thrown;
  }
}

const damaged = fc.tuple(fc.boolean(), message, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }));
const deadline = Date.now() + 1000 * Number(values.seconds);
let rounds = 0;
do {
  const seed = 1_000_000 * Number(values.seed) + rounds++;
  fc.assert(fc.property(damaged, parse), { seed, numRuns: 2000 });
  await Promise.all(
    [0, 1, 2, 3].map((lane) =>
      fc.assert(fc.asyncProperty(script, play), { seed: 4 * seed + lane, numRuns: 25, endOnFailure: true }),
    ),
  );
} while (Date.now() < deadline);

for (let tries = 0; hubs.stats().connections + hubs.stats().groups > 0 && tries < 200; tries++) {
  await new Promise((resolve) => setTimeout(resolve, 50));
}
assert.deepEqual([hubs.stats().connections, hubs.stats().groups, surprises], [0, 0, []]);
await hubs.close();
console.log(`No fault in ${rounds * 2000} damaged messages and ${rounds * 100} conversations (seed ${values.seed}).`);
