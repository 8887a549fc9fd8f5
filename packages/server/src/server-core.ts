import { Cluster } from "@hubwire/cluster";
import {
  DEFAULTS,
  type Delivery,
  type HubSettings,
  MappedHub,
  reauthorize,
  type ServerServices,
  type Telemetry,
} from "@hubwire/hub-runtime";
import { MESH_DEFAULTS } from "@hubwire/mesh";
import { type Endpoint, normalizePath, type Relay, Router, type Watcher } from "@hubwire/transports";
import type { HubServerOptions } from "./options.ts";
import { SharedPort, warnIfLoneWorker } from "./shared-port.ts";

/** A hub or a raw endpoint. */
export interface Mapped {
  readonly name: string;
  readonly settings: HubSettings;
  readonly endpoint: Endpoint;
  readonly delivery: Delivery;
  readonly handle: object;
}

/** What the hubs and endpoints of one server share. */
export class ServerCore implements ServerServices {
  readonly settings: HubSettings;
  readonly router: Router;
  readonly cluster: Cluster | undefined;
  readonly relay: Relay | undefined;
  readonly sharedPort: SharedPort | undefined;
  observer: Telemetry | undefined;
  watcher: Watcher | undefined;
  /** Where the handler is mounted, if `attach` was told so as plain text. */
  prefix = "";
  readonly hubs: { readonly path: string; readonly hub: MappedHub }[] = [];
  isClosing = false;
  /** What other import paths must end after the connections, and before the backplane. */
  readonly closers: (() => Promise<void>)[] = [];
  private readonly byHandle = new Map<object, Mapped>();
  private readonly endings = new Set<Promise<void>>();

  constructor({ backplane, ...given }: HubServerOptions) {
    const { maxBackplaneQueueBytes, backplaneRepairMs, ...options } = { ...MESH_DEFAULTS, ...given };
    this.settings = { ...DEFAULTS, ...options };
    this.router = new Router(this.settings.logger);
    const { logger, sendTimeoutMs } = this.settings;
    this.cluster =
      backplane &&
      new Cluster(backplane, { role: "node", logger, sendTimeoutMs, maxBackplaneQueueBytes, backplaneRepairMs });
    if (this.cluster) this.cluster.observeGap = (gap) => this.observer?.backplaneGap(gap);
    this.cluster?.onGap(this.settings.onBackplaneGap);
    this.relay = this.cluster?.relay;
    this.sharedPort = this.cluster && new SharedPort(this.cluster, () => this.isClosing);
    if (!backplane) warnIfLoneWorker(this.settings.logger);
  }

  add(path: string, mapped: Mapped, hasDefaultName = false): void {
    this.router.add(path, mapped.endpoint);
    const { name, settings, delivery } = mapped;
    delivery.otherNodes = this.cluster?.join(name, settings, delivery.registry, {
      path: normalizePath(path),
      hasDefaultName,
    });
    if (mapped instanceof MappedHub) this.hubs.push({ path, hub: mapped });
    this.byHandle.set(mapped.handle, mapped);
  }

  mappedBy(handle: object): Mapped | undefined {
    return this.byHandle.get(handle);
  }

  async reauthorize(userId: string): Promise<void> {
    const registries = [...this.byHandle.values()].map(({ delivery }) => delivery.registry);
    const local = reauthorize(registries, userId);
    try {
      await this.cluster?.reauthorize(userId);
    } finally {
      await local;
    }
  }

  /** Records a connection's running disconnect hook, so that shutdown can wait for it. */
  track(ending: Promise<void>): void {
    this.endings.add(ending);
    ending.then(() => this.endings.delete(ending));
  }

  allEnded(): Promise<unknown> {
    return Promise.all(this.endings);
  }
}
