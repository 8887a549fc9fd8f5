import { createServer } from "node:http";
import { Hub, HubServer, method } from "hubwire";
import { EventChannel } from "hubwire/sse";
import { expect, test } from "vitest";
import { connect } from "../support/clients.js";
import { createHubs, listen } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";

const map = (hubClass, options) => () => new HubServer().map("/hub", hubClass, options);

test.each([
  [{ keepAlive: 5 }, 'Unknown option "keepAlive"'],
  [{ keepAliveMs: -1 }, 'Invalid option "keepAliveMs"'],
  [{ maxMessageBytes: "1mb" }, 'Invalid option "maxMessageBytes"'],
  [{ transports: ["websockets"] }, 'Invalid option "transports"'],
  [{ origins: ["https://app.example/"] }, 'Invalid option "origins": expected an origin'],
  [{ origins: ["*"] }, "give a function"],
  [{ logger: {} }, 'Invalid option "logger"'],
])("the options %j are refused", (options, message) => {
  expect(() => new HubServer(options)).toThrow(message);
  expect(map(TestHub, options)).toThrow(message);
});

test("map refuses a class that disagrees with its table", () => {
  class NoTable extends Hub {
    say() {}
  }
  const withTable = (methods) => Object.assign(class Tabled extends NoTable {}, { methods });
  expect(map(NoTable)).toThrow('has the method "say" but no table');
  expect(map(withTable({ shout: method() }))).toThrow("has no method of that name");
  expect(map(withTable({ say: true }))).toThrow("must be made by method");
  expect(map(withTable({ onConnected: method() }))).toThrow("a name that Hub has taken");
  expect(map(class {})).toThrow("extends Hub");
  expect(() => method(String)).toThrow("must be a schema");
});

test("paths and names must be free, ignoring case", () => {
  const hubs = new HubServer();
  hubs.map("/a", TestHub);
  expect(() => hubs.map("/A/", TestHub, { name: "Other" })).toThrow("mapped already");
  expect(() => hubs.map("/b", TestHub, { name: "testhub" })).toThrow("is taken");
  expect(() => hubs.map("/b", class extends Hub {})).toThrow("name option");
  expect(() => hubs.map("b", TestHub, { name: "B" })).toThrow('must start with "/"');
});

test("create injects dependencies into a new instance for each call, and hubs keep apart", async () => {
  class Counting extends Hub {
    static methods = { next: method() };
    calls = 0;
    constructor(shared) {
      super();
      this.shared = shared;
    }
    next() {
      return [++this.calls, ++this.shared.calls];
    }
  }
  const hubs = createHubs();
  const shared = { calls: 0 };
  const counting = hubs.map("/counting", Counting, { create: () => new Counting(shared) });
  const pushing = hubs.map("/pushing", class Pushing extends Hub {});
  const client = await connect(`${await listen(hubs.attach(createServer(hubs.handler)))}/counting`);
  expect([await client.invoke("next"), await client.invoke("next")]).toEqual([
    [1, 1],
    [1, 2],
  ]);
  await pushing.clients.all.send("message", "wrong hub");
  await counting.clients.all.send("message", "right hub");
  expect(await client.inbox.next()).toBe("right hub");
});

test("extraFilters run inside the server's, and filters that drop one of those are warned of", async () => {
  const named = (name) => async (_call, next) => `${name}(${await next()})`;
  const [outer, own] = [named("server"), named("hub")];
  const hubs = createHubs({ filters: [outer] });
  const origin = await listen(hubs.attach(createServer(hubs.handler)));
  const resultWith = async (name, options) => {
    hubs.map(`/${name}`, TestHub, { name, ...options });
    return (await connect(`${origin}/${name}`)).invoke("add", 1, 2);
  };
  expect(await resultWith("extra", { extraFilters: [own] })).toBe("server(hub(3))");
  expect(await resultWith("repeated", { filters: [own, outer] })).toBe("hub(server(3))");
  expect(await resultWith("plain")).toBe("server(3)");
  expect(hubs.logger.loud()).toEqual([]);
  expect(await resultWith("replaced", { filters: [own] })).toBe("hub(3)");
  expect(hubs.logger.loud()).toMatchObject([{ hub: "replaced", message: expect.stringContaining("extraFilters") }]);
});

test("a misspelt option of disconnect, with or publish is ignored, with one warning", async () => {
  const hubs = createHubs();
  const { clients } = hubs.map("/hub", TestHub);
  const channel = new EventChannel({ logger: hubs.logger });
  await clients.all.disconnect({ reason: "Right.", allowReconnect: true });
  clients.client("id").with({ timeoutMs: 1, signal: undefined, admitCalls: true });
  await channel.publish("right", { event: "news" });
  expect(hubs.logger.loud()).toEqual([]);
  for (const _ of ["first", "second"]) {
    await clients.user("ann").disconnect({ allowReconect: true });
    clients.client("id").with({ timeout: 1 });
    await channel.publish("wrong", { type: "news" });
  }
  await channel.close();
  expect(hubs.logger.loud()).toMatchObject([
    { option: "allowReconect", message: expect.stringMatching(/^disconnect .* allowReconnect/) },
    { option: "timeout", message: expect.stringMatching(/^with .* timeoutMs/) },
    { option: "type", message: expect.stringMatching(/^EventChannel.publish .* event/) },
  ]);
});
