// What the inspector's server says to its page. The page imports these types too.

export type JsonSchema = Record<string, unknown>;

export interface MethodContract {
  name: string;
  description?: string;
  streams: boolean;
  needsUser: boolean;
  /** True if a function of the application decides who may call. */
  hasPolicy: boolean;
  params: { schema: JsonSchema; isUpload: boolean; isOptional: boolean }[];
  returns?: JsonSchema;
}

export interface HubContract {
  name: string;
  path: string;
  prefix: string;
  transports: string[];
  protocols: string[];
  needsUser: boolean;
  hasPolicy: boolean;
  methods: MethodContract[];
  clientMethods: MethodContract[];
}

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
