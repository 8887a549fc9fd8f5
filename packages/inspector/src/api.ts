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

/** A silent node has only the first three fields. */
export interface NodeFigures {
  id: string;
  isSelf: boolean;
  isSilent: boolean;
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
}

export interface ConnectionRow {
  id: string;
  hub: string;
  userId?: string;
  transport: string;
  protocol: string;
  node: string;
  groups: string[];
  groupCount: number;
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
  event: "close" | "refusal";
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
