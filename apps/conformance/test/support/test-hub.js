import { Hub, HubError, method, stream } from "hubwire";
import { z } from "zod";

const text = z.string();
const texts = z.array(text);

/** A bearer token of "ann" or "ann:admin" signs in that user. */
export function userOf(token) {
  if (!token) return undefined;
  const [sub, role] = token.split(":");
  return { sub, role };
}

/** The hub that most suites talk to. */
export class TestHub extends Hub {
  static methods = {
    echo: method(z.unknown()),
    add: method(z.int(), z.int()),
    nothing: method(),
    fail: method(),
    crash: method(),
    whoAmI: method(),
    remember: method(text),
    recall: method(),
    abort: method(),
    signedIn: method().authorize(),
    adminOnly: method().authorize((user) => user.role === "admin"),
    join: method(text, text),
    leave: method(text, text),
    tell: method(text, texts, text),
    count: method(z.int()),
    countThenFail: method(),
    forever: method(),
    notAStream: method().streams(),
    sum: method(stream(z.int())),
    concat: method(stream(text), text, stream(text)),
    first: method(stream(z.int())),
    double: method(stream(z.int())),
    ask: method(text, text),
  };

  async onConnected() {
    const greeting = this.context.query.get("greet");
    if (greeting === "refuse") throw new HubError("Not today.");
    if (greeting === "crash") throw new Error("secret");
    if (greeting) await this.clients.caller.send("message", greeting);
  }

  async onDisconnected(error) {
    const watcher = this.context.query.get("watcher");
    if (watcher) await this.clients.client(watcher).send("message", error ? "left with an error" : "left");
  }

  echo(value) {
    return value;
  }
  add(a, b) {
    return a + b;
  }
  nothing() {}
  fail() {
    throw new HubError("Out of stock.");
  }
  crash() {
    throw new Error("secret");
  }
  whoAmI() {
    return [this.context.connectionId, this.context.userId];
  }
  remember(value) {
    this.context.items.set("value", value);
  }
  recall() {
    return this.context.items.get("value");
  }
  abort() {
    this.context.abort();
  }
  signedIn() {
    return "welcome";
  }
  adminOnly() {
    return "welcome";
  }
  join(connectionId, group) {
    return this.groups.add(connectionId, group);
  }
  leave(connectionId, group) {
    return this.groups.remove(connectionId, group);
  }
  tell(kind, names, message) {
    const { clients } = this;
    const [first, ...rest] = names;
    const targets = {
      all: () => clients.all,
      allExcept: () => clients.all.except(...names),
      caller: () => clients.caller,
      others: () => clients.others,
      client: () => clients.client(first),
      clients: () => clients.clients(names),
      group: () => clients.group(first),
      groupExcept: () => clients.group(first).except(...rest),
      groups: () => clients.groups(names),
      othersInGroup: () => clients.othersInGroup(first),
      user: () => clients.user(first),
      users: () => clients.users(names),
    };
    return targets[kind]().send("message", message);
  }
  async *count(limit) {
    for (let n = 1; n <= limit; n++) yield n;
  }
  async *countThenFail() {
    yield 1;
    throw new HubError("Ran dry.");
  }
  async *forever() {
    const { signal } = this.context;
    try {
      yield "started";
      if (!signal.aborted) await new Promise((resolve) => signal.addEventListener("abort", resolve));
    } finally {
      await this.clients.caller.send("message", "cleaned up");
    }
  }
  notAStream() {
    return null;
  }
  async sum(numbers) {
    let total = 0;
    for await (const n of numbers) total += n;
    return total;
  }
  async concat(left, separator, right) {
    const join = async (items) => {
      let joined = "";
      for await (const item of items) joined += item;
      return joined;
    };
    return (await Promise.all([join(left), join(right)])).join(separator);
  }
  async first(numbers) {
    for await (const n of numbers) return n;
  }
  async *double(numbers) {
    for await (const n of numbers) yield 2 * n;
  }
  async ask(connectionId, question) {
    try {
      return await this.clients.client(connectionId).invoke("question", question);
    } catch (error) {
      return `failed: ${error.message}`;
    }
  }
}
