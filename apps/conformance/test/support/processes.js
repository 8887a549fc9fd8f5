import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";

// Vitest cannot be imported in its own global setup, which starts a process too.
const afterTest = process.env.VITEST_WORKER_ID && (await import("vitest")).onTestFinished;

export const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));

/**
 * A port for a program that cannot pick its own. It comes from below the range that the kernel hands out
 * to outgoing connections, so that none of those takes it while a server restarts.
 */
export async function freePort() {
  for (;;) {
    const port = 12_000 + Math.floor(Math.random() * 18_000);
    const server = createServer().listen(port, "127.0.0.1");
    const isFree = await once(server, "listening").then(
      () => true,
      () => false,
    );
    if (isFree) return once(server.close(), "close").then(() => port);
  }
}

/** For a program that does not say when it listens. */
export async function untilListening(port, attempts = 1000) {
  for (let attempt = 0; attempt < attempts; attempt++) {
    const socket = connect(port, "127.0.0.1");
    const isOpen = await once(socket, "connect").then(
      () => true,
      () => false,
    );
    socket.destroy();
    if (isOpen) return;
    await delay(10);
  }
  throw new Error(`Nothing listens on port ${port}.`);
}

export function tempFolder(onDone = afterTest) {
  const folder = mkdtempSync(join(tmpdir(), "hubwire-"));
  onDone(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a program, and stops it when the test ends. */
export function run(command, args, { onDone = afterTest, stopSignal = "SIGKILL", env, ...options } = {}) {
  const child = spawn(command, args, { stdio: ["pipe", "pipe", "pipe"], env: { ...process.env, ...env }, ...options });
  child.output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      child.output += text;
      child.emit("output");
    });
  }
  child.exited = new Promise((resolve) => child.on("close", (code, signal) => resolve(code ?? signal)));
  child.stop = (signal = stopSignal) => {
    child.kill(signal);
    return child.exited;
  };
  child.printed = (pattern) =>
    new Promise((resolve, reject) => {
      const check = () => {
        const match = child.output.match(pattern);
        if (!match) return;
        child.off("output", check);
        resolve(match);
      };
      child.on("output", check);
      child.exited.then(() => reject(new Error(`${command} ended without printing ${pattern}:\n${child.output}`)));
      check();
    });
  onDone(() => child.stop());
  return child;
}

export async function startDemo(env) {
  const demo = run(process.execPath, [join(ROOT, "apps/demo/dist/main.js")], { env: { PORT: "0", ...env } });
  const [, port] = await demo.printed(/http:\/\/localhost:(\d+)/);
  return Object.assign(demo, { port, origin: `http://127.0.0.1:${port}` });
}

export async function startServerProcess({ options = {}, flags = [], env, onDone } = {}) {
  const script = fileURLToPath(new URL("server-process.js", import.meta.url));
  const child = run(process.execPath, [...flags, script], {
    env: { OPTIONS: JSON.stringify(options), ...env },
    onDone,
  });
  const [, port] = await child.printed(/listening on (\d+)/);
  return Object.assign(child, { port, url: `http://127.0.0.1:${port}/hub` });
}

/** `pnpm cluster`. Its `type` gives a command, and resolves once that has printed `report`. */
export async function startDemoCluster() {
  const port = await freePort();
  const cluster = run(process.execPath, [join(ROOT, "scripts/cluster.js")], {
    env: { PORT: port },
    stopSignal: "SIGTERM",
  });
  await cluster.printed(/behind nginx/);
  function type(command, report) {
    cluster.output = "";
    cluster.stdin.write(`${command}\n`);
    return cluster.printed(report);
  }
  return Object.assign(cluster, { type, origin: `http://127.0.0.1:${port}` });
}
