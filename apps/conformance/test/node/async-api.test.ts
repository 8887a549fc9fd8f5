import { Parser } from "@asyncapi/parser";
import Ajv from "ajv";
import { bytes, Hub, method, stream } from "hubwire";
import { asyncApi } from "hubwire/inspector";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { connect, watch } from "../support/clients.js";
import { mapOddHub, storeHubs } from "../support/contracts.js";
import { createHubs } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { TestHub } from "../support/test-hub.js";

const tree = z.object({ name: z.string(), children: z.array(z.lazy(() => tree)) });

class ShopHub extends Hub {
  static clientMethods = { sold: method(z.int()), confirm: method(z.string()).returns(z.boolean()) };
  static methods = {
    price: method(z.string(), z.int().optional()).returns(z.number()).describe("In cents."),
    watch: method().streams().returns(z.string()).authorize(),
    total: method(stream(z.int())).authorize(() => true),
    plant: method(tree).returns(tree),
    opaque: method(v.string(), bytes(), z.date()),
  };
  price() {}
  async *watch() {}
  total() {}
  plant() {}
  opaque() {}
}

function describeHubs() {
  const hubs = createHubs();
  hubs.map("/shops/:shop", ShopHub);
  hubs.map("/test", TestHub);
  return asyncApi(hubs, { title: "Shop", version: "2.0.0" });
}

test("the official parser accepts the document", async () => {
  const { document, diagnostics } = await new Parser().parse(JSON.stringify(describeHubs()));
  expect(diagnostics.filter(({ severity }) => severity === 0)).toEqual([]);
  expect(document.info().title()).toBe("Shop");
  expect(document.channels().map((channel) => channel.address())).toEqual(["/shops/{shop}", "/test"]);
});

test("it describes arguments, results, streams, uploads, client methods and who may call", () => {
  const { channels, operations } = describeHubs();
  const fieldsOf = (name) => channels.ShopHub.messages[name].payload.properties;
  expect(fieldsOf("price").arguments).toMatchObject({ items: [{ type: "string" }, {}], minItems: 1, maxItems: 2 });
  expect(fieldsOf("price.completion").result).toMatchObject({ type: "number" });
  expect(fieldsOf("watch.item").item).toMatchObject({ type: "string" });
  expect(fieldsOf("total.upload").item).toMatchObject({ type: "integer" });
  expect(fieldsOf("confirm.completion").result).toMatchObject({ type: "boolean" });
  expect(fieldsOf("opaque").arguments.items[0]).toEqual({ title: "arg1" });
  expect(operations).toMatchObject({
    "ShopHub.price": { action: "receive", description: "In cents.", "x-signalr": { authorize: "anybody" } },
    "ShopHub.watch": { "x-signalr": { streams: true, authorize: "user" } },
    "ShopHub.total": { "x-signalr": { authorize: "policy" } },
    "ShopHub.client.sold": { action: "send" },
  });
});

/** The document's schema for what a method of this table's hub takes or gives. */
function describeTable(methods) {
  class TableHub extends Hub {
    static methods = methods;
  }
  for (const name of Object.keys(methods)) TableHub.prototype[name] = () => {};
  const hubs = createHubs();
  hubs.map("/table", TableHub);
  const { channels, components } = asyncApi(hubs);
  const fields = (name) => channels.TableHub.messages[name].payload.properties;
  return {
    schemas: components.schemas,
    takes: (name) => fields(name).arguments.items,
    gives: (name) => fields(`${name}.completion`).result,
  };
}

test("each parameter has its name, from the method or from named", () => {
  const { operations, channels } = asyncApi(storeHubs());
  const namesOf = (key) => operations[`StoreHub.${key}`]["x-signalr"].parameters.map(({ name }) => name);
  expect(["price", "total", "grow", "client.shipped"].map(namesOf)).toEqual([
    ["article", "quantity"],
    ["start", "lines", "extras"],
    ["arg1"],
    ["order", "daysLeft"],
  ]);
  expect(channels.StoreHub.messages.price.payload.properties.arguments.items).toMatchObject([
    { title: "article" },
    { title: "quantity" },
  ]);
  for (const names of [["a"], ["a", "a"], ["a", ""], ["a", "b", "c"]]) {
    expect(() => method(z.int(), z.int()).named(...names)).toThrow("a different name for each of the 2 parameters");
  }
});

