// The two tables of values in docs/migrating/from-aspnet-core.md, row by row.
import { bytes, Hub, method } from "hubwire";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { CLIENT_VERSIONS, runDotnet } from "../support/dotnet.js";
import { serve } from "../support/server.js";

const GUID = "6f9619ff-8b86-d011-b42d-00c04fc964ff";
const TIME = new Date("2026-01-02T03:04:05Z");
const LONG = 2n ** 63n - 1n;

/** For each hub method: its schema, what it gets, and what it sends if that is something else. */
function rowsFor(protocol) {
  const either = (json, messagePack) => (protocol === "json" ? json : messagePack);
  const keyed = (name, key = name) => [z.record(z.string(), z.int()), { [name]: 1 }, new Map([[key, 1]])];
  const offsetSchema = z.union([z.string(), z.tuple([z.date(), z.int()])]);
  const offset = either("2026-01-02T03:04:05-02:30", [TIME, -150]);
  return {
    long: [z.coerce.bigint(), LONG],
    float: [z.number().transform(Math.fround), Math.fround(0.1), 0.1],
    decimal: [z.union([z.number(), z.string()]), either(19.99, "19.99")],
    time: [z.coerce.date(), TIME],
    lastTime: [z.coerce.date(), new Date("9999-12-31T23:59:59.999Z")],
    firstTime: [z.coerce.date(), new Date("0001-01-01T00:00:00Z")],
    noTime: [z.coerce.date().nullable(), null],
    offset: [offsetSchema, offset],
    utcOffset: [offsetSchema, either("2026-01-02T03:04:05+00:00", [TIME, 0]), either(TIME, [TIME, 0])],
    guid: [z.guid(), GUID],
    bytes: [bytes(), Uint8Array.of(1, 2, 255)],
    enum: [z.union([z.int(), z.string()]), either(1, "Green")],
    null: [z.string().optional(), undefined],
    optionalFields: [
      v.partial(v.object({ productCode: v.string(), quantity: v.number() })),
      { productCode: "A-1", quantity: 2 },
    ],
    stringKey: keyed("Upper"),
    intKey: keyed("-7", -7),
    longKey: keyed(String(LONG), LONG),
    doubleKey: keyed("1.5", 1.5),
    boolKey: keyed("True", true),
    guidKey: keyed(GUID),
    enumKey: keyed("Green"),
    timeKey: keyed("2026-01-02T03:04:05.12Z", new Date("2026-01-02T03:04:05.120Z")),
    offsetKey: keyed("2026-01-02T03:04:05-02:30", offset),
  };
}

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([name, row]) => [name, change(row)]));

describe.each(CLIENT_VERSIONS)(".NET client %s", (version) => {
  test.each(["json", "messagepack"])("each value goes both ways over %s", async (protocol) => {
    const rows = rowsFor(protocol);
    const received = {};
    class Values extends Hub {
      static methods = mapValues(rows, ([schema]) => method(schema));
    }
    for (const [name, [, arrives, sent = arrives]] of Object.entries(rows)) {
      Values.prototype[name] = async function (value) {
        received[name] = value;
        await this.clients.caller.send(name, sent);
        return sent;
      };
    }
    const app = await serve(Values, { pascalCaseForDotNet: true });
    const client = runDotnet("Client", version, [app.url, "WebSockets", protocol, "values"]);
    await client.exited;
    expect(JSON.parse(client.output)).toEqual(mapValues(rows, () => "same"));
    expect(received).toStrictEqual(mapValues(rows, ([, arrives]) => arrives));
  });
});
