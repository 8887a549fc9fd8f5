export { HubwireModule, type HubwireModuleOptions } from "./hubwire-module.ts";
export { getHubToken, InjectHub } from "./tokens.ts";
