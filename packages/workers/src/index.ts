import cluster from "node:cluster";
import type { Backplane } from "@hubwire/mesh";
import { Broker } from "./broker.ts";
import { WorkerBackplane } from "./worker-backplane.ts";

/** A global mark, since a second copy of this package would otherwise add a broker that delivers everything again. */
const LINKED = Symbol.for("hubwire.linkWorkers");

/**
 * Makes a `node:cluster` primary pass messages between the `workerBackplane`s of its workers.
 * Call it before or after forking. A second call does nothing.
 */
export function linkWorkers(): void {
  if (!cluster.isPrimary) {
    throw new Error("linkWorkers() belongs in the primary. In a worker, give HubServer a workerBackplane().");
  }
  if (LINKED in globalThis) return;
  Object.defineProperty(globalThis, LINKED, { value: true });
  const broker = new Broker();
  cluster.on("message", (worker, message) => broker.onMessage(worker, message));
  // Either may come first, and a worker that dies while it is handed a connection may never emit "disconnect".
  cluster.on("disconnect", (worker) => broker.onGone(worker));
  cluster.on("exit", (worker) => broker.onGone(worker));
}

/** A backplane between the workers of one `node:cluster` primary, which must call `linkWorkers`. It heals by itself. */
export function workerBackplane(): Backplane {
  if (!cluster.isWorker) {
    throw new Error(
      "workerBackplane() works only in a worker of node:cluster. In the primary, call linkWorkers(). " +
        "A single process needs no backplane.",
    );
  }
  return new WorkerBackplane();
}
