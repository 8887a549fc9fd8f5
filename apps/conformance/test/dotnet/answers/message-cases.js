import { setTimeout as delay } from "node:timers/promises";
import { call, HANDSHAKE, RS, record } from "../../support/wire.js";
import { framed, negotiated, packed, Socket, talk } from "./probe.js";

const named = (prefix, table, toCase) =>
  Object.entries(table).map(([name, value]) => [`${prefix}: ${name}`, toCase(value)]);
const streamCall = (...parts) => ({ ...call(...parts), type: 4 });
const uploading = (message, ...streamIds) => ({ ...message, streamIds });
const item = (invocationId, value) => ({ type: 2, invocationId, item: value });
const end = (invocationId, more) => ({ type: 3, invocationId, ...more });
const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)]);

const handshakes = {
  json: HANDSHAKE,
  "a name in another case": record({ protocol: "JSON", version: 1 }),
  "version 0": record({ protocol: "json", version: 0 }),
  "version 2": record({ protocol: "json", version: 2 }),
  "version 3": record({ protocol: "json", version: 3 }),
  "extra properties": record({ more: [1], version: 1, protocol: "json" }),
  "a message behind it": HANDSHAKE + record(call("1", "add", 1, 2)),
  "in a binary frame": Buffer.from(HANDSHAKE),
  "an unknown protocol": record({ protocol: "xml", version: 1 }),
  "no version": record({ protocol: "json" }),
  "no protocol": record({ version: 1 }),
  "a version in quotes": record({ protocol: "json", version: "1" }),
  "not JSON": `hello${RS}`,
  "an array": `[]${RS}`,
  "a byte-order mark": `\ufeff${HANDSHAKE}`,
  "too long": "x".repeat(40_000),
};

