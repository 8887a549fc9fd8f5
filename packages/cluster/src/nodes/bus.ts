import { type Deferred, DONE, deferred, type Logger, within } from "@hubwire/support";
import type { Backplane } from "./backplane.ts";

/** Local work waits no longer than this for a backplane that may have gone silent. */
export const PATIENCE_MS = 2000;
/** A sender slows down while this much is published but not confirmed. */
const MAX_IN_FLIGHT_BYTES = 1024 * 1024;

/** `isResent` is true for a message that comes from a repair. A promise from the handler asks the repair to pause. */
export type ChannelHandler = (payload: Uint8Array, isResent?: boolean) => unknown;

/** The number of receivers as a hint, if the backplane gives one. */
export type Published = number | undefined | "failed";

interface Subscription {
  interests: number;
  readonly listener: ChannelHandler;
  ready: Promise<void>;
}

/** This node's use of the backplane: counted subscriptions, and sends that wait out a break in order. */
export class Bus {
  isUp = false;
  private readonly subscriptions = new Map<string, Subscription>();
  /** Present from a break until `flush`. */
  private queue: { channels: readonly string[]; payload: Uint8Array }[] | undefined = [];
  private queuedBytes = 0;
  private inFlightBytes = 0;
  private progress: Deferred<void> | undefined;

  constructor(
    private readonly backplane: Backplane,
    private readonly logger: Logger,
    private readonly maxQueueBytes: number,
  ) {}

  get isQueueing(): boolean {
    return this.queue !== undefined;
  }

  get queuedSends(): number {
    return this.queue?.length ?? 0;
  }

  isListening(channel: string): boolean {
    return this.subscriptions.has(channel);
  }

  /** The first interest in a channel sets its handler. A handler that throws has met garbage, which is skipped. */
  listen(channel: string, handle: ChannelHandler): Promise<void> {
    const known = this.subscriptions.get(channel);
    if (known) {
      known.interests++;
      return known.ready;
    }
    const listener: ChannelHandler = (payload, isResent) => {
      try {
        return handle(payload, isResent === true);
      } catch (error) {
        this.logger.warn({ channel, reason: String(error).slice(0, 200) }, "Skipped an unreadable backplane message.");
        return undefined;
      }
    };
    const subscription = { interests: 1, listener, ready: DONE };
    this.subscriptions.set(channel, subscription);
    subscription.ready = within(PATIENCE_MS, this.backplane.subscribe(channel, listener)).then(() => {
      subscription.ready = DONE;
    });
    return subscription.ready;
  }

  unlisten(channel: string): void {
    const subscription = this.subscriptions.get(channel);
    if (!subscription || --subscription.interests > 0) return;
    this.subscriptions.delete(channel);
    this.backplane.unsubscribe(channel, subscription.listener);
  }

  /** Hands a repaired message to its channel's handler, if this node listens there. */
  deliverResent(channel: string, payload: Uint8Array): unknown {
    return this.subscriptions.get(channel)?.listener(payload, true);
  }

  /** Publishes now or never. */
  async publish(channel: string, payload: Uint8Array): Promise<Published> {
    this.inFlightBytes += payload.length;
    try {
      return await this.backplane.publish(channel, payload);
    } catch (error) {
      // A break is reported once, by whoever watches the link.
      if (this.isUp) this.logger.error({ channel, reason: String(error) }, "The backplane refused a message.");
      return "failed";
    } finally {
      this.inFlightBytes -= payload.length;
      if (this.inFlightBytes < MAX_IN_FLIGHT_BYTES / 2) this.wake();
    }
  }

  /** Publishes in order, now or after the break. Returns a promise if the sender should slow down. Throws on overflow. */
  send(channels: readonly string[], payload: Uint8Array): Promise<void> | undefined {
    if (!this.queue) {
      for (const channel of channels) this.publish(channel, payload);
      return this.inFlightBytes > MAX_IN_FLIGHT_BYTES ? this.nextProgress() : undefined;
    }
    const bytes = channels.length * payload.length;
    if (this.queuedBytes + bytes > this.maxQueueBytes) {
      const limit = `${this.maxQueueBytes} bytes are waiting for the backplane (maxBackplaneQueueBytes)`;
      throw new Error(`The message reached this node's clients only: ${limit}.`);
    }
    this.queue.push({ channels, payload });
    this.queuedBytes += bytes;
    return undefined;
  }

  onDown(): void {
    this.isUp = false;
    this.queue ??= [];
    this.wake();
  }

  /** Ends the queueing that began with a break. */
  flush(): void {
    const waiting = this.queue ?? [];
    this.queue = undefined;
    this.queuedBytes = 0;
    for (const { channels, payload } of waiting) for (const channel of channels) this.publish(channel, payload);
  }

  /** Gives what is queued or in flight up to `timeoutMs` to get out. */
  async drain(timeoutMs: number): Promise<void> {
    const emptied = async (): Promise<true> => {
      while (this.queuedBytes + this.inFlightBytes > 0) await this.nextProgress();
      return true;
    };
    const wasEmptied = await within(timeoutMs, emptied());
    // What was published since then, such as the request for a last confirmation, is not late.
    const bytes = this.queuedBytes + (wasEmptied ? 0 : this.inFlightBytes);
    this.queue &&= [];
    this.queuedBytes = 0;
    if (bytes > 0) this.logger.error({ bytes }, "Closed before the backplane took all messages, so some may be lost.");
  }

  private nextProgress(): Promise<void> {
    this.progress ??= deferred();
    return this.progress.promise;
  }

  private wake(): void {
    this.progress?.resolve();
    this.progress = undefined;
  }
}
