// In a worker of node:cluster, the workers take turns at one port.
import cluster from "node:cluster";
import { Server } from "node:net";
import { hostname } from "node:os";
import type { Cluster } from "@hubwire/cluster";
import type { Logger } from "@hubwire/support";
import * as z from "zod";

const Asker = z.object({ host: z.string(), primary: z.int(), pid: z.int() });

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

/** Tells the workers of one primary whether another would take over their port. */
export class SharedPort {
  constructor(
    private readonly nodes: Cluster,
    isClosing: () => boolean,
  ) {
    nodes.surveys.serve("port", Asker, ({ host, primary, pid }) => {
      const isSibling = cluster.isWorker && host === hostname() && primary === process.ppid && pid !== process.pid;
      return isSibling && !isClosing();
    });
  }

  /**
   * For a worker that has begun to close, and could only refuse new clients. If all close together, the last keeps the
   * port, since clients that poll or post need it until their turn.
   */
  async leave(servers: readonly (Server | undefined)[]): Promise<void> {
    if (!cluster.isWorker) return;
    const asker = { host: hostname(), primary: process.ppid, pid: process.pid };
    const question = { answer: z.boolean(), includesIdle: true, settles: (stays: boolean) => stays };
    const { answers } = await this.nodes.surveys.ask("port", asker, question);
    if (!answers.includes(true)) return;
    // An HTTP server's own `close` would also cut idle sockets, on which a client's next poll may be on its way.
    for (const server of servers) if (server?.listening) Server.prototype.close.call(server);
  }
}
