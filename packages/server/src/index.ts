export { coreOf, HubServer, type HubStats } from "./hub-server.ts";
export type { HubOptions, HubServerOptions, RawOptions } from "./options.ts";
