import { bytes, Hub, method, stream } from "hubwire";
import { of } from "rxjs";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { collect, watch } from "../support/clients.js";
import { latch, range } from "../support/inbox.js";
import { serve } from "../support/server.js";

async function returning(value, protocol, declared = method()) {
  class Giver extends Hub {
    static methods = { give: declared };
    give() {
      return value;
    }
  }
  const app = await serve(Giver);
  return { app, client: await app.connect({ protocol }) };
}

describe.each(["json", "messagepack"])("over %s", (protocol) => {
  const given = async (value) => (await returning(value, protocol)).client.invoke("give");

  test("a Map arrives as an object, whatever its keys", async () => {
    const map = new Map([7, -1.5, 8n, 2n ** 60n + 1n, true, new Date(0), "Text"].map((key, at) => [key, at]));
    const object = { 7: 0, "-1.5": 1, 8: 2, "1152921504606846977": 3, true: 4, "1970-01-01T00:00:00.000Z": 5, Text: 6 };
    const { app, client } = await returning(map.set(9, undefined), protocol);
    expect(await client.invoke("give")).toEqual(object);
    const pushed = new Promise((resolve) => client.on("map", resolve));
    await app.hub.clients.all.send("map", map);
    expect(await pushed).toEqual(object);
    await expect(given(new Map([[{}, 1]]))).rejects.toThrow();
  });

  test("a date keeps its milliseconds, and an Error arrives empty", async () => {
    const date = protocol === "json" ? "1970-01-01T00:00:00.000Z" : new Date(0);
    const errors = [new Error("secret"), Object.assign(new Error("secret"), { code: 7 })];
    expect(await given([new Date(0), ...errors])).toEqual([date, {}, { code: 7 }]);
  });

  test("a document is a value, whatever its methods", async () => {
    expect(await given({ id: 1, subscribe() {}, pipe() {} })).toEqual({ id: 1 });
    expect(await given({ async *[Symbol.asyncIterator]() {}, toJSON: () => ({ id: 2 }) })).toEqual({ id: 2 });
    await expect(given(of(1))).rejects.toThrow();
  });

  test("a declared stream needs only subscribe", async () => {
    const observable = {
      subscribe(observer) {
        observer.next(1);
        observer.complete();
      },
    };
    const { client } = await returning(observable, protocol, method().streams());
    expect(await collect(client.stream("give"))).toEqual([1]);
  });
});

describe("matching case", () => {
  async function taken(schema, value) {
    let result;
    class Taker extends Hub {
      static methods = { take: method(schema) };
      take(argument) {
        result = argument;
      }
    }
    await (await (await serve(Taker)).connect({ protocol: "messagepack" })).invoke("take", value);
    return result;
  }

  const patch = (lib, object = lib.object) =>
    object({
      title: lib.optional(lib.string()),
      note: lib.optional(lib.string()),
      byName: lib.optional(lib.record(lib.string(), object({ urlValue: lib.optional(lib.number()) }))),
      extra: lib.optional(lib.any()),
    });

  test.each([
    ["zod 4", patch(z)],
    ["zod 4 behind a pipe", z.any().pipe(patch(z))],
    ["zod/mini", patch(mini)],
    ["zod 3", patch(z3)],
    ["strict zod 3", patch(z3, z3.strictObject)],
    ["Valibot", patch(v)],
    ["strict Valibot", patch(v, v.strictObject)],
  ])("respells optional properties and no data, with %s", async (_library, schema) => {
    const names = ["Title", "title", "Then", "Constructor", ...range(100).map((index) => `Key${index}`)];
    const byName = (item) => Object.fromEntries(names.map((name) => [name, item]));
    const result = await taken(schema, { Title: "a", Note: null, ByName: byName({ URLValue: 1 }), Extra: { Kept: 1 } });
    expect(result).toEqual({ title: "a", byName: byName({ urlValue: 1 }), extra: { Kept: 1 } });
    expect(Object.getOwnPropertyNames(result.extra)).toEqual(["Kept"]);
  });

  test("keeps both of two keys that differ only in case", async () => {
    expect(await taken(z.looseObject({ id: z.int() }), { Id: 1, ID: 2 })).toEqual({ id: 1, ID: 2 });
  });

  test("keeps the keys of a dictionary that might have been an object", async () => {
    const schema = z.union([z.record(z.string(), z.int()), z.object({ title: z.string() })]);
    expect(await taken(schema, { Title: 1 })).toEqual({ Title: 1 });
    expect(await taken(schema, { Title: "a" })).toEqual({ title: "a" });
  });

  test("refuses a dictionary's keys rather than change them", async () => {
    const schema = v.record(v.pipe(v.string(), v.regex(/^[a-z]/)), v.number());
    await expect(taken(schema, { Upper: 1 })).rejects.toThrow("at Upper");
  });
});

test("bytes() inside another library's schema is refused at once", () => {
  expect(() => method(z3.object({ data: bytes() }))).toThrow("A zod 3 schema cannot hold bytes()");
  expect(() => method(stream(z3.array(z3.object({ data: bytes().optional() }))))).toThrow("cannot hold bytes()");
  expect(() => method(v.object({ data: bytes() }))).toThrow("A Valibot schema cannot hold bytes()");
  expect(method(z3.object({ name: z3.string() }), bytes(), mini.object({ data: bytes() })).params).toHaveLength(3);
});

test("a derived hub keeps its base's methods only by spreading them", async () => {
  class Base extends Hub {
    static methods = { first: method() };
    first() {
      return 1;
    }
    second() {}
  }
  class Replacing extends Base {
    static methods = { second: method() };
  }
  class Spreading extends Base {
    static methods = { ...Base.methods, second: method() };
  }
  await expect((await (await serve(Replacing)).connect()).invoke("first")).rejects.toThrow("Method does not exist");
  expect(await (await (await serve(Spreading)).connect()).invoke("first")).toBe(1);
});

test("a generator that is cancelled before its first step never starts", async () => {
  const steps = [];
  const [entered, cancelled] = [latch(), latch()];
  class Late extends Hub {
    static methods = { items: method(), steps: method() };
    async *items() {
      try {
        yield steps.push("started");
      } finally {
        steps.push("finally");
      }
    }
    steps() {
      return steps;
    }
  }
  async function holdUntilCancelled({ method: name, context }, next) {
    const result = await next();
    if (name !== "items") return result;
    context.signal.addEventListener("abort", cancelled.open);
    entered.open();
    await cancelled;
    return result;
  }
  const client = await (await serve(Late, { filters: [holdUntilCancelled] })).connect();
  const items = watch(client.stream("items"));
  await entered;
  items.cancel();
  await cancelled;
  expect(await client.invoke("steps")).toEqual([]);
});
