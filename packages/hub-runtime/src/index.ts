export type { Backplane } from "./cluster/backplane.ts";
export type { Thrown } from "./dispatch/caller.ts";
export { bytes } from "./hub/bytes.ts";
export type { CallerClients, Clients, Groups, Presence, SingleTarget, Target } from "./hub/clients.ts";
export type { HubContext } from "./hub/context.ts";
export { Hub } from "./hub/hub.ts";
export { errorDetail, HubError } from "./hub/hub-error.ts";
export { type HubCall, type HubFilter, type Method, method, type StreamParam, stream } from "./hub/method.ts";
export type { AnyHubClass } from "./hub/method-table.ts";
export type { InputOf, Schema } from "./hub/schema.ts";
export type { RawConnection, RawHandle, RawHandlers } from "./raw/raw-connection.ts";
export { RawEndpoint, rawTextOf } from "./raw/raw-endpoint.ts";
export { RawSession } from "./raw/raw-session.ts";
export { type ClientOf, HubServer, type HubStats, hostOf } from "./server/hub-server.ts";
export { type HubHandle, MappedHub } from "./server/mapped-hub.ts";
export {
  checkOptions,
  type HubOptions,
  type HubServerOptions,
  hasMethods,
  OPTION_RULES,
  type RawOptions,
} from "./server/options.ts";
export type { HubSettings } from "./server/settings.ts";
export type { Telemetry } from "./server/telemetry.ts";
export { type Peer, Session } from "./sessions/session.ts";
export type { Encoder } from "./targets/broadcast.ts";
