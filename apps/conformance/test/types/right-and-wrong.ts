// Compiled, never run. Each line marked as an error fails the test if it compiles.
import { type HubConnection, Subject } from "@microsoft/signalr";
import {
  bytes,
  Hub,
  type HubCall,
  type HubContext,
  HubError,
  HubServer,
  method,
  type PolicyRequest,
  stream,
  type User,
} from "hubwire";
import { typed } from "hubwire/client";
import { Feed, type FeedItem, type FollowOptions } from "hubwire/feeds";
import type { Observable } from "rxjs";
import { expectTypeOf } from "vitest";
import { z } from "zod";

interface Row {
  at: Date;
  blob: Uint8Array;
  tags: Set<string>;
  totals: Map<string, bigint>;
  note?: string;
}

declare const rows: Observable<Row>;
declare const connection: HubConnection;

class ShopHub extends Hub<{ sold(at: Date, count: number): void; confirm(question: string): boolean }> {
  static methods = {
    find: method(z.string(), z.int().default(10)),
    store: method(bytes()),
    count: method(z.int()),
    watch: method().streams(),
    letters: method().returns(z.string()),
    sizes: method().streams().returns(z.number()),
    sum: method(stream(z.number())),
  };
  async find(_name: string, _limit: number): Promise<Row[]> {
    expectTypeOf(await this.clients.caller.invoke("confirm", "Sure?")).toEqualTypeOf<boolean>();
    // @ts-expect-error: no such client method
    this.clients.all.send("bought", new Date(), 1);
    // @ts-expect-error: an argument is missing
    this.clients.all.send("sold", new Date());
    // @ts-expect-error: only one connection can be asked
    this.clients.group("g").invoke("confirm", "Sure?");
    return [];
  }
  store(_data: Uint8Array) {}
  async *count(limit: number) {
    yield limit;
  }
  *letters() {
    yield "a";
  }
  sizes() {
    return [1, 2];
  }
  watch() {
    return rows;
  }
  async sum(_numbers: AsyncIterable<number>) {
    return 0;
  }
  helper() {}
}

const hubs = new HubServer();
const shop = hubs.map("/shop", ShopHub);
shop.clients.all.send("sold", new Date(), 1);
// @ts-expect-error: the handle has the hub's client types
shop.clients.all.send("sold", "today", 1);

class Injected extends Hub {
  constructor(readonly url: string) {
    super();
  }
}
hubs.map("/injected", Injected, { create: () => new Injected("url") });
// @ts-expect-error: the constructor needs create
hubs.map("/injected", Injected);

hubs.map("/shop", ShopHub, { authenticate: (req) => ({ url: req.url }) });
hubs.map<typeof ShopHub>("/shop", ShopHub, undefined);

// With no keys declared in HubItems, items is the plain Map that programs were written for.
expectTypeOf<HubContext["items"]>().toEqualTypeOf<Map<unknown, unknown>>();

const json = typed<typeof ShopHub>(connection);
const binary = typed<typeof ShopHub, "messagepack">(connection);
type Common = { tags: string[]; totals: Record<string, number>; note?: string };
expectTypeOf(await json.invoke("find", "tea")).branded.toEqualTypeOf<(Common & { at: string; blob: string })[]>();
expectTypeOf(await binary.invoke("find", "tea", 5)).branded.toEqualTypeOf<
  (Common & { at: Date; blob: Uint8Array })[]
>();
expectTypeOf(await json.invoke("store", "AQID")).toEqualTypeOf<null>();
expectTypeOf(await json.invoke("sum", new Subject<number>())).toEqualTypeOf<number>();
binary.send("store", Uint8Array.of(1));
json.stream("count", 3).subscribe({ next: (n) => expectTypeOf(n).toEqualTypeOf<number>(), complete() {}, error() {} });
json
  .stream("watch")
  .subscribe({ next: (row) => expectTypeOf(row.at).toEqualTypeOf<string>(), complete() {}, error() {} });
json.on("sold", (at, count) => expectTypeOf([at, count] as const).toEqualTypeOf<readonly [string, number]>());
json.stream("letters").subscribe({ next: (s) => expectTypeOf(s).toEqualTypeOf<string>(), complete() {}, error() {} });
json.stream("sizes").subscribe({ next: (n) => expectTypeOf(n).toEqualTypeOf<number>(), complete() {}, error() {} });
json.on("confirm", async () => true);
await json.start();

