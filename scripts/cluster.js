// docker-compose.yml's topology as local processes: Redis, three demo nodes, and nginx on PORT (default 8080).
// SIGHUP restarts the nodes one after another, as a deploy would.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const inRepo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const port = process.env.PORT ?? "8080";
const folder = mkdtempSync(join(tmpdir(), "hubwire-cluster-"));
// Started as root, nginx's workers run as nobody.
chmodSync(folder, 0o755);
const children = new Set();

process.on("exit", () => {
  for (const child of children) child.kill();
  rmSync(folder, { recursive: true, force: true });
});

function fail(message) {
  console.error(message);
  process.exit(1);
}

function start(command, args, env) {
  const PATH = `${process.env.PATH}${delimiter}/usr/sbin`;
  // Detached, so that Ctrl+C reaches only this script, which stops them in order.
  const child = spawn(command, args, {
    env: { ...process.env, PATH, ...env },
    stdio: ["ignore", "ignore", "inherit"],
    detached: true,
  });
  children.add(child);
  child.on("error", () => fail(`${command} is missing. On Debian: sudo apt-get install redis-server nginx`));
  child.on("exit", (code) => children.delete(child) && fail(`${command} ended with code ${code}.`));
  return child;
}

async function stop(child) {
  if (!children.delete(child)) return;
  child.kill();
  await once(child, "exit");
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const free = server.address().port;
  await once(server.close(), "close");
  return free;
}

async function untilHealthy(port) {
  for (let attempt = 0; attempt < 600; attempt++) {
    const health = await fetch(`http://127.0.0.1:${port}/healthz`)
      .then((response) => response.json())
      .catch(() => {});
    if (health?.backplane === "up") return;
    await delay(50);
  }
  fail(`Nothing became healthy on port ${port}.`);
}

const redisSocket = join(folder, "redis.sock");
const persistence = ["--save", "", "--appendonly", "yes", "--dir", folder];
const redis = start("redis-server", ["--port", "0", "--unixsocket", redisSocket, ...persistence]);
const nodePorts = [await freePort(), await freePort(), await freePort()];

async function startNode(index) {
  const env = {
    HOST: "127.0.0.1",
    PORT: nodePorts[index],
    REDIS_URL: redisSocket,
    NODE_NAME: `node-${index + 1}`,
    DRAIN_MS: 1000,
  };
  const node = start(process.execPath, [inRepo("apps/demo/dist/main.js")], env);
  await untilHealthy(nodePorts[index]);
  return node;
}

const nodes = await Promise.all([0, 1, 2].map(startNode));
const values = {
  LISTEN: `127.0.0.1:${port}`,
  RUN_DIR: folder,
  SERVERS: nodePorts.map((nodePort) => `server 127.0.0.1:${nodePort} max_fails=0;`).join(" "),
};
const template = readFileSync(inRepo("deploy/nginx.conf.template"), "utf8");
writeFileSync(
  join(folder, "nginx.conf"),
  template.replace(/\$\{(\w+)\}/g, (_match, name) => values[name]),
);
const nginx = start("nginx", ["-c", join(folder, "nginx.conf"), "-e", "stderr", "-g", "daemon off;"]);
await untilHealthy(port);

process.on("SIGHUP", async () => {
  for (const index of nodes.keys()) {
    await stop(nodes[index]);
    nodes[index] = await startNode(index);
  }
  console.log("All three nodes are restarted.");
});
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.on(signal, async () => {
    await Promise.all(nodes.map(stop));
    await Promise.all([nginx, redis].map(stop));
    process.exit();
  });
}
console.log(`Three nodes behind nginx: http://localhost:${port}\nFor a rolling restart: kill -HUP ${process.pid}`);
