import type { Connection, Destination, Packet } from "@hubwire/transports";
import type { InvokeOptions } from "../hub/clients.ts";
import { limitReached } from "../hub/hub-error.ts";
import type { Audience } from "./audience.ts";
import type { Broadcast, Encoder } from "./broadcast.ts";
import type { GroupHolds } from "./group-holds.ts";

export type GroupChange = "add" | "remove";

/** A connection to one hub, as targets see it. */
export interface Member {
  readonly connection: Connection;
  readonly encoder: Encoder;
  readonly hasEnded: boolean;
  /** Kept by the registry, as is `groups`. By `performance.now()`, in whole milliseconds. */
  joinedAt: number;
  groups: Set<string> | undefined;
  /** Returns false when senders should wait for this member. */
  send(packet: Packet): boolean;
  /** Sends a call that has an id, and waits for the client's result. */
  ask(invocationId: string, call: Broadcast, options: InvokeOptions): Promise<unknown>;
  /** Runs its policies again, and ends what they refuse. It never rejects. */
  reauthorize(): Promise<void>;
  /** For the inspector. A raw connection has none. */
  readonly openWork?: OpenWork;
}

export interface OpenWork {
  /** Its streams and uploads. */
  readonly streams: { method: string; reads: string | undefined }[];
  /** The ids of the calls to its client whose results are still awaited. */
  readonly questions: string[];
}

const NO_MEMBERS: ReadonlySet<Member> = new Set();

/** Maps a group name or user id to its members. An entry is deleted when its last member leaves. */
class Index {
  readonly byName: Map<string, Set<Member>> = new Map();

  add(name: string, member: Member): void {
    const members = this.byName.get(name);
    if (members) members.add(member);
    else this.byName.set(name, new Set([member]));
  }

  delete(name: string, member: Member): void {
    const members = this.byName.get(name);
    if (members?.delete(member) && members.size === 0) this.byName.delete(name);
  }
}

/** This node's connections to one hub, with their groups and users. */
export class Registry {
  private readonly members = new Map<string, Member>();
  private readonly groups = new Index();
  private readonly users = new Index();

  constructor(
    private readonly hubName: string,
    private readonly maxGroups: number,
    readonly holds: GroupHolds,
    readonly destination: Destination | undefined,
  ) {}

  get groupCount(): number {
    return this.groups.byName.size;
  }

  get groupNames(): Iterable<string> {
    return this.groups.byName.keys();
  }

  hasGroup(group: string): boolean {
    return this.groups.byName.has(group);
  }

  get(connectionId: string): Member | undefined {
    return this.members.get(connectionId);
  }

  add(member: Member): void {
    const { id, identity } = member.connection;
    this.destination?.lobby.delete(member.connection);
    member.connection.markJoined();
    member.joinedAt = Math.floor(performance.now());
    this.members.set(id, member);
    if (identity.userId !== undefined) this.users.add(identity.userId, member);
  }

  /** The member must have left its groups. */
  delete(member: Member): void {
    const { id, identity } = member.connection;
    this.members.delete(id);
    if (identity.userId !== undefined) this.users.delete(identity.userId, member);
  }

  /** Returns whether the member was in the group before. Throws if it is in too many to join another. */
  changeGroup(change: GroupChange, member: Member, group: string, until?: AbortSignal): boolean {
    const wasMember = member.groups?.has(group) === true;
    if (change === "add" && !wasMember && (member.groups?.size ?? 0) >= this.maxGroups) {
      throw limitReached(`The connection is in ${this.maxGroups} groups already (maxGroupsPerConnection).`);
    }
    if (until) this.holds.add(member, group, until);
    else this.holds.drop(member, group);
    if (wasMember === (change === "add")) return wasMember;
    member.groups ??= new Set();
    member.groups[wasMember ? "delete" : "add"](group);
    this.groups[wasMember ? "delete" : "add"](group, member);
    if (!wasMember || !member.hasEnded) member.connection.note("group", { hub: this.hubName, change, group });
    return wasMember;
  }

  /** Each member once. The result is a live view: use it before anything else runs. */
  select({ kind, names, except }: Audience): Iterable<Member> {
    const named = this.named(kind, names);
    if (except.length === 0) return named;
    const excluded = new Set(except.map((id) => this.members.get(id)));
    return [...named].filter((member) => !excluded.has(member));
  }

  /** The connections of an audience that are still in the lobby, because they have not joined the hub yet. */
  selectVisitors({ kind, names, except }: Audience): Connection[] {
    const excluded = new Set(except);
    return this.destination?.lobby.select(kind, names).filter(({ id }) => !excluded.has(id)) ?? [];
  }

  private named(kind: Audience["kind"], names: readonly string[]): Iterable<Member> {
    if (kind === "all") return this.members.values();
    if (kind === "connection") return names.flatMap((id) => this.members.get(id) ?? []);
    const { byName } = kind === "group" ? this.groups : this.users;
    if (names.length === 1) return byName.get(names[0] as string) ?? NO_MEMBERS;
    return new Set(names.flatMap((name) => [...(byName.get(name) ?? NO_MEMBERS)]));
  }
}
