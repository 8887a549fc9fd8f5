// The answers of the inspector's routes, built from the server's own types.
import type { ConnectionRow, GroupRow, HubContract, RecentEvent, TraceEntry } from "../src/api.ts";

export type { Break, ConnectionRow, HubContract, JsonSchema, MethodContract, NodeFigures, Reach } from "../src/api.ts";

export interface Contracts {
  readOnly: boolean;
  node: string;
  hubs: HubContract[];
}

export interface ConnectionPage {
  connections: ConnectionRow[];
  total: number;
  next?: string;
  partial: boolean;
}

export interface GroupPage {
  groups: GroupRow[];
  next?: string;
  partial: boolean;
}

export interface RecentEvents {
  events: RecentEvent[];
  total: number;
  partial: boolean;
}

export interface TracePage {
  entries: TraceEntry[];
  cursor: string;
  dropped: number;
  hasHole: boolean;
  partial: boolean;
}
