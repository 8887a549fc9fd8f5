import { expect, test } from "vitest";
import { HandshakeReader, handshakeResponse, jsonProtocol } from "../src/index.ts";
import { readAll } from "./read-all.ts";

const call = { type: 1, target: "m", arguments: [] };

test.each([
  ["null fields", '{"type":1,"target":"m","invocationId":null,"arguments":null,"streamIds":null,"headers":null}', call],
  ["unknown fields", '{"extra":[1],"arguments":[],"target":"m","type":1}', call],
  ["a numeric id", '{"type":1,"invocationId":7,"target":"m","arguments":[]}', { ...call, invocationId: "7" }],
  ["pretty printing and a byte-order mark", `\ufeff${JSON.stringify(call, null, 2)}\r\n`, call],
  ["a null error", '{"type":3,"invocationId":"a","result":1,"error":null}', { type: 3, invocationId: "a", result: 1 }],
  [
    "a null result",
    '{"type":3,"invocationId":"a","result":null,"error":"x"}',
    { type: 3, invocationId: "a", error: "x" },
  ],
  ["an item left out", '{"type":2,"invocationId":"a"}', { type: 2, invocationId: "a", item: null }],
  ["a type from the future", `{"type":99}\x1e\n${JSON.stringify(call)}`, call],
])("accepts %s", (_name, json, message) => {
  expect(readAll(jsonProtocol, `${json}\x1e\n`)).toEqual([message]);
});

test("leaves absent fields out, and never writes headers", () => {
  expect(jsonProtocol.encode({ type: 7, allowReconnect: false })).toBe('{"type":7}\x1e');
  expect(jsonProtocol.encode({ ...call, headers: { Authorization: "secret" } })).toBe(`${JSON.stringify(call)}\x1e`);
});

test("the handshake hands on the bytes behind it", () => {
  const reader = new HandshakeReader();
  reader.push(Buffer.from('{"protocol":"json","version":0}'));
  expect(reader.next()).toBeUndefined();
  expect(reader.lacksSeparator).toBe(true);
  reader.push(Buffer.from("\x1erest"));
  expect(reader.next()).toEqual({ protocol: "json", version: 0 });
  expect(reader.takeRest().toString()).toBe("rest");
  expect(handshakeResponse()).toBe("{}\x1e");
});

test.each(["latin1", "utf16le"])("refuses text in %s, rather than misreading it", (encoding) => {
  const bytes = Buffer.from('{"type":2,"invocationId":"a","item":"café"}\x1e', encoding);
  expect(() => readAll(jsonProtocol, bytes)).toThrow("not valid UTF-8");
});
