export { HubServer, type HubStats, hostOf } from "./hub-server.ts";
export type { HubOptions, HubServerOptions, RawOptions } from "./options.ts";
