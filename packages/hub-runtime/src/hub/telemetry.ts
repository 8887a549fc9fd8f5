import type { CallMessage } from "@hubwire/hub-protocol";
import type { ConnectionObserver } from "@hubwire/transports";
import type { BackplaneGap } from "./settings.ts";

/** A method call or a hook. A hook has no `call`. */
export interface Operation {
  readonly hub: string;
  readonly method: string;
  readonly call?: CallMessage;
  readonly kind: "call" | "stream" | "hook";
  /** Tells the errors that only say that the client has cancelled or left, which is normal use. */
  readonly scope: { isCancellation(error: unknown): boolean };
}

/** Where `hubwire/otel` plugs in. Without it, each of these places costs one check for `undefined`. */
export interface Telemetry extends ConnectionObserver {
  messageReceived(hub: string): void;
  callRefused(hub: string): void;
  backplaneGap(gap: BackplaneGap): void;
  /** Settles as `run` does. A promise from `run` spans the whole operation, a stream's items included. */
  trace(operation: Operation, run: () => unknown): unknown;
}
