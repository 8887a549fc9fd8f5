// The answers of the inspector's routes, built from the server's own types.
import type { ConnectionRow, GroupRow, HubContract, RecentEvent, TraceEntry } from "../src/api.ts";

export type { ConnectionRow, HubContract, MethodContract, NodeFigures } from "../src/api.ts";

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
  partial: boolean;
}

export interface TracePage {
  entries: TraceEntry[];
  cursor: string;
  dropped: number;
  partial: boolean;
}
