import type { Logger } from "@hubwire/support";

const LOG_MESSAGES = {
  negotiate: "A client negotiated.",
  connect: "A client connected.",
  call: "A client called a method.",
  refusal: "Refused a request or call.",
  group: "A connection joined or left a group.",
  resume: "A client resumed its connection.",
  close: "A connection closed.",
} as const;

/** One step in a connection's story. It never holds an argument or a token. */
export interface ConnectionEvent {
  readonly event: keyof typeof LOG_MESSAGES;
  /** The hub's name, or for a raw endpoint or classic path its kind and path. */
  readonly hub: string;
  readonly connectionId?: string;
  readonly userId?: string;
  readonly transport?: string;
  readonly method?: string;
  readonly group?: string;
  readonly change?: "add" | "remove";
  /** A close's code, or a refused request's status. */
  readonly code?: string | number;
  readonly reason?: string;
}

/** Writes an event to the log at the level `debug`. */
export function logEvent(logger: Logger, event: ConnectionEvent): void {
  try {
    logger.debug(event as unknown as Record<string, unknown>, LOG_MESSAGES[event.event]);
  } catch {
    // A logger that throws must not break the step that it was to report.
  }
}
