import type { BackplaneGap, Delivery, HubSettings } from "@hubwire/hub-runtime";
import { HubChannels } from "./hubs/hub-channels.ts";
import { HubNames } from "./hubs/hub-names.ts";
import { RemotePresence } from "./hubs/presence.ts";
import { RemoteBackpressure } from "./hubs/remote-backpressure.ts";
import type { ClusterServices } from "./hubs/services.ts";
import type { Backplane } from "./nodes/backplane.ts";
import { ClusterNode } from "./nodes/node.ts";
import type { ClusterSettings } from "./nodes/settings.ts";
import { Surveys } from "./nodes/surveys.ts";
import { RequestRelay } from "./relay/request-relay.ts";
import { IncomingSends } from "./repair/incoming-sends.ts";
import { OutgoingSends } from "./repair/outgoing-sends.ts";

type GapCallback = (gap: BackplaneGap) => unknown;

/** Everything that a server gains from a backplane. */
export class Cluster implements ClusterServices {
  readonly node: ClusterNode;
  readonly surveys: Surveys;
  readonly incoming: IncomingSends;
  readonly outgoing: OutgoingSends;
  readonly backpressure: RemoteBackpressure;
  readonly names: HubNames;
  readonly presence: RemotePresence;
  readonly relay: RequestRelay;
  /** Breaks after which nothing was missing. */
  repairs = 0;
  /** Breaks after which messages may be missing. */
  gaps = 0;
  /** A set, so that a callback that several hubs inherit is called once. */
  private readonly gapCallbacks = new Set<GapCallback>();
  /** Hears of breaks for telemetry, apart from the application's callbacks. */
  observeGap: GapCallback | undefined;

  constructor(backplane: Backplane, settings: ClusterSettings) {
    this.node = new ClusterNode(backplane, settings.logger, settings.maxBackplaneQueueBytes);
    this.surveys = new Surveys(this.node);
    this.incoming = new IncomingSends(this.node, settings, (gap) => this.report(gap));
    this.outgoing = new OutgoingSends(this.node, settings, (sinceMs) => this.incoming.hearsay(sinceMs));
    this.backpressure = new RemoteBackpressure(this.node);
    this.names = new HubNames(this.node);
    this.presence = new RemotePresence(this.node, this.surveys, this.incoming, this.names);
    this.relay = new RequestRelay(this.node, this.surveys);
  }

  onGap(callback: GapCallback | undefined): void {
    if (callback) this.gapCallbacks.add(callback);
  }

  join(hub: string, settings: HubSettings, delivery: Delivery, path: string, hasDefaultName: boolean): void {
    delivery.otherNodes = new HubChannels(hub, settings, delivery, this);
    this.names.add(hub, { path, hasDefaultName });
    this.onGap(settings.onBackplaneGap);
  }

  private report(gap: BackplaneGap): void {
    const { logger } = this.node;
    this[gap.repaired ? "repairs" : "gaps"]++;
    // The default logger drops `info`, and a loss that no callback hears of must not pass in silence.
    const level = gap.repaired || this.gapCallbacks.size > 0 ? "info" : "warn";
    logger[level]({ ...gap }, gap.repaired ? "A break was repaired." : "Messages from other nodes may have been lost.");
    for (const callback of [this.observeGap, ...this.gapCallbacks]) {
      (async () => callback?.(gap))().catch((err: unknown) => logger.error({ err }, "onBackplaneGap threw."));
    }
  }

  async close(timeoutMs: number): Promise<void> {
    await this.relay.close();
    await this.outgoing.close(timeoutMs);
    await this.node.close();
  }
}
