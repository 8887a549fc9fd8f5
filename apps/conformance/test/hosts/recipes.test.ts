// Each recipe of docs/reference/hosting.md as a user would run it: from the tarball, and with Node's own type stripping.
import { copyFileSync, mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { loopbackCertificate } from "../support/certificate.js";
import { connect, PAIRS, TRANSPORTS } from "../support/clients.js";
import { freePort, tempFolder } from "../support/processes.js";
import { installed, projectFrom, sampleStarting, TSCONFIG } from "./project.js";

const { resolve } = createRequire(import.meta.url);
const PAGE = "docs/reference/hosting.md";
// The older Vite that is installed beside it has a command of the same name.
const VITE = `node ${join(installed.folder, "node_modules/vite/bin/vite.js")}`;
const newTab = useBrowser();

const createProject = (...names) => projectFrom(PAGE, ["hubs.ts", ...names]);

async function expectChatting({ origin }, path = "/chat") {
  for (const pair of PAIRS) {
    const client = await connect(origin + path, pair);
    await client.invoke("say", "hé");
    expect(await client.inbox.next(), pair.name).toBe("hé");
    expect(await (await fetch(`${origin}/announce`, { method: "POST" })).text()).toBe("sent");
    expect(await client.inbox.next(), pair.name).toBe("An announcement");
    await client.stop();
  }
}

test.each([
  ["on-express.ts", "/api/chat"],
  ["on-node-http.ts", "/chat"],
  ["on-fastify.ts", "/chat"],
  ["on-koa.ts", "/chat"],
])("%s", async (name, path) => {
  const project = await createProject(name);
  await project.serve(`node ${name}`);
  await expectChatting(project, path);
});

test("HTTP/2", async () => {
  const project = await createProject("on-http2.ts");
  for (const [name, pem] of Object.entries(await loopbackCertificate())) project.write(`${name}.pem`, pem);
  await project.serve("node on-http2.ts");
  const tab = await newTab({ ignoreHTTPSErrors: true });
  await tab.goto(`https://127.0.0.1:${project.port}`);
  expect(await tab.evaluate(() => performance.getEntriesByType("navigation")[0].nextHopProtocol)).toBe("h2");
  await tab.addScriptTag({ path: resolve("@microsoft/signalr/dist/browser/signalr.js") });
  for (const { transport } of TRANSPORTS) {
    const heard = await tab.evaluate(async (name) => {
      const hub = new signalR.HubConnectionBuilder().withUrl("/chat", signalR.HttpTransportType[name]).build();
      const message = new Promise((resolve) => hub.on("message", resolve));
      await hub.start();
      await fetch("/announce", { method: "POST" });
      return message;
    }, transport);
    expect(heard, transport).toBe("An announcement");
  }
});

test("Hono", async () => {
  const project = await createProject("on-hono.ts");
  await project.finish("tsc --types node");
  await project.serve("node on-hono.ts");
  await expectChatting(project);
});

test.each(["development", "production"])("Next.js in %s", async (mode) => {
  const project = await createProject("on-next.ts", "app/announce/route.ts");
  if (mode === "production") await project.finish("next build");
  await project.serve("node on-next.ts", { env: { NODE_ENV: mode } });
  await expectChatting(project);
});

test("Vite's development server", async () => {
  const project = await createProject("vite.config.ts");
  await project.finish("tsc --types node");
  await project.serve(`${VITE} --host 127.0.0.1`);
  await expectChatting(project);
});

test("a front end in another package has the hub's types, and reaches it through Vite's proxy", async () => {
  const project = await createProject("on-node-http.ts", "web/main.ts", "web/vite.config.ts");
  const [cwd, port] = [join(project.folder, "web"), await freePort()];
  project.write("web/package.json", JSON.stringify({ type: "module" }));
  project.write("web/tsconfig.json", TSCONFIG);
  project.write("web/index.html", '<body><script type="module" src="/main.ts"></script></body>');
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(project.folder, join(cwd, "node_modules/chat-server"));

  project.write("web/wrong.ts", sampleStarting(PAGE, "// web/main.ts").replace('"Hello"', "1"));
  const compiler = project.start("tsc", { cwd });
  await compiler.exited;
  expect(compiler.output.trim().split("\n")).toEqual([expect.stringMatching(/^wrong\.ts.*'number'.*'string'/)]);

  await project.serve("node on-node-http.ts");
  await project.serve(`${VITE} --host 127.0.0.1 --port ${port}`, { cwd, port });
  // The client takes the best transport that the browser has.
  const lacking = { WebSockets: [], ServerSentEvents: ["WebSocket"], LongPolling: ["WebSocket", "EventSource"] };
  for (const [transport, names] of Object.entries(lacking)) {
    const [tab, used] = [await newTab(), new Set()];
    await tab.addInitScript((names) => names.map((name) => delete window[name]), names);
    tab.on("websocket", (socket) => socket.url().includes("/chat") && used.add("WebSockets"));
    tab.on("request", (request) => {
      if (request.method() !== "GET" || !request.url().includes("/chat?")) return;
      used.add(request.resourceType() === "eventsource" ? "ServerSentEvents" : "LongPolling");
    });
    await tab.goto(`http://127.0.0.1:${port}`);
    await tab.getByText("Hello").waitFor();
    expect([...used]).toEqual([transport]);
    await tab.close();
  }
});

test("esbuild's bundle runs without node_modules", async () => {
  const [project, cwd] = [await createProject("on-node-http.ts"), tempFolder()];
  await project.finish(sampleStarting(PAGE, "npx esbuild"));
  copyFileSync(join(project.folder, "server.mjs"), join(cwd, "server.mjs"));
  await project.serve("node server.mjs", { cwd });
  await expectChatting(project);
});

test.each(["bun", "deno"])("%s", async (runtime) => {
  const project = await createProject("on-node-http.ts");
  // Deno finds packages only in the project's own node_modules.
  symlinkSync(join(installed.folder, "node_modules"), join(project.folder, "node_modules"));
  await project.serve(sampleStarting(PAGE, `${runtime} `));
  await expectChatting(project);
});
