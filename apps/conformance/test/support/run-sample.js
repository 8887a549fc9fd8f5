import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";
import { onTestFinished } from "vitest";
import { freePort, ROOT, run, untilListening } from "./processes.js";
import { COMPILER_OPTIONS, writeSamples } from "./samples.js";

const HOST = new URL("sample-host.js", import.meta.url).href;

/** A page's fenced blocks, diagrams aside. */
export function samplesOf(page) {
  return [...readFileSync(join(ROOT, page), "utf8").matchAll(/^ *```(\w+)\n([\s\S]*?)^ *```/gm)]
    .map(([, language, code]) => ({ language, code }))
    .filter(({ language }) => language !== "mermaid");
}

/**
 * Starts one of a page's samples: the one called `name`, or else the first. Only the port 3000 and the `addresses`
 * change. The code in `before` supplies what the sample declares, and that in `after` carries on where it ends;
 * both can use `port` and the exports of sample-host.js.
 */
export async function startSample(page, { name, port, addresses = {}, before = "", after = "" } = {}) {
  port ??= await freePort();
  const compilerOptions = { ...COMPILER_OPTIONS, module: ts.ModuleKind.ESNext };
  const files = writeSamples(page, `run-${crypto.randomUUID()}`, ({ name, text }) => ({
    name: name.replace(/\.ts$/, ".js"),
    text: ts.transpileModule(text.replaceAll("3000", port), { compilerOptions }).outputText,
  }));
  const file = name ? files.find((path) => basename(path) === name) : files[0];
  let code = readFileSync(file, "utf8");
  for (const [written, local] of Object.entries(addresses)) {
    if (!code.includes(written)) throw new Error(`The sample in ${page} no longer has the address ${written}.`);
    code = code.replaceAll(written, local);
  }
  const imports = `import { host, mapped, serveTestHub } from "${HOST}"; const port = ${port};`;
  writeFileSync(file, before || after ? [imports, before, code, after].join("\n") : code);
  const child = run(process.execPath, [file]);
  onTestFinished(() => rmSync(dirname(file), { recursive: true }));
  return Object.assign(child, { port, origin: `http://127.0.0.1:${port}` });
}

/** Starts a sample that is a server, and waits until it listens. */
export async function serveSample(page, options) {
  const sample = await startSample(page, options);
  await untilListening(sample.port).catch((cause) => {
    throw new Error(`The sample in ${page} does not listen. It printed:\n${sample.output}`, { cause });
  });
  return sample;
}
