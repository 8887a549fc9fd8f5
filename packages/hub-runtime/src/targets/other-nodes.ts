import type { DisconnectOptions, GroupNames, InvokeOptions, Presence } from "../hub/clients.ts";
import type { Audience, GroupQuery } from "./audience.ts";
import type { Broadcast } from "./broadcast.ts";
import type { GroupChange, Member } from "./registry.ts";

/** Keeps this node's connections within reach of other nodes. Its promises resolve once they are, and never reject. */
export interface Reach {
  /** For what other nodes send to this connection, to its user, and to all clients. */
  listenFor(member: Member): Promise<unknown>;
  /** Undoes `listenFor`. */
  forget(member: Member): void;
  /** Call it after each `Registry.changeGroup`, with its result. */
  onGroupChange(member: Member, group: string, wasMember: boolean): Promise<void> | undefined;
}

/** The rest of the cluster, as one hub sees it. Only `members` concerns this node's own connections. */
export interface OtherNodes {
  readonly members: Reach;
  /** Throws if the call cannot be encoded. Returns a promise if the sender should slow down, or the call was lost. */
  send(audience: Audience, call: Broadcast): Promise<unknown> | undefined;
  ask(connectionId: string, invocationId: string, call: Broadcast, options: InvokeOptions): Promise<unknown>;
  changeGroup(change: GroupChange, connectionId: string, group: string): Promise<void>;
  groupNames(query: GroupQuery): Promise<GroupNames>;
  list(audience: Audience): Promise<{ connections: Presence[]; partial: boolean }>;
  count(audience: Audience): Promise<{ count: number; partial: boolean }>;
  disconnect(audience: Audience, options: DisconnectOptions): Promise<void>;
}