/** Steps over JSON. A number waits for that many messages. */
const json = {
  "a call": [call("1", "add", 1, 2)],
  "a name in another case": [call("1", "FAIL")],
  "a void method": [call("1", "nothing")],
  "a null result": [call("1", "echo", null)],
  "text that needs escapes": [call("1", "echo", 'é"<\\\n\x1e')],
  "no id": [call(undefined, "fail"), call(undefined, "missing"), call(undefined, "add", 1, 2)],
  "an empty id": [call("", "fail")],
  "an empty target": [call("1", "")],
  "an unknown method": [call("1", "missing")],
  "a hook as a method": [call("1", "OnConnectedAsync")],
  "too few arguments": [call("1", "add", 1)],
  "too many arguments": [call("1", "add", 1, 2, 3)],
  "an argument of the wrong type": [call("1", "add", 1, "two")],
  "a fraction for an integer": [call("1", "add", 1, 2.5)],
  "null for an integer": [call("1", "add", 1, null)],
  "a method for signed-in users": [call("1", "signedIn")],
  "a plain call to a stream": [call("1", "count", 1)],
  "a stream call to a plain method": [streamCall("1", "add", 1, 2), 1],
  "too few uploads": [call("1", "sum"), 1],
  "too many uploads": [uploading(call("1", "sum"), "a", "b"), 1],
  "an upload to a method without one": [uploading(call("1", "nothing"), "a"), 1],
  "a HubError": [call("1", "fail")],
  "an exception": [call("1", "crash")],
  "a plain id used twice": [call("1", "add", 1, 1), call("1", "add", 2, 2)],
  "a stream": [streamCall("1", "count", 2), 3],
  "an empty stream": [streamCall("1", "count", 0), 1],
  "a stream that throws": [streamCall("1", "countThenFail"), 2],
  "a stream that is null": [streamCall("1", "notAStream"), 1],
  "a stream id used twice": [streamCall("1", "forever"), 1, streamCall("1", "count", 1), 1],
  "cancelling a stream": [streamCall("1", "forever"), 1, { type: 5, invocationId: "1" }, 2],
  "cancelling an unknown id": [{ type: 5, invocationId: "9" }],
  "an upload": [uploading(call("1", "sum"), "a"), item("a", 1), item("a", 2), end("a"), 1],
  "an upload that fails": [uploading(call("1", "sum"), "a"), end("a", { error: "Disk gone." }), 1],
  "an upload that ends with a result": [uploading(call("1", "sum"), "a"), end("a", { result: 5 }), 1],
  "an upload item of the wrong type": [uploading(call("1", "sum"), "a"), item("a", "x"), 1],
  "upload items after the method": [uploading(call("1", "first"), "a"), item("a", 1), 1, item("a", 2), end("a")],
  "an item for an unknown stream": [item("z", 1)],
  "an item before its id, for an unknown stream": [{ type: 2, item: 1, invocationId: "z" }],
  "a Completion for nothing": [end("z", { result: 1 })],
  "a call to the caller": [call("1", "tell", "caller", [], "hi")],
  "an unknown connection": [call("1", "tell", "client", ["gone"], "hi"), call("2", "join", "gone", "g")],
  "an empty group name": [call("1", "tell", "groups", [""], "hi")],
  "asking an unknown connection": [call("1", "ask", "gone", "?"), 1],
  "a ping": [{ type: 6 }],
  "a Close": [{ type: 7 }, 2],
  "a Close with an error": [{ type: 7, error: "Bye." }, 2],
  abort: [call(undefined, "abort"), 2],
  "Ack and Sequence when not negotiated": [
    { type: 8, sequenceId: 5 },
    { type: 9, sequenceId: 5 },
  ],
  "an unknown type": [{ type: 42 }],
  "an oversized message": [call("1", "echo", "x".repeat(40_000)), 2],
  "two messages in a frame": [record(call("1", "add", 1, 1)) + record(call("2", "add", 2, 2))],
  "a message over two frames": ['{"type":1,"invocationId":"1",', `"target":"add","arguments":[1,2]}${RS}`],
  "a binary frame": [Buffer.from(record(call("1", "add", 1, 2)))],
  "fields in another order": [{ arguments: [1, 2], target: "add", invocationId: "1", type: 1 }],
  "unknown fields and headers": [{ ...call("1", "add", 1, 2), more: { a: [1] }, headers: { a: "b" } }],
  "a repeated field": [`{"type":1,"invocationId":"0","invocationId":"1","target":"nothing","arguments":[]}${RS}`],
  "white space around a message": [`\n ${JSON.stringify(call("1", "nothing"), null, 2)}\r\n${RS}`],
  "bytes after the closing brace": [`${JSON.stringify(call("1", "nothing"))}junk${RS}`, 1],
  "nesting of 60": [call("1", "echo", nested(60))],
  "nesting of 70": [call("1", "echo", nested(70)), 1],
  ...Object.fromEntries(
    Object.entries({
      "bad JSON": `{oops${RS}`,
      "an empty record": RS,
      "an array": `[]${RS}`,
      "no type": {},
      "a type in another case": { Type: 6 },
      "a type in quotes": { type: "6" },
      "no target": { type: 1, arguments: [] },
      "a null target": call("1", null),
      "no arguments": { type: 1, invocationId: "1", target: "nothing" },
      "arguments that are no array": { ...call("1", "nothing"), arguments: {} },
      "a stream call without an id": streamCall(undefined, "count", 1),
      "an item without an id": { type: 2, item: 1 },
      "a Completion without an id": { type: 3 },
      "a Cancel without an id": { type: 5 },
      "an Ack without an id": { type: 8 },
      "a header that is no string": { ...call("1", "nothing"), headers: { a: 1 } },
      "a flag that is no boolean": { type: 7, allowReconnect: "yes" },
      "both result and error": end("z", { result: 1, error: "x" }),
    }).map(([name, message]) => [name, [message, 2]]),
  ),
  "a numeric id": [call(1, "nothing"), 1],
  "a null id": [call(null, "nothing")],
  "null arguments": [{ ...call("1", "nothing"), arguments: null }, 1],
  "null streamIds": [{ ...call("1", "nothing"), streamIds: null }, 1],
  "null headers": [{ ...call("1", "nothing"), headers: null }, 1],
  "a null error": [end("z", { result: 1, error: null })],
  "a null result beside an error": [end("z", { result: null, error: "x" })],
  "an item without its value": [{ type: 2, invocationId: "z" }],
};

