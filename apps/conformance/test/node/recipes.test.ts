import { basename } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { connect, TRANSPORTS } from "../support/clients.js";
import { freePort, run, untilListening } from "../support/processes.js";
import { COMPILER_OPTIONS, writeSamples } from "../support/samples.js";

/** A page's samples as they are written, but for the port. */
async function runnable(page) {
  const port = await freePort();
  const compilerOptions = { ...COMPILER_OPTIONS, module: ts.ModuleKind.ESNext };
  const files = writeSamples(page, "run", ({ name, text }) => ({
    name: name.replace(/\.ts$/, ".js"),
    text: ts.transpileModule(text.replaceAll("3000", port), { compilerOptions }).outputText,
  }));
  return { port, start: (name) => run(process.execPath, [files.find((file) => basename(file) === name)]) };
}

test("the README's hub and client run", async () => {
  const { port, start } = await runnable("README.md");
  start("server.mjs");
  await untilListening(port);
  const client = start("client.mjs");
  expect(await client.exited).toBe(0);
  expect(client.output).toMatch(/^Hello$/m);
});

test.each([
  ["on-express.js", "/api/chat"],
  ["on-node-http.js", "/chat"],
  ["on-fastify.js", "/chat"],
  ["on-nest.js", "/chat"],
])("the recipe %s serves all transports beside its own route", async (name, path) => {
  const { port, start } = await runnable("docs/hosting.md");
  start(name);
  await untilListening(port);
  for (const pair of TRANSPORTS) {
    const client = await connect(`http://127.0.0.1:${port}${path}`, pair);
    await client.invoke("say", "hi");
    expect(await client.inbox.next()).toBe("hi");
    expect(await (await fetch(`http://127.0.0.1:${port}/announce`, { method: "POST" })).text()).toBe("sent");
    expect(await client.inbox.next()).toBe("An announcement");
  }
});
