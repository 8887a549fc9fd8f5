// The internals that a second wire protocol needs to drive a `Session`. Only `classic` imports this.
export type { Thrown } from "./dispatch/caller.ts";
export { withTrailer } from "./hub/error-trailer.ts";
export { errorDetail, factsOf } from "./hub/hub-error.ts";
export { rawTextOf } from "./raw/raw-endpoint.ts";
export { RawSession } from "./raw/raw-session.ts";
export { Session, type WireAdapter } from "./sessions/session.ts";
export type { Encoder } from "./targets/broadcast.ts";
