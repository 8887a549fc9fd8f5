/** One user in a room, with all their tabs on any nodes, or one anonymous connection. */
export interface RosterMember<State = unknown> {
  /** The `userId`, or else the connection's id. */
  readonly id: string;
  /** One value for each open stream. A member who has none left keeps the last ones for `graceMs`. */
  readonly states: readonly State[];
  /** True while none of those streams has a live transport. */
  readonly isAway: boolean;
}

/** A room's members. */
export interface RosterList<State = unknown> {
  readonly members: readonly RosterMember<State>[];
  /** True while another node cannot be asked, so that its members may be missing or out of date. */
  readonly partial: boolean;
}

/** What a watcher gets: first a snapshot, and then changes. A new snapshot may come at any time, and replaces all before it. */
export type RosterItem<State = unknown> =
  | ({ readonly kind: "snapshot" } & RosterList<State>)
  | {
      readonly kind: "change";
      readonly joined: readonly RosterMember<State>[];
      readonly updated: readonly RosterMember<State>[];
      readonly left: readonly string[];
      readonly partial: boolean;
    };
