// For each recipe of the guide, a check that it does what its page says.
import { hubErrorOf } from "hubwire/client";
import { expect } from "vitest";
import { connect, watch } from "../support/clients.js";
import { Inbox, range } from "../support/inbox.js";
import { startRedis } from "../support/redis.js";
import { serveSample, startSample, tokenFor } from "../support/run-sample.js";

const connectAs = async (url, claims) => connect(url, { token: await tokenFor(claims) });

export const RECIPES = {
  "docs/guide/tenants.md": {
    async check(page) {
      const after = `process.stdin.on("data", () => mapped[0].handle.clients.user("acme/ann").send("notice", "To Ann"));`;
      const server = await serveSample(page, { after });
      const enter = async (tenant, path = tenant) => {
        const client = await connectAs(`${server.origin}/t/${path}/chat`, { sub: "ann", tenant });
        const notices = new Inbox();
        client.on("notice", notices.push);
        await client.invoke("say", "general", `In ${tenant}`, crypto.randomUUID());
        return { client, notices };
      };
      await expect(enter("acme", "globex")).rejects.toThrow("403");
      await expect(enter(undefined, "undefined")).rejects.toThrow("403");
      const [acme, globex] = [await enter("acme"), await enter("globex")];
      await acme.client.invoke("announce", "For acme");
      server.stdin.write("now");
      expect(await acme.notices.take(2)).toEqual(["For acme", "To Ann"]);
      await globex.client.invoke("announce", "For globex");
      expect(await globex.notices.next()).toBe("For globex");
      expect((await watch(globex.client.stream("watch", "general")).take(2))[1].value).toBe("In globex");
    },
  },

  "docs/guide/rate-limit.md": {
    needs: ["redis-server"],
    async check(page) {
      const redis = await startRedis();
      // The window must outlast the test on a busy machine.
      const addresses = { "duration: 10": "duration: 100" };
      const after = `redis.on("ready", () => console.log("Ready"));`;
      const nodes = await Promise.all(
        range(2).map(() => serveSample(page, { env: { REDIS_URL: redis.url }, addresses, after })),
      );
      await Promise.all(nodes.map((node) => node.printed("Ready")));
      const on = (node, sub) => connectAs(`${nodes[node].origin}/chat`, { sub });
      const [tabs, bob, eve] = [[await on(0, "ann"), await on(1, "ann")], await on(0, "bob"), await on(0, "eve")];
      const say = (client) => client.invoke("say", "Hello").then(() => "said", hubErrorOf);
      const tooFast = { code: "tooFast", retryAfterMs: expect.toSatisfy((ms) => ms > 0) };
      for (const n of range(5)) expect(await say(tabs[n % 2])).toBe("said");
      expect(await Promise.all([...tabs, bob].map(say))).toMatchObject([tooFast, tooFast, "said"]);
      await redis.stop();
      for (const _ of range(5)) expect(await say(eve)).toBe("said");
      expect(await say(eve)).toMatchObject(tooFast);
    },
  },

  "docs/guide/offline-inbox.md": {
    needs: ["redis-server"],
    async check(page) {
      const after = `console.log("Published");
        process.stdin.on("data", (text) => inboxes.publish("ann", String(text)).then(() => console.log(String(text))));
        setInterval(() => readUpTo.has("ann") && console.log("Read"), 20);`;
      const server = await serveSample(page, { env: { REDIS_URL: (await startRedis()).url }, after });
      const visit = () => startSample(page, { name: "client", port: server.port });
      await server.printed("Published");
      const first = await visit();
      await Promise.all([first.printed("Your order has shipped."), server.printed("Read")]);
      await first.stop();
      server.stdin.write("It has arrived.");
      await server.printed("It has arrived.");
      const second = await visit();
      await second.printed("It has arrived.");
      expect(second.output).not.toMatch(/shipped|expired/);
    },
  },

  "docs/guide/changing-a-hub.md": {
    async check(page) {
      const { origin, port } = await serveSample(page);
      const [old, heard] = [await connect(`${origin}/chat?version=2`), new Inbox()];
      old.on("message", (text) => heard.push(text));
      await old.invoke("say", "From an old page");
      await (await startSample(page, { name: "client", port })).printed(/^help: Hello$/m);
      expect(await heard.take(2)).toEqual(["From an old page", "Hello"]);
      const addresses = { "version=3": "version=1" };
      await (await startSample(page, { name: "client", port, addresses })).printed("Please reload this page.");
    },
  },
};
