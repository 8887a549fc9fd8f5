import { Parser } from "@asyncapi/parser";
import { bytes, Hub, method, stream } from "hubwire";
import { asyncApi } from "hubwire/inspector";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { createHubs } from "../support/server.js";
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
  expect(fieldsOf("opaque").arguments.items[0]).toEqual({});
  expect(operations).toMatchObject({
    "ShopHub.price": { action: "receive", description: "In cents.", "x-signalr": { authorize: "anybody" } },
    "ShopHub.watch": { "x-signalr": { streams: true, authorize: "user" } },
    "ShopHub.total": { "x-signalr": { authorize: "policy" } },
    "ShopHub.client.sold": { action: "send" },
  });
});
