// Two workers on one port, with the host that HOST names. The standard input says whether the "first" or "all" drain.
import cluster from "node:cluster";
import { once } from "node:events";
import { createServer } from "node:http";
import { HubServer, method } from "hubwire";
import { linkWorkers, workerBackplane } from "hubwire/workers";
import { TestHub } from "./test-hub.js";

const [port, drainMs] = [Number(process.env.PORT), 600_000];

class WorkerHub extends TestHub {
  static methods = { ...TestHub.methods, worker: method() };
  worker() {
    return cluster.worker.id;
  }
}

/** Each listens, and gives the way to close. */
const HOSTS = {
  async listen() {
    const hubs = new HubServer({ backplane: workerBackplane() });
    hubs.map("/hub", WorkerHub);
    await hubs.listen(port, "127.0.0.1");
    return () => hubs.close({ drainMs });
  },
  async attach() {
    const hubs = new HubServer({ backplane: workerBackplane() });
    hubs.map("/hub", WorkerHub);
    const server = hubs.attach(createServer(hubs.handler)).listen(port, "127.0.0.1");
    return () => server.close() && hubs.close({ drainMs });
  },
  async nest() {
    const [{ NestFactory }, { HubwireModule }] = [await import("@nestjs/core"), await import("hubwire/nest")];
    const root = HubwireModule.forRoot({ backplane: workerBackplane(), drainMs });
    const app = await NestFactory.create(root, { logger: false });
    app.get(HubServer).map("/hub", WorkerHub);
    await app.listen(port, "127.0.0.1");
    return () => app.close();
  },
};

if (cluster.isPrimary) {
  linkWorkers();
  const workers = [cluster.fork(), cluster.fork()];
  await Promise.all(workers.map((worker) => once(worker, "listening")));
  process.stdin.on("data", (which) => {
    for (const worker of `${which}` === "all" ? workers : workers.slice(0, 1)) worker.send("drain");
  });
  console.log("listening");
} else {
  const close = await HOSTS[process.env.HOST]();
  process.on("message", (message) => message === "drain" && close());
}
