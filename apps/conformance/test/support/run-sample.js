import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, parse } from "node:path";
import { SignJWT } from "jose";
import ts from "typescript";
import { onTestFinished } from "vitest";
import { freePort, run, untilListening } from "./processes.js";
import { COMPILER_OPTIONS, hasDecorators, writeSamples } from "./samples.js";

const HOST = new URL("sample-host.js", import.meta.url).href;

const TOKEN_SECRET = "The secret that the guide's auth.ts reads.";

export function tokenFor(claims) {
  return new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).sign(Buffer.from(TOKEN_SECRET));
}

/** A Node that strips types gets the sample as it is written. An older one gets it compiled. */
function makeRunnable(name, text) {
  // These are for a bundler.
  if (name.endsWith(".tsx")) return { name, text };
  const stripsTypes = Boolean(process.features.typescript);
  if (stripsTypes && !hasDecorators(text)) return { name, text };
  const compilerOptions = {
    ...COMPILER_OPTIONS,
    module: ts.ModuleKind.ESNext,
    rewriteRelativeImportExtensions: !stripsTypes,
  };
  return {
    name: stripsTypes ? name : name.replace(/\.ts$/, ".js"),
    text: ts.transpileModule(text, { compilerOptions }).outputText,
  };
}

/**
 * Starts one of a page's samples: the one called `name`, or else the first. Only the port 3000 and the `addresses`
 * change. The code in `before` supplies what the sample declares, and that in `after` carries on where it ends;
 * both can use `port` and the exports of sample-host.js.
 */
export async function startSample(page, { name, port, addresses = {}, before = "", after = "", env, args = [] } = {}) {
  port ??= await freePort();
  const files = writeSamples(page, `run-${crypto.randomUUID()}`, ({ name, text }) =>
    makeRunnable(name, text.replaceAll("3000", port)),
  );
  const file = name ? files.find((path) => parse(path).name === parse(name).name) : files[0];
  let code = readFileSync(file, "utf8");
  for (const [written, local] of Object.entries(addresses)) {
    if (!code.includes(written)) throw new Error(`The sample in ${page} no longer has the address ${written}.`);
    code = code.replaceAll(written, local);
  }
  const imports = `import { host, mapped, serveTestHub } from "${HOST}"; const port = ${port};`;
  writeFileSync(file, before || after ? [imports, before, code, after].join("\n") : code);
  const child = run(process.execPath, [file, ...args], {
    env: { TOKEN_SECRET, PORT: undefined, ...env },
    cwd: dirname(file),
  });
  onTestFinished(() => rmSync(dirname(file), { recursive: true }));
  return Object.assign(child, { port, folder: dirname(file), origin: `http://127.0.0.1:${port}` });
}

/** Starts a sample that is a server, and waits until it listens. */
export async function serveSample(page, options) {
  const sample = await startSample(page, options);
  await untilListening(sample.port).catch((cause) => {
    throw new Error(`The sample in ${page} does not listen. It printed:\n${sample.output}`, { cause });
  });
  return sample;
}
