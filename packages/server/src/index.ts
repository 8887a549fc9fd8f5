export { HubSender, type HubSenderOptions } from "./hub-sender.ts";
export { coreOf, HubServer, type HubStats, type MapOptions } from "./hub-server.ts";
export { CLOSE_RULES, type HubOptions, type HubServerOptions, type RawOptions } from "./options.ts";
export type { Mapped } from "./server-core.ts";
