// Classic SignalR: hubs and a PersistentConnection, with every action on every transport.
import assert from "node:assert/strict";
import { createParser } from "eventsource-parser";
import fc from "fast-check";
import { call, damage, damaged, junk, rarely, stepsOf, withOwnId } from "./inputs.js";
import { rawData } from "./raw.js";
import { briefly, twist } from "./visitor.js";

const toJson = (value) => JSON.stringify(value, (_key, each) => (typeof each === "bigint" ? Number(each) : each));
const transport = fc.constantFrom("webSockets", "serverSentEvents", "foreverFrame", "longPolling");
const connectionData = fc.constantFrom('[{"name":"testhub"}]', '[{"Name":"TestHub"},{"name":"testhub"}]', "[]", "");

const sendStep = fc.record({
  call,
  raw: rawData,
  fields: rarely(fc.dictionary(fc.constantFrom("H", "M", "A", "I", "S", "h", "__proto__"), junk, { maxKeys: 2 })),
  edit: rarely(damage),
  formEdit: rarely(damage),
});
const requestStep = fc.record({
  action: fc.constantFrom(
    ..."poll poll reconnect reconnect connect start send abort ping negotiate hubs hangUp".split(" "),
  ),
  query: fc.record(
    { messageId: fc.oneof(fc.nat(6), fc.constantFrom("-1", "1e99", "NaN", "0.5", "d-1,2|3", "Infinity")) },
    { requiredKeys: [] },
  ),
  oddQuery: rarely(
    fc.oneof(
      fc.record({ transport }),
      fc.record({ connectionData: fc.oneof(connectionData, junk.map(toJson), fc.constant('[null,{"name":"x"}]')) }),
      fc.dictionary(
        fc.constantFrom("transport", "connectionToken", "clientProtocol", "frameId", "callback", "access_token"),
        fc.oneof(fc.string(), fc.constant("A".repeat(22))),
        { maxKeys: 2 },
      ),
    ),
    4,
  ),
  twist: rarely(twist, 4),
});

export const script = fc.record({
  path: fc.constantFrom("/signalr", "/signalr", "/persistent"),
  query: fc.record({
    transport,
    connectionData,
    clientProtocol: fc.constantFrom("1.2", "1.5", "2.1"),
    access_token: fc.constantFrom("", "ann"),
  }),
  skipped: rarely(fc.constantFrom("connect", "start"), 5),
  steps: stepsOf({ weight: 2, arbitrary: sendStep }, { weight: 1, arbitrary: requestStep }),
  overlaps: fc.boolean(),
});

const checkEnvelope = (text) => assert.equal(typeof JSON.parse(text), "object");

/** Takes a streaming response's body, and checks each envelope in it. */
function streamReader(transport, site) {
  const decoder = new TextDecoder();
  const parser = createParser({ onEvent: ({ data }) => data === "initialized" || site.expect(checkEnvelope, data) });
  let page = "";
  return (chunk) => {
    const text = decoder.decode(chunk, { stream: true });
    if (transport === "serverSentEvents") return parser.feed(text);
    const scripts = (page + text).split("</script>");
    page = scripts.pop();
    for (const each of scripts.filter((script) => !script.startsWith("<!DOCTYPE"))) {
      site.expect((script) => checkEnvelope(/<script>r\(c, (.*)\);$/s.exec(script)[1]), each);
    }
  };
}

export async function play({ path, query: chosen, skipped, steps, overlaps }, visitor) {
  const { ConnectionId, ConnectionToken } = await visitor.negotiate("GET", path, chosen);
  const common = { ...chosen, connectionToken: ConnectionToken, frameId: 1 };
  let socket;

  async function act({ action, query: own, oddQuery, twist }, body) {
    if (action === "hangUp") return visitor.hangUp();
    const [url, query] = [`${path}/${action}`, { ...common, ...own, ...oddQuery }];
    const isReceiving = ["connect", "reconnect", "poll"].includes(action);
    if (isReceiving && query.transport === "webSockets") {
      const opened = await visitor.webSocket(url, query, checkEnvelope, twist);
      if (opened.isOpen()) socket = opened;
      return;
    }
    const isStream = isReceiving && query.transport !== "longPolling";
    const onData = isStream ? streamReader(query.transport, visitor.site) : undefined;
    const method = ["send", "abort", "poll"].includes(action) ? "POST" : "GET";
    const answer = await visitor.request(method, url, query, { body, onData, twist });
    const isJson = answer?.headers["content-type"]?.includes("json") && answer.body.length > 0;
    if (isJson) visitor.site.expect(checkEnvelope, answer.body);
  }

  function send({ call, raw, fields, edit, formEdit }) {
    const A = withOwnId(call.arguments, ConnectionId);
    const hubCall = toJson({ H: "testhub", M: call.target, A, I: call.invocationId, ...fields });
    const data = damaged(path === "/signalr" ? hubCall : raw, edit);
    if (socket?.isOpen() && !formEdit) return socket.send(data, false);
    return act({ action: "send" }, damaged(new URLSearchParams({ data }).toString(), formEdit));
  }

  for (const action of ["connect", "start"]) if (action !== skipped) await briefly(act({ action }));
  for (const step of steps) {
    const done = step.action ? act(step) : send(step);
    if (!overlaps) await briefly(done);
  }
  await (socket ? socket.settle() : briefly(act({ action: "ping" })));
}
