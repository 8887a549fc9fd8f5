// An application on node:cluster. Its primary replaces workers that die, and takes commands on its standard input.
import cluster from "node:cluster";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import { HubServer, method } from "hubwire";
import { Roster } from "hubwire/presence";
import { linkWorkers, workerBackplane } from "hubwire/workers";
import { z } from "zod";
import { rosterHubOf } from "./roster-hub.js";
import { TestHub } from "./test-hub.js";

const { port, workers, serialization, link = true, backplane = true } = JSON.parse(process.env.OPTIONS);

class WorkerHub extends TestHub {
  static methods = { ...TestHub.methods, pid: method(), flood: method(z.int(), z.string()) };

  pid() {
    return process.pid;
  }
  /** Each number comes with 512 KiB that reach all workers, but neither of the two clients. */
  async flood(count, otherId) {
    for (let n = 0; n < count; n++) {
      await this.clients.others.except(otherId).send("padding", "x".repeat(512 * 1024));
      await this.clients.others.send("message", n);
    }
  }
}

if (cluster.isPrimary) {
  cluster.setupPrimary({ serialization });
  for (let n = 0; n < workers; n++) cluster.fork();
  if (link) linkWorkers();
  let listening = 0;
  cluster.on("listening", () => console.log(`${++listening} listened`));
  cluster.on("exit", (worker) => worker.exitedAfterDisconnect || cluster.fork());
  for await (const command of createInterface(process.stdin)) {
    if (command === "link") linkWorkers();
    if (command === "close") for (const worker of Object.values(cluster.workers)) worker.send("close");
  }
} else {
  const hubs = new HubServer({
    backplane: backplane ? workerBackplane() : undefined,
    maxBackplaneQueueBytes: 128 * 1024 * 1024,
    onBackplaneGap: ({ repaired }) => console.log(`${process.pid} repaired: ${repaired}`),
  });
  if (!backplane) new HubServer();
  hubs.map("/hub", WorkerHub);
  hubs.map("/hub/lobby", rosterHubOf(new Roster(hubs, { name: "online" })));
  const server = createServer((req, res) => {
    // Workers take turns by connection, so this sends each request to the next one.
    res.setHeader("Connection", "close");
    hubs.handler(req, res);
  });
  hubs.attach(server).listen(port, "127.0.0.1");
  process.on("message", async (message) => {
    if (message !== "close") return;
    await hubs.close();
    cluster.worker.disconnect();
  });
  process.on("exit", (code) => console.log(`worker exited with ${code}`));
}
