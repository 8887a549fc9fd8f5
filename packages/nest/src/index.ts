export type { CheckedHubs, HubsByPath, HubWithOptions } from "./features.ts";
export { HubwireModule, type HubwireModuleOptions } from "./hubwire-module.ts";
export { getHubToken, InjectHub } from "./tokens.ts";
