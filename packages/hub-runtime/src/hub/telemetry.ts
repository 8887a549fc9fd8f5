import type { CallMessage } from "@hubwire/hub-protocol";
import type { ConnectionObserver } from "@hubwire/transports";
import type { BackplaneGap } from "./settings.ts";

/** A method call or a hook. A hook has no `call`. */
interface Operation {
  readonly hub: string;
  readonly method: string;
  readonly call?: CallMessage;
}

/** Where `hubwire/otel` plugs in. Without it, each of these places costs one check for `undefined`. */
export interface Telemetry extends ConnectionObserver {
  messageReceived(): void;
  backplaneGap(gap: BackplaneGap): void;
  /** Settles as `run` does. A promise from `run` spans the whole operation, a stream's items included. */
  trace(operation: Operation, run: () => unknown): unknown;
}