const messagePack = {
  "a call": [packed([1, {}, "1", "add", [1, 2], []])],
  "five elements": [packed([1, {}, "1", "add", [1, 2]])],
  "extra elements": [packed([1, {}, "1", "add", [1, 2], [], "more"])],
  "wide integers": [framed(Buffer.from("95d20000000180a131a361646492d30000000000000001cd0002", "hex"))],
  "a nil or empty id": [packed([1, {}, null, "fail", []]), packed([1, {}, "", "fail", []])],
  "a void method": [packed([1, {}, "1", "nothing", []])],
  "an error": [packed([1, {}, "1", "fail", []])],
  "a call to the caller": [packed([1, {}, "1", "tell", ["caller", [], "hi"]])],
  "a stream": [packed([4, {}, "1", "count", [1]]), 2],
  "an upload": [packed([1, {}, "1", "sum", [], ["a"]]), packed([2, {}, "a", 5]), packed([3, {}, "a", 2]), 1],
  "bytes and a date": [packed([1, {}, "1", "echo", [[Uint8Array.of(1), new Date(1_700_000_000_123)]]])],
  "a ping": [packed([6])],
  "a Close of two elements": [packed([7, null]), 2],
  "an unknown type": [packed([42])],
  "a target that is no string": [packed([1, {}, "1", 5, []]), 2],
  "a nil target": [packed([1, {}, "1", null, []]), 2],
  "an empty stream id": [packed([1, {}, "1", "sum", [], [""]]), 2],
  "headers that are no map": [packed([1, 5, "1", "nothing", []]), 2],
  "streamIds that are no array": [packed([1, {}, "1", "nothing", [], 5]), 2],
  "an unknown result kind": [packed([3, {}, "z", 4]), 2],
  "a length over 2 GB": [Buffer.of(0xff, 0xff, 0xff, 0xff, 0x7f), 2],
  "no array": [packed("hello"), 2],
  "arguments that are no array": [packed([1, {}, "1", "nothing", 5]), 1],
  "an empty header value": [packed([1, { a: "" }, "1", "nothing", []]), 1],
  "a repeated header": [framed(Buffer.from("950182a161a162a161a163a131a76e6f7468696e6790", "hex")), 1],
};

/** The server asks its own caller; `answer` gives the Completion's fields. */
const asking = (answer) => async (origin) => {
  const { address, connectionId } = await negotiated(`${origin}/hub`);
  const peer = await Socket.open(address);
  peer.socket.on("message", (data) => {
    const id = `${data}`.match(/"invocationId":"([^"]+)","target":"question"/)?.[1];
    if (id) peer.send(end(id, answer));
  });
  peer.send(HANDSHAKE, call("1", "ask", connectionId, "?"));
  return [...(await peer.hear(3)), ...(await peer.finish())];
};

/** What `onDisconnected` is given when the connection ends by `leave`. */
const leaving = (leave) => async (origin) => {
  const { address, connectionId } = await negotiated(`${origin}/hub`);
  const watcher = await Socket.open(address);
  watcher.send(HANDSHAKE, call("1", "nothing"));
  await watcher.hear(2);
  const peer = await Socket.open(`${origin}/hub?watcher=${connectionId}`);
  peer.send(HANDSHAKE, call("1", "nothing"));
  await peer.hear(2);
  leave(peer);
  return watcher.hear(1).finally(() => watcher.socket.close());
};

/** Two answered calls on a stateful connection, then `play`. */
const stateful =
  (play, { version = 2, keep } = {}) =>
  async (origin) => {
    const { address } = await negotiated(`${origin}/hub`, "useStatefulReconnect=true");
    const first = await Socket.open(address, { keep });
    first.send({ protocol: "json", version }, { type: 6 }, call("1", "add", 1, 1), call("2", "add", 2, 2));
    await first.hear(3, (event) => event.includes('"result":4'));
    const resume = async (count, ...messages) => {
      const second = await Socket.open(address);
      if (typeof second === "number") return second;
      const heard = await second.hear(count);
      second.send(...messages);
      return [...heard, ...(await second.finish())];
    };
    return play(first, resume).finally(() => first.socket.terminate());
  };
/** The pause lets the server notice the loss, which nothing on the wire shows. */
const afterLoss = (first, ms = 500) =>
  delay(200)
    .then(() => first.socket.terminate())
    .then(() => delay(ms));

