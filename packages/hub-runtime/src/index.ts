export { bytes } from "./hub/bytes.ts";
export type { ArgumentsFor, ClientFrom, ClientOf } from "./hub/client-of.ts";
export type {
  AnyClient,
  CallerClients,
  ClientArguments,
  ClientResult,
  Clients,
  DisconnectOptions,
  GroupNames,
  Groups,
  InvokeOptions,
  Presence,
  SingleTarget,
  Target,
} from "./hub/clients.ts";
export { type ConnectionFacts, FactsView, type HubContext, type HubItems, type ItemMap } from "./hub/context.ts";
export { Hub } from "./hub/hub.ts";
export { HubError } from "./hub/hub-error.ts";
export {
  ANY_USER,
  type HubCall,
  type HubFilter,
  type Implementation,
  Method,
  type MethodPolicy,
  type MustMatchTable,
  method,
  type Param,
  StreamParam,
  stream,
  type WrongMethods,
} from "./hub/method.ts";
export type { AnyHubClass, ClientAgreement, HubMethod } from "./hub/method-table.ts";
export type { InputOf, Schema, SchemaIssue, SchemaResult } from "./hub/schema.ts";
export type { ServerServices } from "./hub/server-services.ts";
export { type BackplaneGap, DEFAULTS, type HubSettings } from "./hub/settings.ts";
export type { Operation, Telemetry } from "./hub/telemetry.ts";
export { type HubHandle, MappedHub } from "./mapping/mapped-hub.ts";
export type { RawConnection, RawHandle, RawHandlers } from "./raw/raw-connection.ts";
export { RawEndpoint } from "./raw/raw-endpoint.ts";
export { describeIssues, validatorFor } from "./schemas/validate.ts";
export { checkName } from "./targets/audience.ts";
export { Delivery } from "./targets/delivery.ts";
export { groupsOf } from "./targets/group-queries.ts";
export { reauthorize } from "./targets/local.ts";
export { Targets } from "./targets/targets.ts";