test("values are described as JSON sends them", () => {
  const all = [z.date(), mini.date(), bytes(), z.uint64(), z.map(z.string(), z.set(z.bigint()))];
  const { takes, gives } = describeTable({ all: method(...all).returns(z.tuple(all)) });
  const expected = [
    { type: "string", format: "date-time" },
    { type: "string", format: "date-time" },
    { type: "string", contentEncoding: "base64" },
    { type: "integer", format: "uint64" },
    { type: "object", additionalProperties: { type: "array", items: { type: "integer", format: "int64" } } },
  ];
  expect([takes("all"), gives("all").items]).toMatchObject([expected, expected]);
});

test("a named schema stands once, and two that differ get different keys", () => {
  const [one, other] = [z.object({ a: z.int() }).meta({ id: "Thing" }), z.string().meta({ id: "Thing" })];
  const folder = z.object({ inside: z.lazy(() => z.map(z.string(), folder)) }).meta({ id: "Folder" });
  const { schemas, takes, gives } = describeTable({
    first: method(one, other, folder).returns(z.map(z.string(), one)),
    second: method(z.array(one)).returns(folder),
  });
  const $ref = "#/components/schemas/Thing";
  expect(Object.keys(schemas).sort()).toEqual(["Folder", "Thing", "ThingInput"]);
  expect([takes("first")[0].allOf[0], gives("first").additionalProperties, takes("second")[0].items]).toEqual([
    { $ref },
    { $ref },
    { $ref },
  ]);
  expect(schemas.Folder.properties.inside.additionalProperties).toEqual({ $ref: "#/components/schemas/Folder" });
});

test("a schema with defaults has an input of its own, and a default that is made anew is left out", () => {
  const fields = {
    id: z.uuid().default(() => crypto.randomUUID()),
    at: z.date().default(() => new Date()),
    size: z.int().default(3),
  };
  const order = z.object(fields).meta({ id: "Order" });
  const { schemas } = describeTable({ place: method(order), find: method().returns(order) });
  expect([schemas.Order.required, schemas.OrderInput.required]).toEqual([["id", "at", "size"], undefined]);
  expect(Object.values(schemas.OrderInput.properties).map((property) => property.default)).toEqual([
    undefined,
    undefined,
    3,
  ]);
});

test("what a real hub takes and sends over JSON fits the document", async () => {
  const hubs = storeHubs();
  const { channels, components } = asyncApi(hubs);
  const { port } = (await hubs.listen(0, "127.0.0.1")).address();
  const client = await connect(`http://127.0.0.1:${port}/store`);
  function fits(message, field, value) {
    const schema = channels.StoreHub.messages[message].payload.properties[field];
    return new Ajv({ strict: false, validateFormats: false }).validate({ ...schema, components }, value);
  }
  const line = { article: "tea", quantity: 2 };
  const order = {
    ...{ id: crypto.randomUUID(), serial: 7, placedAt: new Date().toISOString(), shippedAt: null, label: "AQI=" },
    ...{ status: "open", lines: [line], stock: { tea: { onShelf: 1 } }, byShelf: { 3: "tea" }, tags: ["gift"] },
    payment: { kind: "cash", change: 0.5 },
  };
  for (const [name, ...args] of [["echo", order], ["find"], ["find", null], ["add", line, crypto.randomUUID()]]) {
    const result = await client.invoke(name, ...args);
    expect([fits(name, "arguments", args), fits(`${name}.completion`, "result", result)], name).toEqual([true, true]);
  }
  const [entries, members] = [watch(client.stream("watch", 1)), watch(client.stream("enter", "shop"))];
  const items = await entries.take(3);
  expect(items.map((item) => item.kind && fits("watch.item", "item", item))).toEqual([true, true, true]);
  expect(fits("enter.item", "item", await members.next())).toBe(true);
  expect(fits("watch.item", "item", { ...items[1], value: "no line" })).toBe(false);
  expect(fits("echo.completion", "result", { ...order, stock: { tea: 1 } })).toBe(false);
});

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.RUNS ?? 2) }, (_, n) => FIRST_SEED + n);

test.each(SEEDS)("no generated schema makes the document invalid (seed %i)", SLOW, async (seed) => {
  const { document, diagnostics } = await new Parser().parse(
    JSON.stringify(asyncApi(mapOddHub(createHubs(), seed, 45))),
  );
  expect(
    diagnostics.filter(({ severity }) => severity === 0).map(({ message, path }) => `${path.join("/")}: ${message}`),
  ).toEqual([]);
  expect(document.operations()).toHaveLength(90);
});