// @ts-expect-error: not in the table
json.invoke("helper");
// @ts-expect-error: an argument of the wrong type
json.invoke("find", 5);
// @ts-expect-error: an argument is missing
json.send("find");
// @ts-expect-error: JSON would turn the bytes into an object
json.invoke("store", Uint8Array.of(1));
// @ts-expect-error: a stream cannot be invoked
json.invoke("count", 3);
// @ts-expect-error: a plain method cannot be streamed
json.stream("find", "tea");
// @ts-expect-error: an upload of the wrong items
json.invoke("sum", new Subject<string>());
// @ts-expect-error: no such client method
json.on("bought", () => {});
// @ts-expect-error: over JSON a Date arrives as a string
json.on("sold", (_at: Date) => {});
// @ts-expect-error: the server expects a boolean
json.on("confirm", () => "yes");

class Described extends Hub {
  static clientMethods = { sold: method(z.int()) };
  static methods = { price: method().returns(z.number()), names: method().returns(z.string()) };
  async price() {
    return 1;
  }
  async *names() {
    yield "tea";
  }
}
const described = hubs.map("/described", Described);
described.clients.all.send("sold", 1);
// @ts-expect-error: clientMethods types the handle
described.clients.all.send("sold", "one");

class WrongResult extends Hub {
  static methods = { price: method().returns(z.number()) };
  price() {
    return "free";
  }
}
// @ts-expect-error: the method disagrees with its returns
hubs.map("/wrong-result", WrongResult);

class WrongClient extends Hub<{ sold(name: string): void }> {
  static clientMethods = { sold: method(z.int()) };
}
// @ts-expect-error: clientMethods disagrees with the client type
hubs.map("/wrong-client", WrongClient);

method(z.string().transform(Number), z.date().optional()).authorize((_user, { args: [count, since] }) => {
  expectTypeOf(count).toEqualTypeOf<number>();
  expectTypeOf(since).toEqualTypeOf<Date | undefined>();
  return true;
});
// A policy that several methods share knows nothing of their arguments.
const sharedPolicy = (_user: object, call: HubCall) => call.args.length > 0;
method(z.string()).authorize(sharedPolicy);
method().authorize((user, call) => user.room === call.args[0]);
// @ts-expect-error: the first argument is text
method(z.string()).authorize((_user, call) => call.args[0] === 1);

class CodedError extends HubError {
  code = 404;
}
new CodedError("Gone.", { code: "gone", retryAfterMs: 1 });

class TenantHub extends Hub {
  static override authorize = (user: User, { params }: PolicyRequest) => user.tenant === params.tenant;
}
class StrictHub extends Hub {
  static override authorize = (user: User, isStrict = true) => user.isStrict === isStrict;
}
hubs.map("/t/:tenant", TenantHub);
hubs.map("/strict", StrictHub);
hubs.mapConnection("/a", {}, { authorize: (user, { query }) => query.get("room") === user.room });
hubs.mapConnection("/b", {}, { authorize: (user, role = "admin") => user.role === role });
hubs.mapConnection("/c", {}, { authorize: (user) => user.role === "admin" });
// @ts-expect-error: the second parameter is the request
hubs.mapConnection("/d", {}, { authorize: (_user: User, role: string) => role === "admin" });

// Only a follower that asks for markers has to tell them apart.
const words = new Feed<string>({ name: "words" });
const plainOptions: FollowOptions = { fromStart: true };
export const plainItems: AsyncIterable<FeedItem<string>>[] = [words.follow("t"), words.follow("t", plainOptions)];
// @ts-expect-error
export const markedItems: AsyncIterable<FeedItem<string>> = words.follow("t", { markers: true });
for await (const item of words.follow("t", { markers: true })) if (item.kind === "end") words.end("u", item.outcome);
// @ts-expect-error
words.run("t", async function* () {
  yield 1;
});
export class LoggedFeed extends Feed<string> {
  override follow(topic: string, options?: FollowOptions): AsyncIterableIterator<FeedItem<string>> {
    return super.follow(topic, options);
  }
}
