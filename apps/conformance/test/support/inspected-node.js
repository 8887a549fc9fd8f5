// A node with an inspector at /inspect and a read-only one at /view, in a process that a test can freeze.

import { inspect } from "node:util";
import express from "express";
import { accessToken, bytes, Hub, HubError, HubServer, method, stream } from "hubwire";
import { Feed } from "hubwire/feeds";
import { inspector } from "hubwire/inspector";
import { jwtBearer } from "hubwire/jwt";
import { Roster } from "hubwire/presence";
import { redisBackplane } from "hubwire/redis";
import { z } from "zod";
import { userOf } from "./test-hub.js";

const Order = z.object({
  item: z.string().describe("What to send"),
  quantity: z.int().min(1),
  shipping: z.enum(["standard", "express"]),
  tags: z.array(z.string()).optional(),
});

class ShopHub extends Hub {
  static methods = {
    order: method(Order.meta({ title: "Order" }))
      .returns(z.object({ id: z.int() }))
      .describe("Places an order, and tells everyone."),
    echo: method(z.unknown()),
    join: method(z.string()),
    whoAmI: method().authorize(),
    prices: method(),
    total: method(stream(z.int())).returns(z.int()),
    checkOut: method(),
  };
  static clientMethods = {
    ordered: method(Order).describe("Somebody has placed an order."),
    confirm: method(z.string()).returns(z.boolean()),
  };

  async order(order) {
    if (order.item === "unicorn") throw new HubError("Out of stock.");
    await this.clients.all.send("ordered", order);
    return { id: 1042 };
  }
  echo(value) {
    return value;
  }
  join(group) {
    return this.groups.add(this.context.connectionId, group);
  }
  whoAmI() {
    return this.context.userId;
  }
  async *prices() {
    const { signal } = this.context;
    try {
      yield 104.26;
      if (!signal.aborted) await new Promise((resolve) => signal.addEventListener("abort", resolve));
    } finally {
      await this.clients.caller.send("pricesStopped");
    }
  }
  async total(amounts) {
    let total = 0;
    for await (const amount of amounts) total += amount;
    return total;
  }
  checkOut() {
    return this.clients.caller.invoke("confirm", "Pay now?").then(
      (isConfirmed) => (isConfirmed ? "paid" : "kept"),
      () => "unanswered",
    );
  }
}

class RoomHub extends Hub {
  static methods = { room: method() };

  room() {
    return this.context.params.room;
  }
}

const Gift = z.object({ wrap: z.boolean(), priority: z.enum(["low", "high"]) }).meta({ id: "Gift" });
const Parcel = z
  .object({
    serial: z.int64(),
    at: z.date(),
    label: bytes(),
    weight: z.number(),
    note: z.string().optional(),
    street: z.string(),
    city: z.string().nullable(),
    colour: z.enum(["red", "blue"]).nullable(),
    gift: Gift.optional(),
  })
  .meta({ id: "Parcel" });
const news = new Feed({ name: "news" });

/** Values and failures that are easy to show wrongly. */
class LabHub extends Hub {
  static authorize = ({ sub }) => sub !== "unknowable" || Promise.reject(new Error("The directory is down."));
  static methods = {
    ship: method(Parcel).returns(z.string()),
    largest: method().returns(z.uint64()),
    both: method(stream(z.int()), stream(z.int())),
    page: method(z.int().nullable().default(7), z.string().optional()).named("size", "after"),
    hurry: method(),
    crash: method(z.unknown()),
    join: method(z.array(z.string())),
    watch: method().streams(),
    enter: method().streams(),
  };

  onConnected() {
    if (this.context.userId === "broken") throw new Error("no profile", { cause: new TypeError("bad row") });
  }
  ship(parcel) {
    return inspect(parcel, { breakLength: Infinity, compact: true });
  }
  largest() {
    return 2n ** 64n - 1n;
  }
  async both(...uploads) {
    const firstOf = async (upload) => (await upload.next()).value;
    return Promise.all(uploads.map(firstOf));
  }
  page() {}
  hurry() {
    return this.clients.caller
      .with({ timeoutMs: 1500 })
      .invoke("confirm", "Quick?")
      .catch(() => "too late");
  }
  crash() {
    throw new Error(`db pool exhausted for ${this.context.headers.authorization}`);
  }
  async join(groups) {
    for (const group of groups) await this.groups.add(this.context.connectionId, group);
  }
  watch() {
    return news.follow("front page", { signal: this.context.signal });
  }
  enter() {
    return online.join("lobby", this.context, null);
  }
}

const jwt = jwtBearer({ secret: "a secret that is long enough for HS256" });
const hubs = new HubServer({
  backplane: redisBackplane({ url: process.env.REDIS_URL }),
  authenticate: (req) => (accessToken(req)?.startsWith("eyJ") ? jwt(req) : userOf(accessToken(req))),
});
hubs.map("/shop", ShopHub);
hubs.map("/rooms/:room", RoomHub);
hubs.map("/lab", LabHub);
const online = new Roster(hubs, { name: "online" });

const app = express().use(hubs.handler);
app.use("/inspect", inspector(hubs, { authorize: () => true }));
app.use("/view", inspector(hubs, { authorize: () => true, readOnly: true }));
const server = hubs.attach(app.listen(0, "127.0.0.1"));
server.on("listening", () => console.log(`listening on ${server.address().port}`));
