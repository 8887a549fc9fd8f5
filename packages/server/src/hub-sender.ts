import { Cluster } from "@hubwire/cluster";
import {
  type AnyClient,
  type Clients,
  checkName,
  DEFAULTS,
  Delivery,
  type Groups,
  groupsOf,
  type HubSettings,
  Targets,
} from "@hubwire/hub-runtime";
import { type Backplane, MESH_DEFAULTS } from "@hubwire/mesh";
import { checkOptions } from "@hubwire/support";
import { checkHubName, SENDER_RULES } from "./options.ts";

/** The options of a `HubSender`. Give it the `protocols` and `pascalCaseForDotNet` of its hub. */
export interface HubSenderOptions extends Partial<Pick<HubSettings, "logger" | "protocols" | "pascalCaseForDotNet">> {
  /** The same as the servers have, such as `redisBackplane(...)`. `close` closes it, unless others use it. */
  backplane: Backplane;
  /** The hub's name on the backplane: its class's, or the `name` option of `map`. */
  name: string;
  /** How long a send waits for the backplane, and `close` for the nodes. Default: 10 000. */
  timeoutMs?: number;
  /** How many bytes of sends may wait for the backplane. As much again is kept for repair. Default: 16 MiB. */
  maxBackplaneQueueBytes?: number;
  /** How long sends are kept for a node that missed them. Default: 60 000. */
  backplaneRepairMs?: number;
}

const CAUSES = {
  closed: "the backplane was closed first. Close the sender before whatever else shares its backplane.",
  unreachable:
    "the backplane did not take it within timeoutMs, or could not be asked. Check its address, password and ACL.",
  unheard:
    "no Hubwire node that maps the hub answered within timeoutMs. Check the name, backplane and channelPrefix, and that a node is still running.",
  unconfirmed: "a node did not confirm it within timeoutMs. That node is cut off, or has just died.",
  lost: "it did not fit into maxBackplaneQueueBytes, or a node missed it and could not be repaired.",
};

/** Sends to a hub's clients from a job, a script or another service. It serves no clients and needs no hub class. */
export class HubSender<Client = AnyClient> {
  readonly clients: Clients<Client>;
  readonly groups: Groups;
  readonly #cluster: Cluster;
  readonly #timeoutMs: number;
  #closing: Promise<void> | undefined;

  /** Throws on a missing, unknown or out-of-range option, naming it. */
  constructor(options: HubSenderOptions) {
    const { backplane, name, timeoutMs = 10_000, ...given } = checkOptions(options ?? {}, SENDER_RULES);
    if (!backplane || name === undefined) throw new TypeError("A HubSender needs the options backplane and name.");
    checkHubName(name);
    const settings = { ...DEFAULTS, ...MESH_DEFAULTS, ...given };
    this.#timeoutMs = timeoutMs;
    this.#cluster = new Cluster(backplane, { ...settings, role: "guest", ackTimeoutMs: timeoutMs });
    const delivery = new Delivery(name, settings);
    delivery.otherNodes = this.#cluster.join(name, settings, delivery.registry);
    this.clients = new Targets(delivery) as Clients<Client>;
    this.groups = groupsOf(delivery);
  }

  /** As `HubServer.reauthorize`, and so for every hub of the nodes, not only this sender's. */
  async reauthorize(userId: string): Promise<void> {
    await this.#cluster.reauthorize(checkName("user", userId));
  }

  /**
   * Waits up to `timeoutMs` until every node has confirmed all that was sent, and closes the backplane. Rejects if a
   * message may not have arrived.
   */
  close(): Promise<void> {
    this.#closing ??= this.#cluster.close(this.#timeoutMs).then((farewell) => {
      if (farewell === "confirmed") return;
      throw new Error(
        `A message may not have arrived, because ${CAUSES[farewell]} ${this.#cluster.mesh.link.fault}`.trim(),
      );
    });
    return this.#closing;
  }
}
