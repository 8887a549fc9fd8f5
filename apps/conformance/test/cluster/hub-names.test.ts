import { Hub } from "hubwire";
import { expect, test } from "vitest";
import { connect } from "../support/clients.js";
import { createNodes, serveOn } from "../support/server.js";

const named = (name) => ({ [name]: class extends Hub {} })[name];

/** Two builds. Each maps the given class names at their paths, and a hub with a fixed name to send markers through. */
async function twoBuilds(...builds) {
  const nodes = createNodes(2);
  const apps = [];
  for (const [index, names] of builds.entries()) {
    const handles = Object.entries(names).map(([path, name]) => [path, nodes[index].map(path, named(name))]);
    apps.push({ ...(await serveOn([nodes[index]])), ...Object.fromEntries(handles) });
  }
  return apps;
}

test("builds that have swapped two names share nothing for those hubs, and say so", async () => {
  const [older, newer] = await twoBuilds({ "/chat": "wo", "/admin": "xo" }, { "/chat": "xo", "/admin": "wo" });
  const [chatter, witness] = [await connect(`${older.origin}/chat`), await older.connect()];
  const admins = newer["/admin"].clients.all;
  await admins.send("message", "audit");
  await admins.disconnect();
  expect(await admins.count()).toEqual({ count: 0, partial: false });
  await newer.hub.clients.all.send("message", "marker");
  await witness.inbox.next();
  await older["/chat"].clients.all.send("message", "end");
  expect(await chatter.inbox.until("end")).toEqual([]);
  const loud = older.logger.loud();
  expect(loud.map(({ level }) => level)).toEqual(["warn", "warn", "error", "error"]);
  for (const { message } of loud) expect(message).toContain("the name option");
});

test("a worker may map a hub at a path of its own", async () => {
  const [server, worker] = await twoBuilds({ "/chat": "ChatHub" }, { "/unused": "ChatHub" });
  const client = await connect(`${server.origin}/chat`);
  await worker["/unused"].clients.all.send("message", "hi");
  expect([await client.inbox.next(), server.logger.loud()]).toEqual(["hi", []]);
});
