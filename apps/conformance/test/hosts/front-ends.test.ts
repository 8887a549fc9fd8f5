// hubwire/client from the tarball, through each bundler with its default settings.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { useBrowser } from "../support/browser.js";
import { ROOT } from "../support/processes.js";
import { listen } from "../support/server.js";
import { installed, projectFrom } from "./project.js";

const newTab = useBrowser();
const moduleAt = (path) => join(installed.folder, "node_modules", path);

/** A running hub, and `use.js`, whose function says something over a WebSocket and resolves to what it then hears. */
async function chatProject(...names) {
  const project = await projectFrom("docs/reference/react-and-angular.md", ["chat-hub.ts", ...names]);
  project.write(
    "use.js",
    `import { HubConnectionBuilder } from "@microsoft/signalr";
     import { follow, stayConnected, submit } from "hubwire/client";
     export function use(room, place) {
       const builder = new HubConnectionBuilder().configureLogging(6);
       const chat = stayConnected(builder, "${project.origin}/chat", { transport: 1 }).build();
       return new Promise((onItem, onError) => {
         follow(chat, "watch", [room], { onItem, onError });
         chat.start().then(() => submit(chat, "say", [room, "from the " + place])).catch(onError);
       }).finally(() => chat.stop());
     }`,
  );
  await project.serve("node chat-hub.ts");
  return project;
}

async function openSite(folder, host = "127.0.0.1") {
  const types = { ".html": "text/html", ".js": "text/javascript" };
  const site = createServer(({ url }, res) => {
    const path = join(folder, url === "/" ? "index.html" : url);
    if (existsSync(path)) res.setHeader("Content-Type", types[extname(path)]).end(readFileSync(path));
    else res.writeHead(404).end();
  });
  const tab = await newTab();
  await tab.goto((await listen(site)).replace("127.0.0.1", host));
  return tab;
}

test.each([
  ["Vite 8", `node ${moduleAt("vite/bin/vite.js")} build`],
  ["Vite 7", `node ${moduleAt("vite7/bin/vite.js")} build`],
  ["webpack", "webpack --mode production ./main.js"],
  ["esbuild", "esbuild main.js worker.js --bundle --format=esm --outdir=dist"],
])("%s builds a page and a worker that use WebSockets", async (_, command) => {
  const project = await chatProject();
  const html = '<!doctype html><body><script type="module" src="/main.js"></script>';
  for (const path of ["index.html", "dist/index.html"]) project.write(path, html);
  project.write(
    "worker.js",
    `import { use } from "./use.js"; use("help", "worker").catch(String).then((text) => postMessage(text));`,
  );
  project.write(
    "main.js",
    `import { use } from "./use.js";
     const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
     window.heard = Promise.all([use("general", "page"), new Promise((resolve) => { worker.onmessage = ({ data }) => resolve(data); })]);`,
  );
  await project.finish(command);
  const tab = await openSite(join(project.folder, "dist"));
  expect(await tab.evaluate(() => window.heard)).toEqual(["from the page", "from the worker"]);
});

test("Metro's bundle runs with React Native's AbortController, and with no crypto", async () => {
  const project = await chatProject();
  project.write("babel.config.cjs", `module.exports = { presets: ["module:@react-native/babel-preset"] };`);
  // React Native itself is not installed, so the modules that it runs first are left out.
  project.write(
    "metro.config.cjs",
    `const base = require("@react-native/metro-config").getDefaultConfig(__dirname);
     module.exports = { ...base, maxWorkers: 1, cacheStores: [], watchFolders: [${JSON.stringify(installed.folder)}],
       resolver: { ...base.resolver, useWatchman: false },
       serializer: { ...base.serializer, getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] } };`,
  );
  project.write(
    "app.js",
    `import { AbortController, AbortSignal } from "abort-controller/dist/abort-controller";
     import "hubwire/react";
     import { use } from "./use.js";
     Object.assign(globalThis, { AbortController, AbortSignal });
     globalThis.heard = use("general", "phone");`,
  );
  await project.finish("metro build app.js --config metro.config.cjs --out out.js --platform android");
  const phone = {
    ...{ setTimeout, clearTimeout, console, URL, URLSearchParams, WebSocket },
    fetch: (url, options) => fetch(url, { ...options, signal: undefined }),
  };
  runInNewContext(`var window = globalThis; ${readFileSync(join(project.folder, "out.js"), "utf8")}`, phone);
  expect(await phone.heard).toBe("from the phone");
});

test("the Angular recipe builds with Angular's own tools, and follows a change of room", async () => {
  const project = await chatProject("chat.ts", "chat-service.ts");
  const options = { browser: "main.ts", index: "index.html", tsConfig: "tsconfig.json", outputPath: "dist" };
  const app = {
    projectType: "application",
    root: "",
    architect: { build: { builder: "@angular/build:application", options } },
  };
  project.write("angular.json", JSON.stringify({ version: 1, cli: { cache: { enabled: false } }, projects: { app } }));
  const compilerOptions = {
    strict: true,
    module: "preserve",
    target: "es2022",
    skipLibCheck: true,
    types: ["node"],
    rewriteRelativeImportExtensions: true,
  };
  project.write(
    "tsconfig.json",
    JSON.stringify({ compilerOptions, files: ["main.ts"], angularCompilerOptions: { strictTemplates: true } }),
  );
  project.write("index.html", "<!doctype html><html><head></head><body><app-room></app-room></body></html>");
  project.write(
    "main.ts",
    `import { Component, inject, signal } from "@angular/core";
     import { bootstrapApplication } from "@angular/platform-browser";
     import { ChatService } from "./chat-service.ts";
     @Component({
       selector: "app-room",
       template: \`<p>{{ chat.status().state }} {{ room() }}: {{ feed().items.join() }}</p>
         <button (click)="chat.say(room(), 'in ' + room())">Say</button> <button (click)="room.set('help')">Move</button>\`,
     })
     export class Room {
       readonly chat = inject(ChatService);
       readonly room = signal<"general" | "help">("general");
       readonly feed = this.chat.watch(this.room);
     }
     bootstrapApplication(Room);`,
  );
  await project.finish("ng build");
  const tab = await openSite(join(project.folder, "dist/browser"), "localhost");
  const line = expect.poll(() => tab.locator("p").textContent());
  await tab.getByText("Say").click();
  await line.toBe("online general: in general");
  await tab.getByText("Move").click();
  await tab.getByText("Say").click();
  await line.toBe("online help: in help");
});

test("it is as large as the docs say", async () => {
  const project = await projectFrom("docs/reference/client.md", []);
  project.write("all.js", `export * from "hubwire/client";`);
  await project.finish("esbuild all.js --bundle --minify --format=esm --external:@microsoft/signalr --outfile=out.js");
  const code = readFileSync(join(project.folder, "out.js"));
  const [minified, compressed] = [code, gzipSync(code)].map(({ length }) => Math.ceil(length / 1000));
  const page = readFileSync(join(ROOT, "docs/reference/client.md"), "utf8").replace(/\s+/g, " ");
  expect(page).toContain(`${minified} KB, minified, and ${compressed} KB with gzip`);
});
