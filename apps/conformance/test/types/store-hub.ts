// A hub with each kind of value and method, for the contract and the clients that are generated from it.
import { bytes, type ClientFrom, Hub, method, stream } from "hubwire";
import { Feed, feedItem } from "hubwire/feeds";
import { type Roster, rosterItem } from "hubwire/presence";
import { z } from "zod";

const Line = z.object({ article: z.string(), quantity: z.int32(), note: z.string().optional() }).meta({ id: "Line" });
const Order = z
  .object({
    id: z.uuid(),
    serial: z.int64(),
    placedAt: z.date().describe("When it was placed."),
    shippedAt: z.date().nullable(),
    label: bytes(),
    status: z.enum(["open", "shipped"]),
    lines: z.array(Line),
    stock: z.map(z.string(), z.object({ onShelf: z.int() })),
    byShelf: z.map(z.int(), z.string()),
    tags: z.set(z.string()),
    payment: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("card"), lastDigits: z.string() }),
      z.object({ kind: z.literal("cash"), change: z.number() }),
    ]),
  })
  .meta({ id: "Order", description: "What a customer has asked for." });
const Category = z.object({
  name: z.string(),
  get children() {
    return z.array(Category);
  },
});
const Patch = z.object({
  name: z.string().optional(),
  email: z.string().nullish(),
  limit: z.coerce.number().default(20),
  change: z.discriminatedUnion("kind", [
    z.strictObject({ kind: z.literal("note"), note: z.string().nullable() }),
    z.strictObject({ kind: z.literal("move"), shelf: z.int() }),
  ]),
  tick: z.object({ e: z.string(), E: z.int() }),
});
const Status = z.object({ text: z.string() });
type Order = z.infer<typeof Order>;
type Line = z.infer<typeof Line>;

const clientMethods = {
  shipped: method(Order, z.int().nullable()).named("order", "daysLeft"),
  confirm: method(z.string()).named("question").returns(z.boolean()),
  closing: method(),
};

export class StoreHub extends Hub<ClientFrom<typeof clientMethods>> {
  static clientMethods = clientMethods;
  static methods = {
    echo: method(Order).returns(Order).describe("Gives the order back."),
    price: method(z.string().describe("Its name."), z.int().default(1)).returns(z.number()),
    find: method(z.string().optional()).returns(Line.optional()),
    grow: method(Category).returns(Category),
    ship: method(Order).returns(z.boolean()),
    patch: method(Patch).returns(z.string()),
    count: method(z.int()).returns(z.int()),
    total: method(z.int(), stream(Line), stream(z.int())).returns(z.int()),
    sum: method(stream(Line)).returns(z.int()),
    add: method(Line, z.uuid()).returns(z.void()),
    watch: method(z.int(), z.string().optional()).streams().returns(feedItem(Line)),
    enter: method(z.string()).streams().returns(rosterItem(Status)),
  };

  constructor(
    private readonly online: Roster<z.infer<typeof Status>>,
    private readonly basket = new Feed<Line>({ name: "basket" }),
  ) {
    super();
  }

  echo(order: Order) {
    return order;
  }
  price(article: string, /* (at least one), */ quantity = Math.max(1, 0)) {
    return 1.5 * article.length * quantity;
  }
  find(article?: string): Line | undefined {
    return article === undefined ? undefined : { article, quantity: 1 };
  }
  grow({ name, children }: z.infer<typeof Category>): z.infer<typeof Category> {
    return { name: "root", children: [{ name, children }] };
  }
  async ship(order: Order) {
    await this.clients.caller.send("shipped", order, null);
    await this.clients.caller.send("closing");
    return this.clients.caller.invoke("confirm", "Sure?");
  }
  patch(patch: z.infer<typeof Patch>) {
    return JSON.stringify(patch);
  }
  async *count(upTo: number) {
    for (let n = 1; n <= upTo; n++) yield n;
  }
  async total(start: number, lines: AsyncIterable<Line>, extras: AsyncIterable<number>) {
    for await (const { quantity } of lines) start += quantity;
    for await (const extra of extras) start += extra;
    return start;
  }
  async sum(lines: AsyncIterable<Line>) {
    let sum = 0;
    for await (const { quantity } of lines) sum += quantity;
    return sum;
  }
  async add(line: Line, key: string) {
    await this.basket.publish("all", line, { key });
  }
  watch(last: number, after?: string) {
    return this.basket.follow("all", { last, after, markers: true, signal: this.context.signal });
  }
  enter(room: string) {
    return this.online.join(room, this.context, { text: "here" });
  }
}
