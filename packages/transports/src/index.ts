export { type CloseReason, closeReason, isByClient } from "./connections/close-reason.ts";
export { Connection } from "./connections/connection.ts";
export type {
  Companion,
  ConnectionListener,
  ConnectionObserver,
  Credentials,
  TrafficWatcher,
  Watcher,
} from "./connections/contracts.ts";
export type { ConnectionEvent } from "./connections/events.ts";
export { accessToken } from "./door/authenticate.ts";
export { Destination, type HostChecks } from "./door/destination.ts";
export type { ServerState } from "./door/door.ts";
export { inTime } from "./door/recheck.ts";
export { causeOfRefusal, noteTokenFault } from "./door/refusal.ts";
export type { Handover, Holder, Relay, RelayOutcome } from "./door/relay.ts";
export { MAX_BATCH_BYTES } from "./flow-control/outbox.ts";
export { flushAfterTurn, lineServed, yieldIfBusy } from "./flow-control/turn.ts";
export { type AdmittedRequest, type Exchange, queryOf, type RequestFacts } from "./http/exchange.ts";
export { CONNECTION_DEFAULTS } from "./routes/defaults.ts";
export { Endpoint } from "./routes/endpoint.ts";
export { normalizePath, type Prefix } from "./routes/paths.ts";
export { Router } from "./routes/router.ts";
export {
  type ConnectionSettings,
  HTTP_TRANSPORTS,
  type HttpTransportName,
  type NegotiateResult,
  type TransportName,
  type User,
} from "./settings.ts";
export { type Identity, identify, noteClockTolerance } from "./users/identity.ts";
export { type Policy, type PolicyRequest, type Verdict, verdictOf } from "./users/policy.ts";
export { Packet } from "./wire/batch.ts";
export { slices } from "./wire/stream-writer.ts";
export { LINGER_MS } from "./wire/transport.ts";