export const messageCases = Object.fromEntries([
  ...named("handshake", handshakes, (input) => async (origin) => {
    const peer = await Socket.open(`${origin}/hub`);
    peer.send(input);
    const [reply] = await peer.hear(1);
    return [reply, ...(await (reply === "{}" ? peer.finish() : peer.hear(1)))];
  }),
  ...named("json", json, (steps) => (origin) => talk(`${origin}/hub`, steps)),
  ...named(
    "messagepack",
    messagePack,
    (steps) => (origin) => talk(`${origin}/hub`, steps, { protocol: "messagepack" }),
  ),
  ...named(
    "detailed",
    {
      "an exception": [call("1", "crash")],
      "too few arguments": [call("1", "add", 1)],
      "a wrong type": [call("1", "add", 1, "x")],
    },
    (steps) => (origin) => talk(`${origin}/detailed`, steps),
  ),
  ...named(
    "onConnected",
    { greets: "hello", refuses: "refuse", throws: "crash" },
    (greet) => (origin) => talk(`${origin}/hub?greet=${greet}`, [1]),
  ),
  ...named(
    "client result",
    { "a value": { result: "Yes." }, null: { result: null }, "an error": { error: "No." }, neither: {} },
    asking,
  ),
  ...named(
    "onDisconnected after",
    {
      "a Close": (peer) => peer.send({ type: 7 }),
      "a Close with an error": (peer) => peer.send({ type: 7, error: "Bye." }),
      abort: (peer) => peer.send(call(undefined, "abort")),
      "a parse error": (peer) => peer.send(`{${RS}`),
      "a close frame": (peer) => peer.socket.close(1000),
      "a lost socket": (peer) => peer.socket.terminate(),
      "half a message": (peer) => peer.socket.send("{", () => peer.socket.close(1000)),
    },
    leaving,
  ),
  ...Object.entries({
    "handshake: messagepack": async (origin) => {
      const peer = await Socket.open(`${origin}/hub`);
      peer.send({ protocol: "messagepack", version: 1 });
      return [...(await peer.hear(1)), ...(await peer.finish(true))];
    },
    "handshake: none in time": async (origin) => (await Socket.open(`${origin}/brief`)).hear(2),
    "lifetime: an idle client is pinged": (origin) => talk(`${origin}/brief`, [1], { keep: [6] }),
    "lifetime: a client that pinged and fell silent": (origin) => talk(`${origin}/brief`, [{ type: 6 }, 2]),
    "lifetime: a client that never pings": (origin) => talk(`${origin}/brief`, [4], { keep: [6], autoPong: false }),
    "stateful: an Ack for what arrived": stateful(
      async (first) => {
        for (;;) {
          const [event = "no Ack"] = await first.hear(1);
          if (!event.includes('"sequenceId":1')) return event;
        }
      },
      { keep: [8] },
    ),
    "stateful: a resume replays all": stateful((first, resume) => afterLoss(first).then(() => resume(3))),
    "stateful: a resume replays what is unconfirmed": stateful(async (first, resume) => {
      first.send({ type: 8, sequenceId: 1 });
      return afterLoss(first).then(() => resume(2));
    }),
    "stateful: a resume with all confirmed": stateful(async (first, resume) => {
      first.send({ type: 8, sequenceId: 2 });
      return afterLoss(first).then(() => resume(1));
    }),
    "stateful: repeats are dropped": stateful((first, resume) =>
      afterLoss(first).then(() =>
        resume(3, { type: 9, sequenceId: 2 }, call("2", "add", 2, 2), call("3", "add", 3, 3)),
      ),
    ),
    "stateful: a new socket replaces a live one": stateful((_first, resume) => resume(3)),
    "stateful: a resume comes too late": stateful((first, resume) => afterLoss(first, 6000).then(() => resume(1))),
    "stateful: no resume after a close frame": stateful(async (first, resume) => {
      first.socket.close(1000);
      return delay(1500).then(() => resume(1));
    }),
    "stateful: no resume after version 1": stateful((first, resume) => afterLoss(first, 1500).then(() => resume(1)), {
      version: 1,
    }),
    "stateful: a Sequence from the future": stateful(async (first) => {
      first.send({ type: 9, sequenceId: 9 });
      return first.hear(2);
    }),
    "stateful: an Ack from the future": stateful(async (first) => {
      first.send({ type: 8, sequenceId: 9 });
      return first.finish();
    }),
  }),
]);
