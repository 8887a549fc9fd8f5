import cluster from "node:cluster";
import { fileURLToPath } from "node:url";
import { workerBackplane } from "hubwire/workers";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { listenerFor, testBackplaneContract, whenUp } from "../support/backplane-contract.js";
import { connect, PAIRS } from "../support/clients.js";
import { Inbox, range } from "../support/inbox.js";
import { freePort, run } from "../support/processes.js";
import { seat } from "../support/rosters.js";
import { createHubs } from "../support/server.js";
import { SLOW } from "../support/tags.js";
import { forkWorker } from "../support/worker-backplanes.js";

const SERIALIZATIONS = ["json", "advanced"];
const APP = fileURLToPath(new URL("../support/workers-app.js", import.meta.url));

describe.each(SERIALIZATIONS)("the backplane between workers, with %s serialization", (serialization) => {
  const workers = [];
  beforeAll(async () => {
    workers.push(...(await Promise.all(range(3).map(() => forkWorker(serialization)))));
  });
  afterAll(() => Promise.all(workers.map((worker) => worker.stop())));

  let opened = 0;
  function create() {
    const worker = workers[opened++ % workers.length];
    return Object.assign(worker.open(), { worker });
  }

  /** The primary breaks the link of a worker that is 32 MiB behind. */
  async function breakLink(backplane) {
    const [channel, flooder] = [crypto.randomUUID(), workers.find((worker) => worker !== backplane.worker).open()];
    await Promise.all([whenUp(flooder), backplane.subscribe(channel, () => {})]);
    backplane.worker.process.kill("SIGSTOP");
    while ((await flooder.publish(channel, Buffer.alloc(1024 * 1024))) > 0);
    backplane.worker.process.kill("SIGCONT");
  }

  testBackplaneContract({ create, breakLink });
});

describe("the primary", () => {
  async function linkedWorker() {
    const worker = await forkWorker();
    onTestFinished(() => worker.stop());
    const [backplane, states] = [worker.open(), new Inbox()];
    backplane.watch((isUp, cause) => states.push(cause?.message ?? isUp));
    expect(await states.next()).toBe(true);
    return { worker, backplane, states };
  }
  const twoWorkers = () => Promise.all([linkedWorker(), linkedWorker()]);

  test("drops a dead worker's subscriptions, and takes sends to it calmly", async () => {
    const [living, dying] = await twoWorkers();
    await dying.backplane.subscribe("c", () => {});
    expect(await living.backplane.publish("c", Buffer.of(1))).toBe(1);
    dying.worker.process.kill("SIGSTOP");
    const sends = range(200).map(() => living.backplane.publish("c", Buffer.alloc(20_000)));
    await sends[0];
    await Promise.all([dying.worker.stop(), ...sends]);
    expect(await living.backplane.publish("c", Buffer.of(1))).toBe(0);
    expect(living.states.items).toEqual([]);
  });

  test("passes on the last words of a worker that exits right after close", async () => {
    const [staying, leaving] = await twoWorkers();
    const sizes = new Inbox();
    await staying.backplane.subscribe("c", (payload) => sizes.push(payload.length));
    leaving.backplane.publish("c", Buffer.alloc(2_000_000)).catch(() => {});
    leaving.backplane.closeAndExit();
    expect(await leaving.worker.exited).toEqual([0, null]);
    expect(await sizes.next()).toBe(2_000_000);
  });

  test("holds 32 MiB for a frozen worker, then breaks its link, which heals", SLOW, async () => {
    const [sender, frozen] = await twoWorkers();
    const numbers = new Inbox();
    await frozen.backplane.subscribe("c", (payload) => numbers.push(payload[0]));
    frozen.worker.process.kill("SIGSTOP");
    const counts = [];
    // In base64, each of these takes 1 MiB.
    for (const n of range(36)) counts.push(await sender.backplane.publish("c", Buffer.alloc(768 * 1024, n)));
    expect(counts).toEqual(range(36).map((n) => (n < 32 ? 1 : 0)));
    frozen.worker.process.kill("SIGCONT");
    expect(await frozen.states.take(2)).toEqual([expect.stringContaining("fell too far behind"), true]);
    await sender.backplane.publish("c", Buffer.of(255));
    expect(await numbers.until(255)).toEqual(range(32));
    expect(sender.states.items).toEqual([]);
  });

  test("and its workers leave the application's messages alone, and put their own under one key", async () => {
    const { worker, backplane } = await linkedWorker();
    const keys = new Set();
    worker.on("message", (message) => keys.add(Object.keys(message).join()));
    for (const message of [null, "text", 7, [], { hubwire: null }, { hubwire: { client: "c", items: [null] } }]) {
      worker.send(message);
      cluster.emit("message", worker, message);
    }
    const inbox = new Inbox();
    await backplane.subscribe("c", listenerFor(inbox));
    await backplane.publish("c", Buffer.from("still here"));
    expect(await inbox.next()).toBe("still here");
    expect([...keys].sort()).toEqual(["hubwire", "test"]);
  });

  test("gets the operations of one tick as one message", async () => {
    const { worker } = await linkedWorker();
    const backplane = await whenUp(worker.open());
    let messages = 0;
    worker.on("message", (message) => "hubwire" in message && messages++);
    await Promise.all(range(100).map(() => backplane.publish("c", Buffer.of(1))));
    expect(messages).toBe(1);
  });

  test("has no workerBackplane, and its servers do not warn", () => {
    expect(() => workerBackplane()).toThrow(/only in a worker.*linkWorkers/);
    expect(createHubs().logger.loud()).toEqual([]);
  });
});

