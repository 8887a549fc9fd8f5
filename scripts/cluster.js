// docker-compose.yml's topology as local processes: Redis, three demo nodes, and nginx on PORT (default 8080).
// It takes commands from its terminal, and SIGHUP stands for `deploy`.
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { fail, freePorts, isFree, isRunning, start, stop } from "./cluster-programs.js";

const REPLICAS = 3;
const HEALTHY_WITHIN_MS = 30_000;
const HELP = `Type a command and press Enter:
  deploy                    Start three new nodes, and then drain the old ones in turn
  kill [number]             Kill that node, or the oldest, with no warning
  start                     Start nodes until there are three
  redis stop|start|restart  Do that to Redis, which keeps its data
  quit                      Stop everything, as Ctrl+C does`;

const inRepo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const frontPort = process.env.PORT ?? "8080";
if (!(await isFree(frontPort))) fail(`Port ${frontPort} cannot be used. Choose another with PORT=<number>.`);
const folder = mkdtempSync(join(tmpdir(), "hubwire-cluster-"));
// Started as root, nginx's workers run as nobody.
chmodSync(folder, 0o755);
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

const redisSocket = join(folder, "redis.sock");
// In a deploy, the new nodes run beside the old.
const nodePorts = await freePorts(2 * REPLICAS);
const everStarted = [];
const nodes = () => everStarted.filter(isRunning);
const namesOf = (some) => some.map(({ name }) => name).join(", ") || "no node";
let redis;
let isQuitting = false;

async function becomesHealthy(port, child) {
  for (const deadline = Date.now() + HEALTHY_WITHIN_MS; Date.now() < deadline && isRunning(child); await delay(50)) {
    const answer = await fetch(`http://127.0.0.1:${port}/healthz`, { method: "HEAD" }).catch(() => undefined);
    if (answer?.ok) return true;
  }
  return false;
}

function startRedis() {
  if (isRunning(redis)) return;
  const args = ["--port", "0", "--unixsocket", redisSocket, "--save", "", "--appendonly", "yes", "--dir", folder];
  redis = start("redis-server", args, { onCrash: (how) => console.log(`Redis ended with ${how}. Type: redis start`) });
}

function startNode() {
  const name = `node-${everStarted.length + 1}`;
  const port = nodePorts.find((candidate) => nodes().every((node) => node.port !== candidate));
  const node = start(process.execPath, [inRepo("apps/demo/dist/main.js")], {
    env: { HOST: "127.0.0.1", PORT: port, REDIS_URL: redisSocket, NODE_NAME: name, DRAIN_MS: 1000 },
    onCrash: (how) => console.log(`${name} ended with ${how}. Type: start`),
  });
  everStarted.push(Object.assign(node, { name, port }));
  return node;
}

/** Gives false, and stops them again, unless all become healthy. */
async function addNodes(count) {
  const added = Array.from({ length: count }, startNode);
  if ((await Promise.all(added.map((node) => becomesHealthy(node.port, node)))).every(Boolean)) return true;
  await Promise.all(added.map((node) => stop(node)));
  return false;
}

function startNginx() {
  const SERVERS = nodePorts.map((port) => `server 127.0.0.1:${port} max_fails=0;`).join(" ");
  const values = { LISTEN: `127.0.0.1:${frontPort}`, RUN_DIR: folder, SERVERS };
  const template = readFileSync(inRepo("deploy/nginx.conf.template"), "utf8");
  const config = join(folder, "nginx.conf");
  writeFileSync(
    config,
    template.replace(/\$\{(\w+)\}/g, (_match, name) => values[name]),
  );
  const onCrash = (how) => fail(`nginx ended with ${how}.`);
  return start("nginx", ["-c", config, "-e", "stderr", "-g", "daemon off;"], { onCrash });
}

const NEEDS_REDIS = "A new node is healthy only once it has reached Redis. Type: redis start";
const UNHEALTHY = "The new nodes did not become healthy, and are stopped.";

/** Each gives its report. */
const COMMANDS = {
  /** The steps of deploy/rolling-update.sh. */
  async deploy() {
    const old = nodes();
    if (!isRunning(redis)) return NEEDS_REDIS;
    console.log("Starting the new nodes.");
    if (!(await addNodes(REPLICAS))) return UNHEALTHY;
    for (const node of old) {
      console.log(`Draining ${node.name}.`);
      await stop(node);
    }
    return `Deployed. Running: ${namesOf(nodes())}.`;
  },
  async kill(number) {
    const node = nodes().find(({ name }) => number === undefined || [number, `node-${number}`].includes(name));
    if (node) await stop(node, "SIGKILL");
    return `${node ? `Killed ${node.name}` : "There is no such node"}. Running: ${namesOf(nodes())}.`;
  },
  async start() {
    if (!isRunning(redis)) return NEEDS_REDIS;
    return (await addNodes(REPLICAS - nodes().length)) ? `Started. Running: ${namesOf(nodes())}.` : UNHEALTHY;
  },
  async redis(action) {
    if (!["stop", "start", "restart"].includes(action)) return HELP;
    if (action !== "start") await stop(redis);
    if (action !== "stop") startRedis();
    return action === "stop" ? "Redis is stopped." : "Redis is started.";
  },
};

let lastCommand = Promise.resolve();

/** Commands wait for each other, so that two deploys cannot overlap. */
function perform(line) {
  const [name, argument] = line.trim().toLowerCase().split(/\s+/);
  if (name === "quit") return quit();
  lastCommand = lastCommand.then(async () => {
    if (isQuitting) return;
    const report = Object.hasOwn(COMMANDS, name) ? await COMMANDS[name](argument) : HELP;
    if (!isQuitting) console.log(report);
  });
}

async function quit() {
  isQuitting = true;
  await Promise.all(nodes().map((node) => stop(node)));
  await Promise.all([stop(nginx), stop(redis)]);
  process.exit();
}

let nginx;
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, quit);
startRedis();
if (!(await addNodes(REPLICAS))) fail(UNHEALTHY);
nginx = startNginx();
if (!(await becomesHealthy(frontPort, nginx))) fail(`nginx does not answer on port ${frontPort}.`);
process.on("SIGHUP", () => perform("deploy"));
createInterface({ input: process.stdin })
  .on("line", perform)
  .on("close", () => process.stdin.isTTY && quit());
console.log(`Three nodes behind nginx: http://localhost:${frontPort}\n${HELP}`);
