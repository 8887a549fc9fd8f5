// For each page of the guide, a check that runs its samples.
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect } from "vitest";
import { bundle } from "../support/bundle.js";
import { collect, connect, watch } from "../support/clients.js";
import { Inbox } from "../support/inbox.js";
import { freePort } from "../support/processes.js";
import { startRedis } from "../support/redis.js";
import { serveSample, startSample, tokenFor } from "../support/run-sample.js";
import { writeSamples } from "../support/samples.js";
import { listen } from "../support/server.js";

const startClient = (page, port, ...args) => startSample(page, { name: "client", port, args });

export const GUIDE = {
  "docs/guide/first-hub.md": {
    async check(page) {
      const port = await freePort();
      const client = await startClient(page, port);
      await serveSample(page, { port });
      await client.printed(/^Hello\nempty$/m);
    },
  },

  "docs/guide/users.md": {
    async check(page) {
      const { origin, port } = await serveSample(page, { name: "server" });
      await (await startClient(page, port)).printed(/^Welcome to staff, ann\.\nNot a member\.$/m);
      await expect(connect(`${origin}/rooms`)).rejects.toThrow("401");
    },
  },

  "docs/guide/live-messages.md": {
    async check(page) {
      const { origin, port } = await serveSample(page);
      const ann = await startClient(page, port);
      await ann.printed(/^The export is at 50%\.\nThe export is at 100%\.$/m);
      await startClient(page, port, "bob");
      await ann.printed(/^bob waves\.$/m);
      expect((await fetch(`${origin}/export`, { method: "POST" })).status).toBe(401);
    },
  },

  "docs/guide/keeping-messages.md": {
    async check(page) {
      const { port } = await serveSample(page);
      await (await startClient(page, port)).printed(/^Hello$/m);
      await (await startClient(page, port)).printed(/^Hello\nHello$/m);
    },
  },

  "docs/guide/presence.md": {
    async check(page) {
      const { origin, port } = await serveSample(page);
      const ann = await startClient(page, port);
      await ann.printed(/^ann \(typing\)$/m);
      watch((await connect(`${origin}/lobby`, { token: await tokenFor({ sub: "bob" }) })).stream("enter", "general"));
      await ann.printed(/^ann \(typing\), bob$/m);
    },
  },

  "docs/guide/react.md": {
    needs: ["chromium"],
    async check(page, newTab) {
      const after = `process.stdin.on("data", (text) => mapped[0].handle.clients.all.send("notice", String(text)));`;
      const server = await serveSample(page, { name: "chat-hub.js", after });
      const [room] = writeSamples(page, "page", ({ name, text }) => ({
        name,
        text: text.replace("localhost:3000", `127.0.0.1:${server.port}`),
      }));
      const main = join(room, "../main.tsx");
      writeFileSync(
        main,
        `import { createRoot } from "react-dom/client";
         import { Room } from "./room.tsx";
         createRoot(document.body).render(<Room name="general" />);`,
      );
      const tab = await newTab();
      await tab.goto(await listen(createServer((_req, res) => res.end())));
      await tab.addScriptTag(await bundle(main));
      await tab.getByText("online").waitFor();
      await tab.getByRole("button").click();
      await tab.getByRole("listitem").getByText("Hello").waitFor();
      server.stdin.write("Closing soon");
      await tab.getByText("Closing soon").waitFor();
    },
  },

  "docs/guide/streamed-answers.md": {
    async check(page) {
      const { origin, port } = await serveSample(page);
      await (await startClient(page, port)).printed(/^Why\nis\nthe\nsky\nblue\?\nThe answer is done\.$/m);
      const as = async (sub) => connect(`${origin}/answers`, { token: await tokenFor({ sub }) });
      const [ann, bob, id] = [await as("ann"), await as("bob"), crypto.randomUUID()];
      await ann.invoke("cancel", id);
      expect([await ann.invoke("ask", "Too late?", id), await bob.invoke("ask", "Mine?", id)]).toEqual([false, true]);
      expect((await collect(ann.stream("answer", id, null))).at(-1)).toMatchObject({ outcome: "cancelled" });
    },
  },

  "docs/guide/testing.md": {
    async check(page) {
      const sample = await startSample(page);
      expect(await sample.exited, sample.output).toBe(0);
      expect(sample.output).toMatch(/pass 1$/m);
    },
  },

  "docs/guide/scaling-out.md": {
    needs: ["redis-server"],
    async check(page) {
      const env = { REDIS_URL: (await startRedis()).url };
      const [one, other] = await Promise.all([serveSample(page, { env }), serveSample(page, { env })]);
      const [ann, bob, notices] = [
        await connect(`${one.origin}/chat`),
        await connect(`${other.origin}/chat`),
        new Inbox(),
      ];
      bob.on("notice", notices.push);
      await bob.invoke("say", "general", "From Bob", crypto.randomUUID());
      await ann.invoke("announce", "Across nodes");
      expect(await notices.next()).toBe("Across nodes");
      await (await startClient("docs/guide/keeping-messages.md", one.port)).printed(/^From Bob\nHello$/m);
    },
  },

  "docs/guide/production.md": {
    needs: ["redis-server"],
    async check(page) {
      const env = { REDIS_URL: (await startRedis()).url };
      const after = `import { Hub } from "hubwire"; hubs.map("/hub", class PlainHub extends Hub {});`;
      const stopBy = async (signal) => {
        const server = await serveSample(page, { env, after });
        const configure = (builder) => builder.withAutomaticReconnect([60_000]);
        const client = await connect(`${server.origin}/hub`, { configure });
        const toldToReconnect = new Promise((resolve) => client.onreconnecting(resolve));
        expect([await server.stop(signal), await toldToReconnect]).toEqual([0, undefined]);
      };
      await Promise.all(["SIGTERM", "SIGINT"].map(stopBy));

      // This answer goes on only after the hubs have closed.
      const answer = `await answers.run("topic", async function* () {
          await new Promise((resolve) => process.once("SIGTERM", resolve));
          await hubs.close();
          yield* ["all", "of", "it"];
        });
        console.log("Running");`;
      const leaving = await serveSample(page, { env, after: answer });
      await leaving.printed(/Running/);
      expect(await leaving.stop("SIGTERM")).toBe(0);
      const read = `for await (const item of answers.follow("topic", { fromStart: true, markers: true }))
          if (item.value ?? item.outcome) console.log(item.value ?? item.outcome);`;
      await (await serveSample(page, { env, after: read })).printed(/^all\nof\nit\ndone$/m);
    },
  },
};
