// What the inspector's server says to its page. The page imports these types too.

export type { HubContract, JsonSchema, MethodContract } from "@hubwire/contract/types";

/** Counted only while somebody is looking. */
export interface Traffic {
  at: number;
  messagesIn: number;
  messagesOut: number;
  bytesIn: number;
  bytesOut: number;
}

/** A time in which a node's link to the backplane was down, or the end of a break between nodes. */
export interface Break {
  kind: "down" | "repaired" | "gap";
  /** When the node noticed. */
  at: number;
  /** When the link was up again. */
  until?: number;
}

/** A silent node has only the fields up to `pid`. */
export interface NodeFigures {
  id: string;
  isSelf: boolean;
  isSilent: boolean;
  /** For a silent node, to the nearest second. */
  lastHeardMsAgo?: number;
  host?: string;
  pid?: number;
  uptimeMs?: number;
  heapBytes?: number;
  connections?: Record<string, number>;
  negotiations?: number;
  groups?: number;
  backplane?: "none" | "up" | "down";
  repairs?: number;
  gaps?: number;
  traffic?: Traffic;
  /** The latest, oldest first. */
  breaks?: Break[];
}

export interface ConnectionRow {
  id: string;
  hub: string;
  userId?: string;
  transport: string;
  protocol: string;
  node: string;
  /** The first few, unless this connection alone was asked for. So it is with `streams`. */
  groups: string[];
  groupCount: number;
  /** A node of release 0.2 gives none of the next four. */
  streams?: { method: string; reads?: string }[];
  streamCount?: number;
  /** The ids of the server's questions that still wait for an answer, if this connection alone was asked for. */
  questions?: string[];
  /** True if the search is its whole id, user or one of its groups. */
  isExact?: boolean;
  backlogBytes: number;
  isAttached: boolean;
}

export interface GroupRow {
  name: string;
  members: number;
}

export interface RecentEvent {
  at: number;
  node: string;
  event: "close" | "refusal" | "failure";
  hub?: string;
  method?: string;
  connectionId?: string;
  userId?: string;
  code?: string | number;
  reason: string;
}

export interface TraceEntry {
  at: number;
  node: string;
  connectionId: string;
  direction: "in" | "out" | "event";
  text: string;
}

/** How many connections were in an action's target, just before it. `partial` is true if a node did not say. */
export interface Reach {
  reached: number;
  partial: boolean;
  /** For a group change: true if the connection was in the group before. */
  wasMember?: boolean;
}
