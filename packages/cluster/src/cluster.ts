import type { Delivery, HubSettings } from "@hubwire/hub-runtime";
import type { Logger } from "@hubwire/support";
import { type ClusterServices, HubChannels } from "./hubs/hub-channels.ts";
import { RemotePresence } from "./hubs/presence.ts";
import type { Backplane } from "./nodes/backplane.ts";
import { ClusterNode } from "./nodes/node.ts";
import { Surveys } from "./nodes/surveys.ts";
import { RequestRelay } from "./relay/request-relay.ts";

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
