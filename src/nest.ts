export {
  type CheckedHubs,
  getHubToken,
  type HubsByPath,
  type HubWithOptions,
  HubwireModule,
  type HubwireModuleOptions,
  InjectHub,
} from "@hubwire/nest";
