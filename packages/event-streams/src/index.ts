export type { SseEvent } from "@hubwire/support";
export { EventChannel, type EventChannelOptions } from "./event-channel.ts";
export { type EventResponseOptions, eventResponse } from "./event-response.ts";
export { sseEvent } from "./events.ts";
export type { ItemSource, SourceContext, StreamOptions } from "./pump.ts";
export { sendEvents } from "./send-events.ts";
