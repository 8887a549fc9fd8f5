import type { DisconnectOptions, GroupNames, InvokeOptions, Presence } from "../hub/clients.ts";
import type { Audience, AudienceKind, GroupQuery } from "./audience.ts";
import type { Broadcast } from "./broadcast.ts";

export type GroupChange = "add" | "remove";

/** The rest of the cluster, as one hub sees it. Nothing here touches this node's own connections. */
export interface OtherNodes {
  /**
   * Subscribes to other nodes' sends to a group, user, connection or all clients. Calls are reference-counted. Resolves
   * once the subscription is in place or has failed, and never rejects.
   */
  listen(kind: AudienceKind, name: string): Promise<void>;
  /** Undoes one `listen`. */
  unlisten(kind: AudienceKind, name: string): void;
  /** Throws if the call cannot be encoded. Returns a promise if the sender should slow down, or the call was lost. */
  send(audience: Audience, call: Broadcast): Promise<unknown> | undefined;
  ask(connectionId: string, invocationId: string, call: Broadcast, options: InvokeOptions): Promise<unknown>;
  changeGroup(change: GroupChange, connectionId: string, group: string): Promise<void>;
  groupNames(query: GroupQuery): Promise<GroupNames>;
  list(audience: Audience): Promise<{ connections: Presence[]; partial: boolean }>;
  count(audience: Audience): Promise<{ count: number; partial: boolean }>;
  disconnect(audience: Audience, options: DisconnectOptions): Promise<void>;
}
