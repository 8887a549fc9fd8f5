import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, inject } from "vitest";
import { freePort, run, untilListening } from "../support/processes.js";
import { modulesOf, samplesOf } from "../support/samples.js";

export const installed = inject("installed");

export const ENV = {
  PATH: [...installed.path, process.env.PATH].join(delimiter),
  NODE_ENV: undefined,
  NEXT_TELEMETRY_DISABLED: "1",
  DENO_NO_UPDATE_CHECK: "1",
  NG_CLI_ANALYTICS: "false",
  DO_NOT_TRACK: "1",
};
export const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    module: "preserve",
    target: "es2023",
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    erasableSyntaxOnly: true,
  },
});

export function sampleStarting(page, start) {
  const sample = [...samplesOf(page), ...modulesOf(page)].find(({ code }) => code.startsWith(start));
  if (!sample) throw new Error(`${page} has no sample that starts with "${start}".`);
  return sample.code;
}

/** A project with the named samples of a page, in which only the port 3000 has changed. */
export async function projectFrom(page, names) {
  const [folder, port] = [mkdtempSync(join(installed.folder, "project-")), await freePort()];
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  write("package.json", JSON.stringify({ name: "chat-server", type: "module", exports: "./hubs.ts" }));
  write("tsconfig.json", TSCONFIG);
  for (const name of names) write(name, sampleStarting(page, `// ${name}\n`).replaceAll("3000", port));
  const start = (command, { cwd = folder, env } = {}) =>
    run("sh", ["-c", `exec ${command}`], { cwd, env: { ...ENV, ...env } });
  return {
    folder,
    port,
    origin: `http://127.0.0.1:${port}`,
    write,
    start,
    async finish(command, options) {
      const child = start(command, options);
      expect(await child.exited, child.output).toBe(0);
    },
    async serve(command, options) {
      const child = start(command, options);
      const ended = child.exited.then(() => Promise.reject(new Error(`${command} ended:\n${child.output}`)));
      await Promise.race([untilListening(options?.port ?? port, 10_000), ended]);
    },
  };
}
