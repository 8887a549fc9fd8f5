import cluster from "node:cluster";
import type { Logger } from "@hubwire/support";

let hasWarned = false;

/** For a server with no backplane. Workers take turns at a port, so a client's requests reach different ones. */
export function warnIfLoneWorker(logger: Logger): void {
  if (!cluster.isWorker || hasWarned) return;
  hasWarned = true;
  logger.warn(
    {},
    "This HubServer runs in a cluster worker with no backplane. With several workers, most connections will fail, " +
      "and sends will miss clients. Set the backplane option to workerBackplane() from hubwire/workers, and call " +
      "linkWorkers() in the primary. Under pm2 the primary is pm2's daemon, so use redisBackplane there.",
  );
}
