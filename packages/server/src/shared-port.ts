// In a worker of node:cluster, the workers take turns at one port.
import cluster from "node:cluster";
import type { Server } from "node:net";
import type { Logger } from "@hubwire/support";

let hasWarned = false;

/** For a server with no backplane. A client's requests reach different workers. */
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

/** For a server that has begun to close, and could only refuse new clients. The other workers relay for its old ones. */
export function leaveSharedPort(server: Server | undefined, hasBackplane: boolean): void {
  if (cluster.isWorker && hasBackplane && server?.listening) server.close();
}
