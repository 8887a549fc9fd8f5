import type { Logger } from "@hubwire/transports";
import type { HubSettings } from "../server/settings.ts";
import type { Delivery } from "../targets/delivery.ts";
import type { Backplane } from "./backplane.ts";
import { type ClusterServices, HubChannels } from "./hub-channels.ts";
import { ClusterNode } from "./node.ts";
import { RemotePresence } from "./presence.ts";
import { RequestRelay } from "./relay/request-relay.ts";
import { Surveys } from "./surveys.ts";

/** Everything that a server gains from a backplane. */
export class Cluster implements ClusterServices {
  readonly node: ClusterNode;
  readonly surveys: Surveys;
  readonly presence: RemotePresence;
  readonly relay: RequestRelay;
  /** A set, so that a callback that several hubs inherit is called once. */
  private readonly gapCallbacks = new Set<() => unknown>();

  constructor(backplane: Backplane, logger: Logger, maxQueueBytes: number) {
    this.node = new ClusterNode(backplane, logger, maxQueueBytes);
    this.surveys = new Surveys(this.node);
    this.presence = new RemotePresence(this.node, this.surveys);
    this.relay = new RequestRelay(this.node);
    this.node.on("gap", () => {
      for (const callback of this.gapCallbacks) {
        (async () => callback())().catch((err: unknown) => logger.error({ err }, "onBackplaneGap threw."));
      }
    });
  }

  onGap(callback: (() => unknown) | undefined): void {
    if (callback) this.gapCallbacks.add(callback);
  }

  join(hub: string, settings: HubSettings, delivery: Delivery): void {
    delivery.otherNodes = new HubChannels(hub, settings, delivery, this);
    this.node.addHub(hub);
    this.onGap(settings.onBackplaneGap);
  }

  async close(timeoutMs: number): Promise<void> {
    await this.relay.close();
    await this.node.close(timeoutMs);
  }
}
