import type { ServerState } from "@hubwire/transports";
import type { Telemetry } from "./telemetry.ts";

/** What a hub or raw endpoint needs from the server that it is mapped on. */
export interface ServerServices extends ServerState {
  readonly observer: Telemetry | undefined;
  /** Records a connection's running disconnect hook, so that shutdown can wait for it. */
  track(ending: Promise<void>): void;
}
