import type { Duplex } from "node:stream";
import { handshakeResponse } from "@hubwire/hub-protocol";
import { Destination, Endpoint, identify } from "@hubwire/transports";
import type { AnyClient, Clients, Groups } from "../hub/clients.ts";
import { type AnyHubClass, MethodTable } from "../hub/method-table.ts";
import type { ServerServices } from "../hub/server-services.ts";
import type { HubSettings } from "../hub/settings.ts";
import type { Telemetry } from "../hub/telemetry.ts";
import { Handshake } from "../sessions/handshake.ts";
import type { ServedHub } from "../sessions/session.ts";
import { Delivery } from "../targets/delivery.ts";
import { groupsOf } from "../targets/group-queries.ts";
import { Targets } from "../targets/targets.ts";

const REFUSAL_LINGER_MS = 1000;

/** A hub from the outside: for sending from a route, a timer or a worker. */
export interface HubHandle<Client = AnyClient> {
  readonly clients: Clients<Client>;
  readonly groups: Groups;
  /**
   * Runs the hub protocol over any stream: TCP, a Unix socket, memory. There is no request to authenticate, so pass the
   * user's claims as `options.user`. Default: an anonymous client.
   */
  accept(stream: Duplex, options?: { user?: object }): void;
}

/** A hub class joined to its settings, its connections and its endpoint. */
export class MappedHub implements ServedHub {
  readonly methods: MethodTable;
  readonly delivery: Delivery;
  readonly groups: Groups;
  readonly endpoint: Endpoint;
  readonly destination: Destination;
  readonly handle: HubHandle;
  create: ServedHub["create"];
  createsAsync = false;

  constructor(
    readonly name: string,
    hubClass: AnyHubClass,
    readonly settings: HubSettings,
    private readonly server: ServerServices,
    create: (() => unknown) | undefined,
  ) {
    this.destination = new Destination(settings, hubClass.authorize);
    if (!["undefined", "boolean", "function"].includes(typeof hubClass.authorize)) {
      throw new TypeError(`${hubClass.name}.authorize must be true, or a function of the user.`);
    }
    this.methods = new MethodTable(hubClass);
    this.create = create ? () => create() : () => new hubClass();
    const delivery = new Delivery(name, settings, this.destination);
    this.delivery = delivery;
    this.groups = groupsOf(delivery);
    this.endpoint = new Endpoint(name, this.destination, server, (connection) => new Handshake(this, connection));
    this.handle = {
      clients: new Targets(delivery),
      groups: this.groups,
      accept: (stream, options) => this.accept(stream, options?.user),
    };
  }

  get telemetry(): Telemetry | undefined {
    return this.server.observer;
  }

  track(ending: Promise<void>): void {
    this.server.track(ending);
  }

  private accept(stream: Duplex, user: object | undefined): void {
    stream.on("error", () => stream.destroy());
    this.endpoint.acceptStream(stream, identify(user, this.settings)).then((refusal) => {
      if (!refusal) return;
      // Keep reading: closing a socket with unread input makes the kernel send a TCP reset, and the client could then
      // lose the reason.
      stream.resume().end(handshakeResponse(refusal));
      const deadline = setTimeout(() => stream.destroy(), REFUSAL_LINGER_MS).unref();
      stream.once("close", () => clearTimeout(deadline));
    });
  }
}
