import { DEFAULTS, type Delivery, type HubSettings, type Presence } from "@hubwire/hub-runtime";
import {
  type Audience,
  type AudienceKind,
  type Broadcast,
  type DisconnectOptions,
  deliver,
  type GroupChange,
  type GroupNames,
  type GroupQuery,
  type InvokeOptions,
  type Member,
  type OtherNodes,
} from "@hubwire/hub-runtime/delivery";
import { audienceChannel, readInvocation, writeInvocation, writeStamp } from "./aspnet-format.ts";
import { Encodings } from "./encodings.ts";
import { RemoteGroups } from "./remote-groups.ts";
import { RemoteResults } from "./remote-results.ts";
import type { ClusterServices } from "./services.ts";

/** One hub's traffic with the other nodes. */
export class HubChannels implements OtherNodes {
  private readonly encodings: Encodings;
  private readonly groups: RemoteGroups;
  private readonly results: RemoteResults;
  /** For each origin, who has had its latest send to several groups. The copies of a send arrive in a row. */
  private readonly served = new Map<string, { copyOf: number; members: WeakSet<Member> }>();
  /** Pacing between nodes is sized for the default buffer. With a smaller one, each send counts for more. */
  private readonly weight: number;

  constructor(
    private readonly hub: string,
    private readonly settings: HubSettings,
    private readonly delivery: Delivery,
    private readonly services: ClusterServices,
  ) {
    const { node, presence } = services;
    this.weight = Math.max(1, DEFAULTS.maxSendBufferBytes / settings.maxSendBufferBytes);
    this.encodings = new Encodings(settings);
    this.groups = new RemoteGroups(hub, delivery, services);
    this.results = new RemoteResults(hub, services, this.encodings, this.groups);
    presence.registries.set(hub, delivery.registry);
    node.on("lost", (id) => id && this.served.delete(id));
  }

  listen(kind: AudienceKind, name: string): Promise<void> {
    const channel = audienceChannel(this.hub, kind, name);
    return this.services.node.bus.listen(channel, (payload, isResent) =>
      this.receive(kind, name, channel, payload, isResent),
    );
  }

  unlisten(kind: AudienceKind, name: string): void {
    this.services.node.bus.unlisten(audienceChannel(this.hub, kind, name));
  }

  send({ kind, names, except }: Audience, call: Broadcast): Promise<unknown> | undefined {
    const { outgoing, backpressure } = this.services;
    // Encoding comes first, since a value's getter may itself send, and so take the next number.
    const encodings = this.encodings.write(call);
    const position = outgoing.nextPosition(names.length > 1);
    const copyOf = kind === "group" && position.hasCopies ? position.number : undefined;
    const payload = writeInvocation({ except, encodings }, writeStamp(position, { copyOf }));
    const channels = (kind === "all" ? [""] : names).map((name) => audienceChannel(this.hub, kind, name));
    const taken = outgoing.send(channels, payload, this.weight);
    return taken ? taken.then(() => backpressure.waitFor(channels)) : backpressure.waitFor(channels);
  }

  ask(connectionId: string, invocationId: string, call: Broadcast, options: InvokeOptions): Promise<unknown> {
    const { timeoutMs = this.settings.clientResultTimeoutMs, signal } = options;
    return this.results.ask(connectionId, invocationId, call, timeoutMs, signal);
  }

  changeGroup(change: GroupChange, connectionId: string, group: string): Promise<void> {
    return this.groups.change(change, connectionId, group);
  }

  groupNames(query: GroupQuery): Promise<GroupNames> {
    return this.services.presence.groupNames(this.hub, query);
  }

  list(audience: Audience): Promise<{ connections: Presence[]; partial: boolean }> {
    return this.services.presence.list(this.hub, audience);
  }

  count(audience: Audience): Promise<{ count: number; partial: boolean }> {
    return this.services.presence.count(this.hub, audience);
  }

  disconnect(audience: Audience, options: DisconnectOptions): Promise<void> {
    return this.services.presence.disconnect(this.hub, audience, options);
  }

  private receive(kind: AudienceKind, name: string, channel: string, payload: Uint8Array, isResent = false): unknown {
    const { node, incoming, backpressure } = this.services;
    const invocation = readInvocation(payload);
    const { stamp, except } = invocation;
    // This node's own clients had it before it was published.
    if (stamp?.origin === node.id || !(isResent || incoming.admits(stamp?.position, channel))) return undefined;
    if (stamp && this.services.names.isOtherHub(this.hub, stamp.origin)) return undefined;
    const call = this.encodings.read(invocation);
    if (!stamp) incoming.onForeignSender();
    const audience = { kind, names: [name], except };
    const members = this.delivery.registry.select(audience);
    if (invocation.result && kind === "connection") {
      for (const member of members) this.results.answer(member, call, invocation);
      return undefined;
    }
    const recipients = stamp?.copyOf ? this.notYetServed(members, stamp.origin, stamp.copyOf) : members;
    const position = stamp?.position;
    const sender = !position
      ? "cannotWait"
      : position.hasCopies || backpressure.isShared(channel)
        ? "hasOthers"
        : "waits";
    const room = deliver(recipients, call, sender);
    if (room && position) backpressure.hold(position.origin, channel, room, () => this.delivery.count(audience));
    if (call.failure) throw call.failure;
    return room;
  }

  private notYetServed(members: Iterable<Member>, origin: string, copyOf: number): Member[] {
    const latest = this.served.get(origin);
    const served = latest?.copyOf === copyOf ? latest.members : new WeakSet<Member>();
    this.served.set(origin, { copyOf, members: served });
    return [...members].filter((member) => !served.has(member) && served.add(member));
  }
}
