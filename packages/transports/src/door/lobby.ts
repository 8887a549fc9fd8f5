import type { Connection } from "../connections/connection.ts";

/**
 * The connections that may join a hub but have not yet: they have only negotiated, have not finished the handshake, or
 * are classic connections that have not called this hub. They receive no messages, but `disconnect` must find them.
 */
export class Lobby {
  private readonly byId = new Map<string, Connection>();
  private readonly byUser = new Map<string, Set<Connection>>();

  add(visitor: Connection): void {
    const { userId } = visitor.identity;
    this.byId.set(visitor.id, visitor);
    if (userId !== undefined) this.byUser.set(userId, (this.byUser.get(userId) ?? new Set()).add(visitor));
  }

  delete(visitor: Connection): void {
    const { userId } = visitor.identity;
    if (!this.byId.delete(visitor.id) || userId === undefined) return;
    const visitors = this.byUser.get(userId);
    if (visitors?.delete(visitor) && visitors.size === 0) this.byUser.delete(userId);
  }

  /**
   * Finds the visitors that a target covers. "all" skips a classic connection that has joined only other hubs, and
   * "group" finds none, because a visitor is not in any group yet.
   */
  select(kind: "all" | "connection" | "user" | "group", names: readonly string[]): Connection[] {
    if (kind === "all") return [...this.byId.values()].filter((visitor) => !visitor.hasJoined);
    if (kind === "connection") return names.flatMap((id) => this.byId.get(id) ?? []);
    return kind === "user" ? names.flatMap((userId) => [...(this.byUser.get(userId) ?? [])]) : [];
  }
}
