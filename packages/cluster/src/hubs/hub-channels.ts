import { DEFAULTS, type Presence } from "@hubwire/hub-runtime";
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
  present,
} from "@hubwire/hub-runtime/delivery";
import type { Parcel, Position } from "@hubwire/mesh";
import { audienceChannel, type Invocation, readInvocation, writeInvocation } from "./aspnet-format.ts";
import { Encodings } from "./encodings.ts";
import { Members } from "./members.ts";
import type { RemotePresence } from "./presence.ts";
import { RemoteGroups } from "./remote-groups.ts";
import { RemoteResults } from "./remote-results.ts";
import type { SharedHub } from "./shared-hub.ts";

/** On a host that shards its channels, the copies of a send to several groups may be this many such sends apart. */
const MAX_SERVED = 16_384;
/** How long those sends, and the number of a crowded channel's recipients, are remembered at the least. */
const MEMORY_BEATS = 10;

/** One hub's traffic with the other nodes. */
export class HubChannels implements OtherNodes {
  readonly members: Members;
  private readonly encodings: Encodings;
  private readonly groups: RemoteGroups;
  private readonly results: RemoteResults;
  /** Who has had each recent send to several groups, of those who are in several. */
  private readonly served = new Map<string, { members: WeakSet<Member>; beat: number }>();
  /** For a channel with a slow client here: whether it holds up recipients elsewhere, which limits its senders' wait. */
  private readonly crowded = new Map<string, { isShared: boolean; beat: number }>();
  private beats = 0;
  /** Pacing between nodes is sized for the default buffer. With a smaller one, each send counts for more. */
  private readonly weight: number;

  constructor(
    private readonly shared: SharedHub,
    private readonly presence: RemotePresence,
  ) {
    this.weight = Math.max(1, DEFAULTS.maxSendBufferBytes / shared.settings.maxSendBufferBytes);
    this.encodings = new Encodings(shared.settings);
    this.members = new Members(shared, (kind, name) => (payload, channel) => this.read(kind, name, channel, payload));
    this.groups = new RemoteGroups(shared, this.members);
    this.results = new RemoteResults(shared, this.encodings, this.groups);
    shared.mesh.link.on("beat", (isProven) => {
      this.beats++;
      for (const recent of isProven && !shared.mesh.mayComeLate ? [this.served, this.crowded] : [this.crowded]) {
        for (const [key, { beat }] of recent) if (beat < this.beats - MEMORY_BEATS) recent.delete(key);
      }
    });
  }

  send({ kind, names, except }: Audience, call: Broadcast): Promise<unknown> | undefined {
    const { hub, mesh } = this.shared;
    // Encoding comes first, since a value's getter may itself send, and so take the next number.
    const encoded = this.encodings.write(call);
    if (kind === "group") this.groups.beforeSendTo(names);
    const position = mesh.nextPosition(names.length > 1);
    const copyOf = kind === "group" && position.hasCopies ? position.number : undefined;
    const payload = writeInvocation(except, encoded, position, { copyOf });
    const channels = (kind === "all" ? [""] : names).map((name) => audienceChannel(hub, kind, name));
    return mesh.send(channels, payload, this.weight);
  }

  ask(connectionId: string, invocationId: string, call: Broadcast, options: InvokeOptions): Promise<unknown> {
    const { timeoutMs = this.shared.settings.clientResultTimeoutMs, signal } = options;
    return this.results.ask(connectionId, invocationId, call, timeoutMs, signal);
  }

  changeGroup(change: GroupChange, connectionId: string, group: string): Promise<void> {
    return this.groups.change(change, connectionId, group);
  }

  groupNames(query: GroupQuery): Promise<GroupNames> {
    return this.presence.groupNames(this.shared.hub, query);
  }

  list(audience: Audience): Promise<{ connections: Presence[]; partial: boolean }> {
    return this.presence.list(this.shared.hub, audience);
  }

  count(audience: Audience): Promise<{ count: number; partial: boolean }> {
    return this.presence.count(this.shared.hub, audience);
  }

  disconnect(audience: Audience, options: DisconnectOptions): Promise<void> {
    return this.presence.disconnect(this.shared.hub, audience, options);
  }

  private read(kind: AudienceKind, name: string, channel: string, payload: Uint8Array): Parcel | undefined {
    const invocation = readInvocation(payload);
    // This node's own clients had it before it was published.
    if (invocation.stamp?.origin === this.shared.mesh.id) return undefined;
    const audience = { kind, names: [name], except: invocation.except };
    return {
      position: invocation.stamp?.position,
      deliver: (madeAt, isRepaired) => this.receive(invocation, audience, channel, madeAt, isRepaired),
    };
  }

  private receive(
    invocation: Invocation,
    audience: Audience,
    channel: string,
    madeAt?: number,
    isRepaired?: boolean,
  ): Promise<unknown> | undefined {
    const { hub, mesh, names } = this.shared;
    const { stamp } = invocation;
    if (stamp && names.isOtherHub(hub, stamp.origin)) return undefined;
    const call = this.encodings.read(invocation);
    if (!stamp) mesh.gaps.onStranger();
    const members = this.members.select(audience, madeAt);
    if (invocation.result && audience.kind === "connection") {
      for (const member of members) this.results.answer(member, call, invocation);
      return undefined;
    }
    const recipients = stamp?.copyOf ? this.notYetServed(members, `${stamp.origin} ${stamp.copyOf}`) : members;
    // What a repair brings comes all at once, and its sender cannot be slowed down any more.
    const allowance = isRepaired ? 2 * mesh.link.settings.maxBackplaneQueueBytes : undefined;
    const room = deliver(recipients, call, this.senderOf(stamp?.position, channel), allowance);
    if (room && !this.crowded.has(channel)) this.countRecipients(audience, channel);
    if (call.failure) throw call.failure;
    return room;
  }

  private senderOf(position: Position | undefined, channel: string): "cannotWait" | "hasOthers" | "waits" {
    if (!position) return "cannotWait";
    return position.hasCopies || (this.crowded.size > 0 && this.crowded.get(channel)?.isShared) ? "hasOthers" : "waits";
  }

  private async countRecipients(audience: Audience, channel: string): Promise<void> {
    const entry = { isShared: false, beat: this.beats };
    this.crowded.set(channel, entry);
    const here = present(this.shared.registry.select(audience)).length;
    entry.isShared = here + (audience.kind === "connection" ? 0 : (await this.count(audience)).count) > 1;
  }

  private notYetServed(members: Iterable<Member>, send: string): Member[] {
    const served = this.served.get(send) ?? { members: new WeakSet<Member>(), beat: this.beats };
    this.served.set(send, served);
    if (this.served.size > MAX_SERVED) this.served.delete(this.served.keys().next().value as string);
    return [...members].filter((member) => !served.members.has(member) && served.members.add(member));
  }
}