describe("an application on node:cluster", () => {
  async function startApp(options) {
    const port = await freePort();
    const app = run(process.execPath, [APP], { env: { OPTIONS: JSON.stringify({ port, ...options }) } });
    await app.printed(`${options.workers} listened`);
    return Object.assign(app, { url: `http://127.0.0.1:${port}/hub` });
  }

  /** A WebSocket that skips negotiation is one connection, so each of these lands on the next worker. */
  async function clientOnEachWorker(app, count) {
    const clients = [];
    for (const _ of range(count)) {
      const client = await connect(app.url, { http: { skipNegotiation: true } });
      clients.push(Object.assign(client, { pid: await client.invoke("pid"), id: (await client.invoke("whoAmI"))[0] }));
    }
    expect(new Set(clients.map(({ pid }) => pid)).size).toBe(count);
    return clients;
  }

  async function expectAllToHear(clients) {
    for (const [n, sender] of clients.entries()) {
      await sender.invoke("tell", "all", [], `from ${n}`);
      for (const client of clients) expect(await client.inbox.next()).toBe(`from ${n}`);
    }
  }

  /** Returns the way to thaw it. */
  function freeze(pid) {
    let isFrozen = process.kill(pid, "SIGSTOP");
    const thaw = () => {
      if (isFrozen) process.kill(pid, "SIGCONT");
      isFrozen = false;
    };
    onTestFinished(thaw);
    return thaw;
  }

  test.each(SERIALIZATIONS)("serves all transports in round-robin, with %s serialization", async (serialization) => {
    const app = await startApp({ workers: 3, serialization });
    app.stdin.write("link\n");
    const clients = [];
    for (const pair of PAIRS) clients.push(await connect(app.url, pair));
    const pids = await Promise.all(clients.map((client) => client.invoke("pid")));
    expect(new Set(pids).size).toBeGreaterThan(1);
    await expectAllToHear(clients);
    for (const client of clients.slice(1)) {
      client.on("question", () => "yes");
      expect(await clients[0].invoke("ask", client.connectionId, "Well?")).toBe("yes");
    }
    expect(app.output).not.toContain("hubwire:");
  });

  test("survives a worker's death, and takes in its replacement", async () => {
    const app = await startApp({ workers: 3 });
    const [victim, ...survivors] = await clientOnEachWorker(app, 3);
    process.kill(victim.pid, "SIGKILL");
    await expectAllToHear(survivors);
    await Promise.all([victim.closed, app.printed("4 listened")]);
    const newcomers = await clientOnEachWorker(app, 3);
    for (const pair of PAIRS) newcomers.push(await connect(app.url, pair));
    await expectAllToHear([...survivors, ...newcomers]);
  });

  test("carries a roster, which loses the members of a worker that dies", async () => {
    const app = await startApp({ workers: 3 });
    const [victim] = await clientOnEachWorker(app, 3);
    const seats = [];
    for (const _ of range(3)) seats.push(seat(await connect(`${app.url}/lobby`, { http: { skipNegotiation: true } })));
    for (const each of seats) await expect.poll(() => each.members).toHaveLength(3);
    process.kill(victim.pid, "SIGKILL");
    await expect.poll(() => seats.map(({ members }) => members.length).sort()).toEqual([2, 2, 3]);
  });

  test("repairs what a frozen worker missed", { ...SLOW, timeout: 120_000 }, async () => {
    const app = await startApp({ workers: 2 });
    const [sender, listener] = await clientOnEachWorker(app, 2);
    await expectAllToHear([sender, listener]);
    const thaw = freeze(listener.pid);
    await sender.invoke("flood", 56, listener.id);
    thaw();
    expect(await listener.inbox.take(56)).toEqual(range(56));
    await app.printed(`${listener.pid} repaired: true`);
    expect(app.output).toContain("fell too far behind");
    await expectAllToHear([sender, listener]);
  });

  test("reports a frozen primary, and loses nothing to it", SLOW, async () => {
    const app = await startApp({ workers: 2 });
    const [sender, listener] = await clientOnEachWorker(app, 2);
    await expectAllToHear([sender, listener]);
    const thaw = freeze(app.pid);
    await sender.invoke("tell", "others", [], "before the break");
    await app.printed(/(The primary was silent[\s\S]*){2}/);
    await sender.invoke("tell", "others", [], "during the break");
    thaw();
    expect(await listener.inbox.take(2)).toEqual(["before the break", "during the break"]);
    await expectAllToHear([sender, listener]);
  });

  test("names the cure when the primary has not called linkWorkers, and heals once it does", SLOW, async () => {
    const app = await startApp({ workers: 2, link: false });
    await app.printed(/(The backplane is down.*Call linkWorkers\(\).*pm2.*redisBackplane[\s\S]*){2}/);
    app.stdin.write("link\n");
    await app.printed(/(The backplane is up again[\s\S]*){2}/);
    await expectAllToHear(await clientOnEachWorker(app, 2));
  });

  /** Each visitor is another machine, so none finds a socket that an earlier one has left open. */
  const headers = { Connection: "close" };
  const visit = (url, pair) =>
    connect(url, { ...pair, http: pair.transport === "WebSockets" ? { skipNegotiation: true } : { headers } });

  /** Has workers begin a long drain, in which each closes its first client at once. */
  async function drain(HOST, which) {
    const PORT = await freePort();
    const app = run(process.execPath, [APP.replace("workers-app", "draining-app")], { env: { PORT, HOST } });
    await app.printed("listening");
    const url = `http://127.0.0.1:${PORT}/hub`;
    const firsts = new Map();
    while (firsts.size < 2) {
      const client = await connect(url, { http: { skipNegotiation: true } });
      const worker = await client.invoke("worker");
      if (!firsts.has(worker)) firsts.set(worker, new Promise((resolve) => client.onclose(resolve)));
    }
    const later = [];
    for (const pair of [...PAIRS, ...PAIRS]) later.push(await visit(url, pair));
    app.stdin.write(which);
    await Promise.all(which === "all" ? firsts.values() : [firsts.get(1)]);
    return { url, later };
  }

  test.each(["listen", "attach", "nest"])(
    "a worker that drains leaves new clients to the other, with %s",
    async (host) => {
      const { url, later } = await drain(host, "first");
      const statuses = () =>
        Promise.all(range(4).map(async () => (await fetch(`${url}/negotiate`, { method: "POST", headers })).status));
      await expect.poll(statuses).toEqual([200, 200, 200, 200]);
      for (const pair of [...PAIRS, ...PAIRS]) expect(await (await visit(url, pair)).invoke("worker")).toBe(2);
      // The application's own `server.close()` may cut a poll, as the docs say.
      const spared = host === "attach" ? later.slice(0, 1) : later;
      for (const client of spared) expect(await client.invoke("add", 1, 2)).toBe(3);
    },
  );

  test("workers that all drain keep their port for the clients whose turn has not come", async () => {
    const { later } = await drain("listen", "all");
    for (const client of [...later, ...later]) expect(await client.invoke("add", 1, 2)).toBe(3);
  });

  test("exits by itself once its servers are closed", async () => {
    const app = await startApp({ workers: 2 });
    await expectAllToHear(await clientOnEachWorker(app, 2));
    app.stdin.end("close\n");
    expect(await app.exited).toBe(0);
    expect(app.output.match(/worker exited with 0/g)).toHaveLength(2);
    expect(app.output).not.toContain("hubwire:");
  });

  test("warns once in each worker whose servers have no backplane", async () => {
    const app = await startApp({ workers: 2, backplane: false });
    app.stdin.end("close\n");
    await app.exited;
    const warning = expect.stringMatching(/no backplane.*workerBackplane\(\).*linkWorkers\(\).*pm2.*redisBackplane/);
    expect(app.output.match(/^hubwire: .*/gm)).toEqual([warning, warning]);
  });
});
