export { asBuffer } from "./as-buffer.ts";
export { outsideRequests } from "./async-context.ts";
export { type Deferred, deferred } from "./deferred.ts";
export {
  checkEventFields,
  EVENT_STREAM_HEADERS,
  type EventFields,
  endingSources,
  formatEvent,
  gapEvent,
  SseEvent,
} from "./event-format.ts";
export { forEachItem } from "./for-each-item.ts";
export {
  breakOffRefusal,
  isGone,
  NO_CACHE_HEADERS,
  queryValue,
  type Response,
  reply,
  replyJson,
  splitUrl,
  wasSent,
  writeHead,
} from "./http.ts";
export { type ErrorFacts, factsGivenTo, HubError } from "./hub-error.ts";
export { suspendIdleTimeout } from "./idle-timeout.ts";
export { consoleLogger, errorText, type Logger, logLine } from "./logger.ts";
export {
  checkOptions,
  checkZodSchema,
  hasMethods,
  MAX_TIMER_MS,
  OPTION_RULES,
  unknownOptionWarner,
} from "./options.ts";
export { coalesced, DONE, isThenable } from "./promises.ts";
export { Queue } from "./queue.ts";
export { randomId, shortId } from "./random-id.ts";
export { ReadySource } from "./ready-source.ts";
export { encodeOnce, isShared, share } from "./shared-values.ts";
export { nextTurn, Turnstile } from "./turnstile.ts";
export { Unavailable } from "./unavailable.ts";
export { within } from "./within.ts";
