// The internals that deliver another node's messages to this node's connections. Only `cluster` imports this.
export type { DisconnectOptions, GroupNames, InvokeOptions } from "./hub/clients.ts";
export { limitReached } from "./hub/hub-error.ts";
export { type Audience, type AudienceKind, checkName, type GroupQuery } from "./targets/audience.ts";
export { Broadcast } from "./targets/broadcast.ts";
export { localGroupNames } from "./targets/group-queries.ts";
export { deliver, disconnect, present, reauthorize } from "./targets/local.ts";
export type { OtherNodes } from "./targets/other-nodes.ts";
export { ConnectionEnded, PendingResults } from "./targets/pending-results.ts";
export { type GroupChange, type Member, Registry } from "./targets/registry.ts";
