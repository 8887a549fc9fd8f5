// A node with an inspector at /inspect and a read-only one at /view, in a process that a test can freeze.
import express from "express";
import { accessToken, Hub, HubError, HubServer, method, stream } from "hubwire";
import { inspector } from "hubwire/inspector";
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

const hubs = new HubServer({
  backplane: redisBackplane({ url: process.env.REDIS_URL }),
  authenticate: (req) => userOf(accessToken(req)),
});
hubs.map("/shop", ShopHub);
hubs.map("/rooms/:room", RoomHub);

const app = express().use(hubs.handler);
app.use("/inspect", inspector(hubs, { authorize: () => true }));
app.use("/view", inspector(hubs, { authorize: () => true, readOnly: true }));
const server = hubs.attach(app.listen(0, "127.0.0.1"));
server.on("listening", () => console.log(`listening on ${server.address().port}`));
