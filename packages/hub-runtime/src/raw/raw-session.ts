import { asBuffer, within } from "@hubwire/support";
import {
  type CloseReason,
  type Connection,
  type ConnectionListener,
  closeReason,
  type Destination,
  isByClient,
  type Packet,
} from "@hubwire/transports";
import { departures } from "../sessions/departures.ts";
import type { Encoder } from "../targets/broadcast.ts";
import type { Delivery } from "../targets/delivery.ts";
import type { Member } from "../targets/registry.ts";
import { type RawConnection, RawConnectionView, type RawHandle, type RawHandlers } from "./raw-connection.ts";

export interface ServedRawEndpoint {
  readonly handlers: RawHandlers;
  readonly handle: RawHandle;
  readonly delivery: Delivery;
  readonly destination: Destination;
  track(ending: Promise<void>): void;
}

/** One raw connection's life: its callbacks run one after another, and reading pauses while one does. */
export class RawSession implements ConnectionListener, Member {
  groups: undefined;
  joinedAt = 0;
  hasEnded = false;
  private readonly view: RawConnection;
  private work: Promise<void> = Promise.resolve();
  private pendingSteps = 0;
  /** Set once no further data may reach the application. */
  private isStopped = false;
  private wasRefused = false;

  constructor(
    private readonly endpoint: ServedRawEndpoint,
    readonly connection: Connection,
    readonly encoder: Encoder,
    readonly send: (packet: Packet) => boolean = (packet) => connection.output.send(packet),
  ) {
    this.view = new RawConnectionView(connection, endpoint.handle);
    const cleared = endpoint.destination.whenCleared(connection, (refusal) => {
      if (refusal) connection.close(refusal);
      else if (!this.hasEnded) endpoint.delivery.registry.add(this);
    });
    const reachable = endpoint.delivery.listenFor(this);
    this.enqueue(async () => {
      await (cleared ? cleared.then(() => reachable) : reachable);
      this.wasRefused = connection.dismissal !== undefined;
      if (this.wasRefused) return;
      try {
        await endpoint.handlers.onConnected?.(this.view);
      } catch (error) {
        this.wasRefused = true;
        throw error;
      }
    });
  }

  async ask(): Promise<never> {
    throw new Error("A raw connection gives no results.");
  }

  async reauthorize(): Promise<void> {
    const { connection } = this;
    const refusal = await connection.inContext(() => this.endpoint.destination.recheck(connection));
    if (refusal) connection.close(refusal);
  }

  onData(bytes: Uint8Array): void {
    const data = asBuffer(bytes);
    this.connection.noteReceived(data, data.length);
    this.enqueue(() => this.isStopped || this.connection.dismissal || this.endpoint.handlers.onData?.(this.view, data));
  }

  get canRest(): boolean {
    return true;
  }

  onPingDue(): void {
    this.connection.transport?.probe?.();
  }

  finishWork(): Promise<void> {
    return this.work;
  }

  onClose(reason: CloseReason): undefined {
    this.hasEnded = true;
    this.isStopped ||= !isByClient(reason);
    this.endpoint.track(this.leave(reason));
  }

  private enqueue(step: () => unknown): void {
    // Pause reading only when a second callback is pending. Pausing at the first would stop and start the socket for
    // every chunk.
    if (++this.pendingSteps > 1) this.connection.setReading(false);
    this.work = this.work.then(async () => {
      try {
        await step();
      } catch (error) {
        this.isStopped = true;
        this.report(error);
        this.connection.close(closeReason("refused", { error: error instanceof Error ? error : undefined }));
      }
      if (--this.pendingSteps === 0) this.connection.setReading(true);
    });
  }

  private async leave({ error }: CloseReason): Promise<void> {
    const { disconnectTimeoutMs } = this.connection.settings;
    await departures.pass();
    await within(disconnectTimeoutMs, this.work);
    this.isStopped = true;
    this.endpoint.delivery.forget(this);
    const farewell = async (): Promise<unknown> =>
      this.wasRefused || this.endpoint.handlers.onDisconnected?.(this.view, error);
    await within(
      disconnectTimeoutMs,
      farewell().catch((thrown: unknown) => this.report(thrown)),
    );
  }

  private report(err: unknown): void {
    this.connection.noteFailure(err);
    this.connection.settings.logger.error(
      { err, connectionId: this.connection.id },
      "A raw endpoint's callback failed.",
    );
  }
}
