export { bytes } from "./hub/bytes.ts";
export type { CallerClients, Clients, Groups, Presence, SingleTarget, Target } from "./hub/clients.ts";
export type { HubContext } from "./hub/context.ts";
export { Hub } from "./hub/hub.ts";
export { HubError } from "./hub/hub-error.ts";
export { type HubCall, type HubFilter, type Method, method, stream } from "./hub/method.ts";
export { HubServer, type HubStats } from "./server/hub-server.ts";
export type { HubHandle } from "./server/mapped-hub.ts";
export type { HubOptions, HubServerOptions } from "./server/options.ts";
