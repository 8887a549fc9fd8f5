// The internals that a second wire protocol needs to pass its requests through `Door`. Only `classic` imports this.
export type { Admission } from "./door/admission.ts";
export { Door, type RequestServer } from "./door/door.ts";
export { Refusal } from "./door/refusal.ts";
export { failRequest, type HostRequest, type RequestTarget } from "./http/exchange.ts";
export type { Route } from "./routes/router.ts";
export type { NegotiateResult } from "./settings.ts";
export { Batch } from "./wire/batch.ts";
export { PollAnswers } from "./wire/poll-answers.ts";
export { EventStreamTransport, type ResponseStyle } from "./wire/server-sent-events.ts";
export type { Transport } from "./wire/transport.ts";
