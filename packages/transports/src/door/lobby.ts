import type { CloseReason } from "../connections/close-reason.ts";
import type { Identity } from "../users/identity.ts";

/** A connection, or a request that is about to become one. */
export interface Visitor {
  readonly id: string;
  readonly identity: Identity;
  /** True for a classic connection that has joined another hub on its path. */
  readonly hasJoined: boolean;
  close(reason: CloseReason): void;
}

/**
 * Those who may join a hub but have not yet: they have only negotiated, have not shaken hands, or are classic
 * connections that have not called this hub. No message reaches them, but `disconnect` must.
 */
export class Lobby {
  private readonly byId = new Map<string, Visitor>();
  private readonly byUser = new Map<string, Set<Visitor>>();

  add(visitor: Visitor): void {
    const { userId } = visitor.identity;
    this.byId.set(visitor.id, visitor);
    if (userId !== undefined) this.byUser.set(userId, (this.byUser.get(userId) ?? new Set()).add(visitor));
  }

  delete(visitor: Visitor): void {
    const { userId } = visitor.identity;
    if (!this.byId.delete(visitor.id) || userId === undefined) return;
    const visitors = this.byUser.get(userId);
    if (visitors?.delete(visitor) && visitors.size === 0) this.byUser.delete(userId);
  }

  /** "all" leaves out a connection that belongs to other hubs only. Nobody here is in a group. */
  select(kind: "all" | "connection" | "user" | "group", names: readonly string[]): Visitor[] {
    if (kind === "all") return [...this.byId.values()].filter((visitor) => !visitor.hasJoined);
    if (kind === "connection") return names.flatMap((id) => this.byId.get(id) ?? []);
    return kind === "user" ? names.flatMap((userId) => [...(this.byUser.get(userId) ?? [])]) : [];
  }
}
