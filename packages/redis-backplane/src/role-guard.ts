import { setTimeout as delay } from "node:timers/promises";
import { isChannelRefusal, type Link } from "./link.ts";
import { discoverRole, type Role } from "./role.ts";

const CHECK_MS = 3000;
/** Long enough to hear the beacon of any node on the primary. */
const LISTEN_MS = CHECK_MS + 1000;
/** No node has this id, so an ACL that allows the nodes' channels allows the beacon too. */
const BEACON = "hubwire:node:primary";
const SPARE_KEY = "hubwire:role";

const REPLICA =
  "This Redis is a replica, which passes no message to its primary. The address must lead to the primary.";

/**
 * Breaks a link that leads to a replica. A replica accepts PUBLISH, but tells only its own subscribers.
 *
 * That is good enough if all nodes use the replica. So a replica is tolerated until there is a sign of a primary in
 * use: either this node has reached one, or it hears the beacon that nodes publish there, which replication hands down.
 */
export class RoleGuard {
  private isReplicaTolerated = false;
  private hasWarnedOfUnknownRole = false;

  constructor(
    private needsPrimary: boolean,
    private readonly prefix: string,
    private readonly warn: (message: string) => void,
  ) {}

  /** Gives the server's role, if it tells, and watches it until the link breaks. Rejects if the server will not do. */
  async admit(link: Link): Promise<Role | undefined> {
    // One name may lead the two connections to different servers.
    const [found, other] = await Promise.all(
      [link.publishing, link.subscriber].map((connection) => discoverRole(connection, this.prefix + SPARE_KEY)),
    );
    link.signal.throwIfAborted();
    if (!found) {
      this.warnOfUnknownRole();
      return undefined;
    }
    const role = other?.role === "replica" ? "replica" : found.role;
    if (role === "sentinel")
      throw new Error('This is a Sentinel. Give a "client" with "sentinels" and "name" instead.');
    if (role === "replica") await this.tolerateReplica(link);
    else await this.publishBeacon(link);
    if (role === "primary") this.needsPrimary = true;
    if (role !== "cluster") this.watch(link, found.role, found.askAgain).catch((error) => link.break(error));
    return role;
  }

  private async watch(link: Link, first: Role, askAgain: () => Promise<Role | undefined>): Promise<void> {
    for (;;) {
      await delay(CHECK_MS, undefined, { signal: link.signal });
      const role = await askAgain();
      if (role !== first) throw new Error(role === "replica" ? REPLICA : "This Redis has changed its role.");
      if (role === "primary") await this.publishBeacon(link);
    }
  }

  private async publishBeacon(link: Link): Promise<void> {
    await link.publish(this.prefix + BEACON, new Uint8Array()).catch(ignoreChannelRefusal);
  }

  private async tolerateReplica(link: Link): Promise<void> {
    if (this.needsPrimary) throw new Error(REPLICA);
    const beacon = Buffer.from(this.prefix + BEACON);
    link.subscriber.on("messageBuffer", (channel: Buffer) => {
      if (!channel.equals(beacon)) return;
      this.needsPrimary = true;
      link.break(new Error(REPLICA));
    });
    await link.subscriber.subscribe(beacon).catch(ignoreChannelRefusal);
    if (this.isReplicaTolerated) return;
    await delay(LISTEN_MS, undefined, { signal: link.signal });
    this.isReplicaTolerated = true;
    this.warn(
      "This Redis is a replica, so messages reach only the nodes that use it too. Prefer the primary's address.",
    );
  }

  private warnOfUnknownRole(): void {
    if (this.hasWarnedOfUnknownRole) return;
    this.hasWarnedOfUnknownRole = true;
    this.warn("Redis does not tell its role, so a failover may go unnoticed. Allow HELLO, ROLE or INFO.");
  }
}

function ignoreChannelRefusal(error: unknown): void {
  if (!isChannelRefusal(error)) throw error;
}
