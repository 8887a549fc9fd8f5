import type { Delivery, HubSettings, Presence } from "@hubwire/hub-runtime";
import {
  type Audience,
  type AudienceKind,
  type Broadcast,
  type DisconnectOptions,
  deliver,
  type GroupChange,
  type InvokeOptions,
  type Member,
  type OtherNodes,
} from "@hubwire/hub-runtime/delivery";
import type { ClusterNode } from "../nodes/node.ts";
import type { Surveys } from "../nodes/surveys.ts";
import { audienceChannel, readInvocation, writeInvocation, writeStamp } from "./aspnet-format.ts";
import { Encodings } from "./encodings.ts";
import type { RemotePresence } from "./presence.ts";
import { RemoteGroups } from "./remote-groups.ts";
import { RemoteResults } from "./remote-results.ts";

/** What all hubs of a node share. */
export interface ClusterServices {
  readonly node: ClusterNode;
  readonly surveys: Surveys;
  readonly presence: RemotePresence;
}

/** One hub's traffic with the other nodes. */
export class HubChannels implements OtherNodes {
  private readonly node: ClusterNode;
  private readonly presence: RemotePresence;
  private readonly encodings: Encodings;
  private readonly groups: RemoteGroups;
  private readonly results: RemoteResults;
  /** For each origin, who has had its latest send to several groups. The copies of a send arrive in a row. */
  private readonly served = new Map<string, { copyOf: number; members: WeakSet<Member> }>();
  private readonly plainStamp: Uint8Array;
  private multiGroupSends = 0;

  constructor(
    private readonly hub: string,
    private readonly settings: HubSettings,
    private readonly delivery: Delivery,
    { node, surveys, presence }: ClusterServices,
  ) {
    this.node = node;
    this.presence = presence;
    this.plainStamp = writeStamp({ origin: node.id });
    this.encodings = new Encodings(settings);
    this.groups = new RemoteGroups(hub, delivery, node, surveys);
    this.results = new RemoteResults(hub, node, this.encodings, this.groups);
    presence.registries.set(hub, delivery.registry);
    node.on("lost", (id) => id && this.served.delete(id));
  }

  listen(kind: AudienceKind, name: string): Promise<void> {
    return this.node.bus.listen(audienceChannel(this.hub, kind, name), (payload) => this.receive(kind, name, payload));
  }

  unlisten(kind: AudienceKind, name: string): void {
    this.node.bus.unlisten(audienceChannel(this.hub, kind, name));
  }

  send({ kind, names, except }: Audience, call: Broadcast): Promise<void> | undefined {
    const hasCopies = kind === "group" && names.length > 1;
    const stamp = hasCopies ? writeStamp({ origin: this.node.id, copyOf: ++this.multiGroupSends }) : this.plainStamp;
    const payload = writeInvocation({ except, encodings: this.encodings.write(call) }, stamp);
    const channels = (kind === "all" ? [""] : names).map((name) => audienceChannel(this.hub, kind, name));
    return this.node.bus.send(channels, payload);
  }

  ask(connectionId: string, invocationId: string, call: Broadcast, options: InvokeOptions): Promise<unknown> {
    const { timeoutMs = this.settings.clientResultTimeoutMs, signal } = options;
    return this.results.ask(connectionId, invocationId, call, timeoutMs, signal);
  }

  changeGroup(change: GroupChange, connectionId: string, group: string): Promise<void> {
    return this.groups.change(change, connectionId, group);
  }

  list(audience: Audience): Promise<{ connections: Presence[]; partial: boolean }> {
    return this.presence.list(this.hub, audience);
  }

  count(audience: Audience): Promise<{ count: number; partial: boolean }> {
    return this.presence.count(this.hub, audience);
  }

  disconnect(audience: Audience, options: DisconnectOptions): Promise<void> {
    return this.presence.disconnect(this.hub, audience, options);
  }

  private receive(kind: AudienceKind, name: string, payload: Uint8Array): void {
    const invocation = readInvocation(payload);
    const { stamp, except } = invocation;
    // This node's own clients had it before it was published.
    if (stamp?.origin === this.node.id) return;
    const call = this.encodings.read(invocation);
    const members = this.delivery.registry.select({ kind, names: [name], except });
    if (invocation.result && kind === "connection") {
      for (const member of members) this.results.answer(member, call, invocation);
      return;
    }
    deliver(stamp?.copyOf ? this.notYetServed(members, stamp.origin, stamp.copyOf) : members, call, false);
    if (call.failure) throw call.failure;
  }

  private notYetServed(members: Iterable<Member>, origin: string, copyOf: number): Member[] {
    const latest = this.served.get(origin);
    const served = latest?.copyOf === copyOf ? latest.members : new WeakSet<Member>();
    this.served.set(origin, { copyOf, members: served });
    return [...members].filter((member) => !served.has(member) && served.add(member));
  }
}
