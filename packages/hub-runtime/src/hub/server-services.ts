import type { ServerState } from "@hubwire/transports";
import type { Telemetry } from "./telemetry.ts";

/** What a hub or raw endpoint needs from the server that it is mapped on. */
export interface ServerServices extends ServerState {
  readonly observer: Telemetry | undefined;
  /** Notes a connection's last hook, for shutdown to wait for. */
  track(ending: Promise<void>): void;
}
