// For each page outside the guide, a check that runs its main sample.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Subject } from "@microsoft/signalr";
import { Hub } from "hubwire";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { collect, connect, TRANSPORTS, upload, watch } from "../support/clients.js";
import { readEvents } from "../support/events.js";
import { Inbox } from "../support/inbox.js";
import { freePort, ROOT, run, startDemo } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { serveSample, startSample } from "../support/run-sample.js";
import { samplesOf } from "../support/samples.js";
import { listen } from "../support/server.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { reportingNode } from "../support/traffic.js";
import { openHub } from "../support/wire.js";

const { resolve } = createRequire(import.meta.url);
const firstIn = (page, language) => samplesOf(page).find((sample) => sample.language === language).code;

const HOST_ITS_HUB = "host(mapped[0].hubs, port);";
const SERVE_TEST_HUB = "await serveTestHub(hubs, port);";

export const REFERENCE = {
  "README.md": {
    async check(page) {
      const { port } = await serveSample(page, { name: "server.mjs" });
      const client = await startSample(page, { name: "client.mjs", port });
      expect(await client.exited).toBe(0);
      expect(client.output).toMatch(/^Hello$/m);
    },
  },

  "docs/delivery-guarantees.md": {
    needs: ["redis-server"],
    async check(page) {
      const redis = await startRedis();
      const { origin } = await serveSample(page, {
        addresses: { "redis://redis:6379": redis.url },
        after: HOST_ITS_HUB,
      });
      const [client, heard] = [await connect(`${origin}/board`), new Inbox()];
      client.on("reload", () => heard.push("reload"));
      // A refused subscription is the quickest way to a gap.
      await redis.command(
        "ACL",
        "SETUSER",
        "default",
        "resetchannels",
        "&hubwire:*",
        "&BoardHub:all",
        "&BoardHub:internal:*",
      );
      expect(await heard.next()).toBe("reload");
    },
  },

  "docs/reference/access.md": {
    async check(page) {
      const addresses = { "new HubServer()": "new HubServer({ authenticate: (req) => ({ sub: req.headers.from }) })" };
      const after = `${HOST_ITS_HUB}
        process.stdin.on("data", () => putOut("bob", "staff").then(() => feed.publish("staff", "after")));
        setInterval(() => feed.publish("staff", "tick"), 20);`;
      const server = await serveSample(page, { addresses, after });
      const follow = async (from) => {
        const client = await connect(`${server.origin}/rooms`, { http: { headers: { from } } });
        return watch(client.stream("follow", "staff"));
      };
      const [ann, bob] = [await follow("ann"), await follow("bob")];
      await Promise.all([ann.next(), bob.next()]);
      server.stdin.write("now");
      while ((await ann.next()).value !== "after");
      await expect.poll(() => bob.items.at(-1)?.message).toContain("unauthorized");
      expect(bob.items.map(({ value }) => value)).not.toContain("after");
    },
  },

  "docs/reference/by-hand.md": {
    async check(page) {
      const { port } = await startDemo();
      // In this folder, npx finds the installed wscat.
      const cwd = join(ROOT, "apps/conformance");
      const shell = run("sh", ["-c", firstIn(page, "sh").replace("3000", port)], { cwd });
      expect(await shell.exited).toBe(0);
      expect(shell.output).toContain("{}\x1e");
      expect(shell.output).toMatch(/\{"type":3,"invocationId":"1","result":"[^"]+"\}/);
    },
  },

  "docs/migrating/classic.md": {
    needs: ["chromium"],
    async check(page, newTab) {
      const after = `process.stdin.on("data", (text) => mapped[0].handle.clients.all.send("message", String(text)));`;
      const server = await serveSample(page, { after });
      const [tab, logged] = [await newTab(), new Inbox()];
      tab.on("console", (line) => line.type() === "log" && logged.push(line.text()));
      const files = {
        "page.html": { body: firstIn(page, "html"), contentType: "text/html" },
        "jquery.js": { path: resolve("jquery") },
        "jquery.signalR.js": { path: resolve("signalr") },
      };
      for (const [name, file] of Object.entries(files)) {
        await tab.route(`${server.origin}/${name}`, (route) => route.fulfill(file));
      }
      await tab.goto(`${server.origin}/page.html`);
      await tab.waitForFunction(() => $.connection.hub.state === $.signalR.connectionState.connected);
      server.stdin.write("To all");
      await expect.poll(() => logged.items).toEqual(["To all"]);
    },
  },

  "docs/reference/client.md": {
    async check(page) {
      const port = await freePort();
      const client = await startSample(page, { name: "page.js", port });
      await client.printed(/^The shop is connecting\.$/m);
      await serveSample(page, { name: "orders.js", port });
      for (const line of [/^The shop is online\.$/m, /^Tea costs 3\.$/m, /^soldOut$/m]) await client.printed(line);
    },
  },

  "docs/reference/event-streams.md": {
    async check(page) {
      const { origin } = await serveSample(page);
      const headers = { "Content-Type": "application/json" };
      const body = JSON.stringify({ question: "Why so?" });
      const events = readEvents(await fetch(`${origin}/ask`, { method: "POST", headers, body }));
      expect(await events.until("end")).toMatchObject([
        { data: "Why" },
        { data: "so?" },
        { event: "done", data: '{"ok":true}' },
      ]);
    },
  },

  "docs/reference/hub-sender.md": {
    needs: ["redis-server"],
    async check(page) {
      const redis = await startRedis();
      const node = await reportingNode({ url: redis.url });
      node.hubs.map("/chat", class ChatHub extends Hub {});
      const ann = await connect(`${node.origin}/chat`, { token: "ann" });
      const job = await startSample(page, { addresses: { "redis://redis:6379": redis.url } });
      expect([await job.exited, await ann.inbox.next()]).toEqual([0, "Your order has shipped."]);
    },
  },

  "docs/reference/inspector.md": {
    async check(page) {
      const { origin } = await serveSample(page);
      const document = await (await fetch(`${origin}/hubwire/asyncapi.json`)).json();
      expect(JSON.stringify(document.operations)).toContain("Adds two numbers.");
      expect((await fetch(`${origin}/hubwire/`)).headers.get("content-type")).toContain("text/html");
    },
  },

  "docs/reference/extending.md": {
    async check(page) {
      const { port } = await serveSample(page, { after: "host(hubs, port);" });
      const [socket, inbox] = [new WebSocket(`ws://127.0.0.1:${port}/echo?access_token=ann`), new Inbox()];
      onTestFinished(() => socket.terminate());
      socket.on("message", (bytes) => inbox.push(String(bytes))).on("error", inbox.push);
      expect(await inbox.next()).toBe("Hello, ann");
      socket.send("Anybody there?");
      expect(await inbox.next()).toBe("Anybody there?");
    },
  },

  "docs/migrating/from-aspnet-core.md": {
    async check(page) {
      const before = `const store = { async *read(room) { yield "Earlier in " + room; } };`;
      const url = `${(await serveSample(page, { before, after: HOST_ITS_HUB })).origin}/chat`;
      await expect(connect(url)).rejects.toThrow("401");
      const [ann, admin] = [await connect(url, { token: "ann" }), await connect(url, { token: "bob:admin" })];
      await ann.invoke("Join", "lobby");
      expect(await collect(ann.stream("History", "lobby"))).toEqual(["Earlier in lobby"]);
      await expect(ann.invoke("Announce", "Not mine to say")).rejects.toThrow("unauthorized");
      await admin.invoke("Announce", "Welcome");
      expect(await ann.inbox.next()).toBe("Welcome");
    },
  },

  "docs/reference/hosting.md": {
    async check(page) {
      const recipes = {
        "on-express.js": "/api/chat",
        "on-node-http.js": "/chat",
        "on-fastify.js": "/chat",
        "on-koa.js": "/chat",
      };
      for (const [name, path] of Object.entries(recipes)) {
        const { origin } = await serveSample(page, { name });
        for (const pair of TRANSPORTS) {
          const client = await connect(origin + path, pair);
          await client.invoke("say", "hi");
          expect(await client.inbox.next(), name).toBe("hi");
          expect(await (await fetch(`${origin}/announce`, { method: "POST" })).text(), name).toBe("sent");
          expect(await client.inbox.next(), name).toBe("An announcement");
        }
      }
    },
  },

  "docs/reference/hubs.md": {
    async check(page) {
      const { origin } = await serveSample(page, { after: HOST_ITS_HUB });
      const [guest, admin] = [await connect(`${origin}/chat`), await connect(`${origin}/chat`, { token: "ann:admin" })];
      const heard = new Inbox();
      guest.on("message", (...args) => heard.push(args));
      await guest.invoke("join", "lobby");
      await admin.invoke("say", "lobby", "Hello");
      expect(await heard.next()).toEqual(["ann", "Hello"]);
      expect(await collect(admin.stream("countTo", 3))).toEqual([1, 2, 3]);
      const numbers = new Subject();
      const sum = admin.invoke("sum", numbers);
      upload(admin, numbers, [1, 2, 3]);
      expect(await sum).toBe(6);
      admin.on("confirm", (question) => question === "Close lobby?");
      await expect(admin.invoke("close", "attic")).rejects.toThrow("Left open.");
      await admin.invoke("close", "lobby");
      expect((await guest.closed).message).toContain("Room closed.");
    },
  },

  "docs/reference/nest.md": {
    async check(page) {
      const { origin } = await serveSample(page);
      const client = await connect(`${origin}/chat`);
      await client.invoke("say", "Oh darn");
      await fetch(`${origin}/announce`, { method: "POST" });
      expect(await client.inbox.take(2)).toEqual(["Oh ****", "An announcement"]);
      const history = new Inbox();
      client.stream("history").subscribe({ next: history.push, error() {}, complete() {} });
      expect(await history.take(2)).toMatchObject([{ kind: "start" }, { value: "Oh ****" }]);
      expect(await (await fetch(`${origin}/hubwire/asyncapi.json`)).text()).toContain("history");
    },
  },

  "docs/reference/generated-clients.md": {
    async check(page) {
      const { exited, folder } = await startSample(page);
      expect(await exited).toBe(0);
      const command = firstIn(page, "sh").replace("npx hubwire", `node ${join(ROOT, "dist/cli.js")}`);
      expect(await run("sh", ["-c", command], { cwd: folder }).exited).toBe(0);
      const read = (name) => readFileSync(join(folder, name), "utf8");
      expect(read("shop.ts")).toContain("export interface Order");
      for (const text of [
        "class ShopHubClient",
        "Task<double> PriceAsync(string article, ",
        "IDisposable OnSoldOut(",
      ]) {
        expect(read("Shop.cs")).toContain(text);
      }
    },
  },

  "docs/reference/http-api.md": {
    needs: ["curl", "python3"],
    async check(page) {
      const env = { PUSH_KEY: "a key", no_proxy: "localhost" };
      const after = `for await (const { value } of news.follow("front")) console.log(value?.title);`;
      const server = await serveSample(page, { env, after });
      const peer = await openHub(`${server.origin}/shop`);
      const runAs = (program, language, more) =>
        run(program, ["-c", firstIn(page, language).replace("3000", server.port)], { env: { ...env, ...more } }).exited;
      expect(await runAs("sh", "sh", { PUSH_KEY: "another" })).not.toBe(0);
      expect([await runAs("sh", "sh"), await runAs("python3", "python")]).toEqual([0, 0]);
      expect(`${await peer.frames.next()}`).toContain('[9007199254740993,"2026-01-02T03:04:05.000Z"]');
      await server.printed("Open today");
    },
  },

  "docs/reference/presence.md": {
    async check(page) {
      const after = `
        import { Module } from "@nestjs/common";
        import { NestFactory } from "@nestjs/core";
        import { HubwireModule } from "hubwire/nest";
        class AppModule {}
        Module({ imports: [HubwireModule.forRoot()], providers: [rosterProvider] })(AppModule);
        const app = await NestFactory.create(AppModule, { logger: false });
        console.log(JSON.stringify(await app.get(Roster).list("general")));`;
      await (await startSample(page, { after })).printed(/^\{"members":\[\],"partial":false\}$/m);
    },
  },

  "docs/reference/redis.md": {
    needs: ["redis-server"],
    async check(page) {
      const redis = await startRedis();
      await serveSample(page, { addresses: { "redis://redis:6379": redis.url }, after: SERVE_TEST_HUB });
      await expect.poll(() => redis.command("PUBSUB", "CHANNELS")).toContain("shop:hubwire:nodes");
    },
  },

  "docs/reference/security.md": {
    async check(page) {
      const { publicKey, privateKey } = await generateKeyPair("ES256");
      const keys = JSON.stringify({ keys: [await exportJWK(publicKey)] });
      const issuer = await listen(createServer((_req, res) => res.end(keys)));
      const { origin } = await serveSample(page, {
        addresses: { "https://id.example": issuer },
        after: SERVE_TEST_HUB,
      });
      const tokenFor = (aud) =>
        new SignJWT({ sub: "ann", iss: issuer, aud })
          .setExpirationTime("1h")
          .setProtectedHeader({ alg: "ES256" })
          .sign(privateKey);
      const client = await connect(`${origin}/hub`, { token: await tokenFor("chat") });
      expect((await client.invoke("whoAmI"))[1]).toBe("ann");
      const stranger = await connect(`${origin}/hub`, { token: await tokenFor("shop") });
      await expect(stranger.invoke("signedIn")).rejects.toThrow("unauthorized");
    },
  },

  "docs/reference/staying-connected.md": {
    async check(page) {
      const after = `process.stdin.on("data", (text) => mapped[0].handle.clients.all.send("message", String(text)));`;
      const server = await serveSample(page, { name: "server.js", after });
      const link = await unreliableLink(server.port);
      const addresses = { '"/chat"': `"http://127.0.0.1:${link.port}/chat"` };
      const client = await startSample(page, { name: "client.js", addresses, after: 'console.log("Started");' });
      await client.printed(/^Started$/m);
      link.block();
      await client.printed(/^Offline$/m);
      server.stdin.write("While away");
      link.heal();
      await client.printed(/^Back, with nothing missed$/m);
      await client.printed(/^While away$/m);
    },
  },

  "docs/reference/typed-client.md": {
    async check(page) {
      const after = `
        import { HubServer } from "hubwire";
        const hubs = new HubServer();
        const clock = hubs.map("/clock", ClockHub);
        process.stdin.on("data", (label) => clock.clients.all.send("alarm", String(label)));
        host(hubs, port);`;
      const server = await serveSample(page, { name: "clock-hub.js", after });
      const addresses = { '"/clock"': `"${server.origin}/clock"` };
      const client = await startSample(page, { name: "sample-1.js", addresses, after: "console.log(now);" });
      await client.printed(/^\d{4}-\d\d-\d\dT.*Z$/m);
      await client.printed(/^1\n2\n3$/m);
      server.stdin.write("wake up");
      await client.printed(/^WAKE UP$/m);
    },
  },

  "docs/reference/workers.md": {
    async check(page) {
      const server = await serveSample(page, { addresses: { "availableParallelism()": "2" } });
      await server.printed(/(Worker \d+ is listening[\s\S]*){2}/);
      const clients = [];
      for (const pair of TRANSPORTS) clients.push(await connect(`${server.origin}/chat`, pair));
      for (const [n, client] of clients.entries()) await client.invoke("say", `From ${n}`);
      for (const client of clients) await expect.poll(() => client.inbox.items).toContain("From 2");
    },
  },
};
