import { createServer } from "node:http";
import express from "express";
import { expect, test } from "vitest";
import { Inbox } from "../support/inbox.js";
import { createHubs, listen } from "../support/server.js";
import { openPolling } from "../support/wire.js";

const JSON_TEXT = Buffer.from('{ "a": {"b": 1} }');
const NOT_UTF8 = Buffer.of(0x61, 0xff, 0xfe);
const keepRaw = (req, _res, bytes) => Object.assign(req, { rawBody: bytes });
const swallow = (req, _res, next) => req.resume().on("end", next);

test.each([
  ["express.json", express.json(), "application/json", JSON_TEXT, false],
  ["express.urlencoded", express.urlencoded(), "application/x-www-form-urlencoded", JSON_TEXT, false],
  ["a text parser, with bytes", express.text({ type: "*/*" }), "application/octet-stream", NOT_UTF8, false],
  ["middleware that keeps nothing", swallow, "text/plain", JSON_TEXT, false],
  ["a parser that keeps rawBody", express.json({ verify: keepRaw }), "application/json", JSON_TEXT, true],
  ["express.text", express.text(), "text/plain", Buffer.from("é ✓"), true],
  ["express.raw", express.raw(), "application/octet-stream", NOT_UTF8, true],
])("behind %s, a POST arrives whole or is refused", async (_name, parser, type, body, arrives) => {
  const [hubs, received] = [createHubs(), new Inbox()];
  hubs.mapConnection("/raw", { onData: (_connection, bytes) => received.push(bytes) });
  const peer = await openPolling(`${await listen(hubs.attach(createServer(express().use(parser, hubs.handler))))}/raw`);
  const answer = await peer.request("POST", { body, headers: { "Content-Type": type } });
  if (arrives) return expect([answer.status, await received.next()]).toEqual([200, body]);
  expect([answer.status, await answer.text()]).toEqual([415, expect.stringContaining("before the parser")]);
  expect(received.items).toEqual([]);
});
