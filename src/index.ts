export {
  type HubMessage,
  type HubProtocol,
  jsonProtocol,
  type MessageReader,
  messagePackProtocol,
} from "@hubwire/hub-protocol";
export {
  type BackplaneGap,
  bytes,
  type CallerClients,
  type ClientFrom,
  type Clients,
  type Groups,
  Hub,
  type HubCall,
  type HubContext,
  HubError,
  type HubFilter,
  type HubHandle,
  type HubItems,
  type Method,
  method,
  type Presence,
  type RawConnection,
  type RawHandle,
  type RawHandlers,
  type SingleTarget,
  stream,
  type Target,
} from "@hubwire/hub-runtime";
export type { Backplane } from "@hubwire/mesh";
export {
  type HubOptions,
  HubSender,
  type HubSenderOptions,
  HubServer,
  type HubServerOptions,
  type HubStats,
  type RawOptions,
} from "@hubwire/server";
export type { Logger } from "@hubwire/support";
export { accessToken, type PolicyRequest, type User } from "@hubwire/transports";
