export { type CloseReason, closeReason, isByClient } from "./connections/close-reason.ts";
export {
  Connection,
  type ConnectionListener,
  type ConnectionObserver,
  type TrafficWatcher,
  type Watcher,
} from "./connections/connection.ts";
export type { ConnectionEvent } from "./connections/events.ts";
export { accessToken } from "./door/authenticate.ts";
export { Destination } from "./door/destination.ts";
export type { ServerState } from "./door/door.ts";
export { noteTokenFault } from "./door/refusal.ts";
export type { Handover, Relay, RelayedExchange, RelayOutcome } from "./door/relay.ts";
export { flushAfterTurn, lineServed, yieldIfBusy } from "./flow-control/turn.ts";
export type { AdmittedRequest, Exchange } from "./http/exchange.ts";
export { CONNECTION_DEFAULTS } from "./routes/defaults.ts";
export { Endpoint } from "./routes/endpoint.ts";
export { normalizePath, type Prefix } from "./routes/paths.ts";
export { Router } from "./routes/router.ts";
export { type ConnectionSettings, HTTP_TRANSPORTS, type TransportName, type User } from "./settings.ts";
export { identify, noteClockTolerance } from "./users/identity.ts";
export { type Policy, passes } from "./users/policy.ts";
export { Packet } from "./wire/batch.ts";
export { slices } from "./wire/stream-writer.ts";
export { LINGER_MS } from "./wire/transport.ts";
