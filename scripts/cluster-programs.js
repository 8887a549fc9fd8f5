// Starts and stops the programs of the local cluster, and leaves none behind.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { delimiter } from "node:path";

const running = new Set();

process.on("exit", () => {
  for (const child of running) child.kill();
});

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** `onCrash` hears of an end that `stop` has not asked for. */
export function start(command, args, { env, onCrash }) {
  const PATH = `${process.env.PATH}${delimiter}/usr/sbin`;
  // Detached, so that Ctrl+C reaches only this script, which stops them in order.
  const options = { env: { ...process.env, PATH, ...env }, stdio: ["ignore", "ignore", "inherit"], detached: true };
  const child = spawn(command, args, options);
  running.add(child);
  child.on("error", () => fail(`${command} is missing. On Debian: sudo apt-get install redis-server nginx`));
  child.on("exit", (code, signal) => running.delete(child) && !child.killed && onCrash(signal ?? `code ${code}`));
  return child;
}

export function isRunning(child) {
  return running.has(child);
}

export async function stop(child, signal = "SIGTERM") {
  if (!isRunning(child)) return;
  if (!child.killed) child.kill(signal);
  await once(child, "exit");
}

export async function isFree(port) {
  const server = createServer().listen(port, "127.0.0.1");
  try {
    await once(server, "listening");
  } catch {
    return false;
  }
  await once(server.close(), "close");
  return true;
}

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}
