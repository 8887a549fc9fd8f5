export { asBuffer } from "./as-buffer.ts";
export { type Batch, Packet } from "./batch.ts";
export { type CloseReason, closeReason, failure, isByClient } from "./close-reason.ts";
export type { Connection, ConnectionListener, ConnectionObserver } from "./connection.ts";
export type { ConnectionTable, ServerState } from "./connection-table.ts";
export { type Deferred, deferred } from "./deferred.ts";
export { accessToken } from "./door/authenticate.ts";
export { Destination } from "./door/destination.ts";
export { type Admission, Door, type Opening, type RequestServer } from "./door/door.ts";
export type { Lobby, Visitor } from "./door/lobby.ts";
export { type Policy, passes } from "./door/policy.ts";
export { NOT_ALLOWED, noteTokenFault, Refusal } from "./door/refusal.ts";
export { checkEventFields, EVENT_STREAM_HEADERS, type EventFields, formatEvent } from "./event-format.ts";
export { forEachItem } from "./for-each-item.ts";
export { Endpoint } from "./http/endpoint.ts";
export {
  type AdmittedRequest,
  type Exchange,
  factsOf,
  type HostRequest,
  localExchange,
  queryValue,
  type Response,
  reply,
  splitUrl,
} from "./http/exchange.ts";
export type { Handover, Relay, RelayedExchange, RelayOutcome } from "./http/relay.ts";
export { normalizePath, type Route, Router, SERVER_FAILURE } from "./http/router.ts";
export { ANONYMOUS, defaultUserId, identify, newerOf, noteClockTolerance } from "./identity.ts";
export { POLL_HEADERS } from "./kinds/long-polling.ts";
export { PollAnswers } from "./kinds/poll-answers.ts";
export { EventStreamTransport, type ResponseStyle } from "./kinds/server-sent-events.ts";
export { WebSocketAcceptor } from "./kinds/web-sockets.ts";
export { consoleLogger, type Logger } from "./logger.ts";
export { Queue } from "./queue.ts";
export { randomId } from "./random-id.ts";
export {
  type ConnectionSettings,
  HTTP_TRANSPORTS,
  type HttpTransportName,
  type NegotiateResult,
  type TransportName,
  type User,
} from "./settings.ts";
export { LINGER_MS, type Transport, type TransportOwner } from "./transport.ts";
export { yieldIfBusy } from "./turn.ts";
export { within } from "./within.ts";
