// What a further wire protocol needs in order to put its own requests through the door. Only `classic` imports it.
export { ConnectionTable } from "./connections/connection-table.ts";
export { type Admission, Door, type RequestServer } from "./door/door.ts";
export { NOT_ALLOWED, Refusal } from "./door/refusal.ts";
export { factsOf, localExchange } from "./http/exchange.ts";
export { type Route, SERVER_FAILURE } from "./routes/router.ts";
export type { HttpTransportName, NegotiateResult } from "./settings.ts";
export { newerOf } from "./users/identity.ts";
export { Batch } from "./wire/batch.ts";
export { POLL_HEADERS } from "./wire/long-polling.ts";
export { PollAnswers } from "./wire/poll-answers.ts";
export { EventStreamTransport, type ResponseStyle } from "./wire/server-sent-events.ts";
export type { Transport, TransportOwner } from "./wire/transport.ts";
export { WebSocketAcceptor } from "./wire/web-sockets.ts";
