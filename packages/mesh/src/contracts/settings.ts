import { uptime } from "node:os";
import { type Logger, outsideRequests, within } from "@hubwire/support";

export const MESH_DEFAULTS: Pick<MeshSettings, "maxBackplaneQueueBytes" | "backplaneRepairMs"> = {
  maxBackplaneQueueBytes: 16_777_216,
  backplaneRepairMs: 60_000,
};

/** The mesh's only source of time. */
export interface Clock {
  /** Milliseconds since some fixed moment. */
  now(): number;
  /** The time that messages carry: whole milliseconds, which go on while the machine is suspended. */
  timestamp(): number;
  /** Runs `work` in a later turn of the event loop. */
  soon(work: () => void): void;
  /** Returns the way to stop. The timer does not keep the process alive. */
  every(ms: number, work: () => void): () => void;
  /** Waits for `work`, but no longer than `ms`, after which it gives `undefined`. */
  within<Result>(ms: number, work: Promise<Result>): Promise<Result | undefined>;
}

const MAX_DRIFT_MS = 50;
/** Deno asks the user's permission for the uptime. There, every step of the wall clock counts as a suspension. */
const uptimeMs = "Deno" in globalThis ? Date.now : (): number => 1000 * uptime();
let wallOffset = Date.now() - performance.now();
let uptimeOffset = uptimeMs() - performance.now();
let suspendedMs = 0;

export const systemClock: Clock = {
  now: () => performance.now(),
  timestamp() {
    const now = performance.now();
    // The wall clock is cheap to read, and jumps after a suspension. It also jumps when it is set, but uptime does not.
    if (Math.abs(Date.now() - now - wallOffset) > MAX_DRIFT_MS) {
      const wallStep = Date.now() - performance.now() - wallOffset;
      const uptimeStep = uptimeMs() - performance.now() - uptimeOffset;
      wallOffset += wallStep;
      uptimeOffset += uptimeStep;
      suspendedMs += Math.max(0, Math.min(wallStep, uptimeStep));
    }
    return Math.floor(now + suspendedMs);
  },
  soon: (work) => void outsideRequests(() => setImmediate(work)),
  every(ms, work) {
    const timer = outsideRequests(() => setInterval(work, ms).unref());
    return () => clearInterval(timer);
  },
  within,
};

export interface MeshSettings {
  /** Random, and never used again by another process. */
  readonly id: string;
  /**
   * A "node" is always heard, so its silence may mean a loss. A "guest" only sends and asks, and nobody waits for it.
   * A "quiet" member sends on one channel, has no commands, and has heartbeats only during a repair.
   */
  readonly role: "node" | "guest" | "quiet";
  /** The channel that all members hear, and the start of each one's own. */
  readonly channels: { readonly all: string; readonly prefix: string };
  readonly clock: Clock;
  readonly logger: Logger;
  readonly maxBackplaneQueueBytes: number;
  readonly backplaneRepairMs: number;
  /** For how long in a minute one slow peer may hold up sends that have other recipients too. Default: 10 000. */
  readonly sendTimeoutMs?: number;
  /** With this, each send waits for the backplane to take it, and rejects if that takes longer. */
  readonly ackTimeoutMs?: number;
}
