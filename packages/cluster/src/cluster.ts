import type { BackplaneGap, HubSettings } from "@hubwire/hub-runtime";
import { type OtherNodes, type Registry, reauthorize } from "@hubwire/hub-runtime/delivery";
import { type Backplane, type Farewell, Mesh, type MeshSettings, systemClock } from "@hubwire/mesh";
import { randomId } from "@hubwire/support";
import * as z from "zod";
import { HubChannels } from "./hubs/hub-channels.ts";
import { HubNames } from "./hubs/hub-names.ts";
import { RemotePresence } from "./hubs/presence.ts";
import { maps, Surveys } from "./hubs/surveys.ts";
import { RequestRelay } from "./relay/request-relay.ts";

type GapCallback = (gap: BackplaneGap) => unknown;

const CHANNELS = { all: "hubwire:nodes", prefix: "hubwire:node:" };
const Reauthorize = z.object({ userId: z.string() });
const OLDER_PEER =
  "A node of Hubwire 0.2 or earlier cannot reauthorize, so the user's connections there are unchecked. Until all nodes are upgraded, call disconnect.";

/** Everything that a server gains from a backplane. As a "guest" it only sends. */
export class Cluster {
  readonly mesh: Mesh;
  readonly surveys: Surveys;
  readonly relay: RequestRelay;
  /** Breaks after which nothing was missing. */
  repairs = 0;
  /** Breaks after which messages may be missing. */
  gaps = 0;
  /** Hears of breaks for telemetry, apart from the application's callbacks. */
  observeGap: GapCallback | undefined;
  private readonly names: HubNames;
  private readonly presence: RemotePresence;
  private readonly hubs = new Map<string, HubChannels>();
  /** A set, so that a callback that several hubs inherit is called once. */
  private readonly gapCallbacks = new Set<GapCallback>();

  constructor(backplane: Backplane, settings: Omit<MeshSettings, "id" | "channels" | "clock">) {
    const { logger } = settings;
    const mesh = new Mesh(backplane, { ...settings, id: randomId(), channels: CHANNELS, clock: systemClock });
    this.mesh = mesh;
    this.surveys = new Surveys(mesh);
    this.names = new HubNames(mesh);
    this.presence = new RemotePresence(mesh.id, this.surveys, (hub, from) =>
      this.names.isOtherHub(hub, from) ? undefined : this.hubs.get(hub)?.members,
    );
    this.relay = new RequestRelay(mesh, this.surveys);
    const registries = () => [...this.hubs.values()].map(({ members }) => members.registry);
    this.surveys.serve(
      "reauthorize",
      Reauthorize,
      ({ userId }) => reauthorize(registries(), userId).then(() => null),
      true,
    );
    const membersOn = (channel: string) => this.hubs.get(channel.slice(0, channel.indexOf(":")))?.members;
    mesh.inbox.recall = (channel) => membersOn(channel)?.recall(channel);
    mesh.inbox.hadRecipients = (channel, madeAt) => membersOn(channel)?.hadRecipients(channel, madeAt) ?? true;
    mesh.pulse.isRecipient = (peer, { sendsTo }) => typeof sendsTo !== "string" || maps(sendsTo)(peer);
    mesh.gaps.on("report", (gap) => this.report(gap));
    mesh.link.on("up", () => mesh.link.breaks > 0 && logger.warn({}, "The backplane is up again."));
    const meanwhile = settings.role === "guest" ? "Sends queue." : "Local clients are served, and sends queue.";
    // Only the message: Redis clients hang the failed command on an error, password included.
    mesh.link.on("down", (cause) => logger.warn({ reason: cause?.message }, `The backplane is down. ${meanwhile}`));
    if (!mesh.link.isGuest || !mesh.sharesBackplane) backplane.setLogger?.(logger);
    mesh.start();
  }

  onGap(callback: GapCallback | undefined): void {
    if (callback) this.gapCallbacks.add(callback);
  }

  /** A guest's hub has no place, since it serves no clients. */
  join(
    hub: string,
    settings: HubSettings,
    registry: Registry,
    place?: { path: string; hasDefaultName: boolean },
  ): OtherNodes {
    const { mesh, surveys, names, presence } = this;
    const channels = new HubChannels({ hub, settings, registry, mesh, surveys, names }, presence);
    this.hubs.set(hub, channels);
    if (place) names.add(hub, place);
    else {
      mesh.confirmations.isRecipient = maps(hub);
      mesh.pulse.about.sendsTo = hub;
    }
    this.onGap(settings.onBackplaneGap);
    return channels;
  }

  /** Has the other nodes check a user again, in all of their hubs. */
  async reauthorize(userId: string): Promise<void> {
    await this.surveys.command("reauthorize", { userId }, (peer) => !peer.isOlder);
    if (this.surveys.hasOlderPeers) throw new Error(OLDER_PEER);
  }

  async close(timeoutMs: number): Promise<Farewell> {
    await this.relay.close();
    const farewell = await this.mesh.close(timeoutMs);
    const { backplane, isGuest } = this.mesh.link;
    if (!isGuest || !this.mesh.sharesBackplane) await backplane.close();
    return farewell;
  }

  private report(gap: BackplaneGap): void {
    const { logger } = this.mesh.link.settings;
    this[gap.repaired ? "repairs" : "gaps"]++;
    // The default logger drops `info`, and a loss that no callback hears of must not pass in silence.
    const level = gap.repaired || this.gapCallbacks.size > 0 ? "info" : "warn";
    logger[level]({ ...gap }, gap.repaired ? "A break was repaired." : "Messages from other nodes may have been lost.");
    for (const callback of [this.observeGap, ...this.gapCallbacks]) {
      (async () => callback?.(gap))().catch((err: unknown) => logger.error({ err }, "onBackplaneGap threw."));
    }
  }
}
