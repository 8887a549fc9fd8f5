export { getHubToken, HubwireModule, type HubwireModuleOptions, InjectHub } from "@hubwire/nest";
