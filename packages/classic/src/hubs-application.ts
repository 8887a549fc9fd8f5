import { ProtocolError } from "@hubwire/hub-protocol";
import { Queue, type Response } from "@hubwire/support";
import { type CloseReason, type Destination, isByClient } from "@hubwire/transports";
import type { Door } from "@hubwire/transports/dialect";
import type { Application, Channel } from "./channel.ts";
import { answer, type ClassicHub, HubAdapter, type Incoming } from "./hub-adapter.ts";
import { readCall, writeRefusal } from "./hub-messages.ts";
import { refuse } from "./refuse.ts";

const NO_SUCH_HUB = "No such hub is open to this user.";

/** Several hubs on one connection. A hub that the client did not list joins with its first call. */
export class HubsApplication implements Application {
  private readonly adapters = new Map<Destination, HubAdapter>();
  private readonly inbox = new Queue<Incoming>();
  private inboxBytes = 0;
  /** The hubs that the client has called without listing them. */
  private readonly lateJoins = new Map<Destination, "checking" | "checked">();
  private isReading = false;
  private hasClosed = false;

  constructor(
    private readonly channel: Channel,
    private readonly door: Door,
    /** All hubs of the path, by their names in lower case. */
    private readonly hubs: ReadonlyMap<string, ClassicHub>,
    private allowed: readonly Destination[],
    private readonly listed: readonly Destination[],
    private readonly limits: ClassicHub["mapped"]["settings"],
  ) {}

  start(): void {
    for (const hub of this.hubs.values()) if (this.listed.includes(hub.mapped.destination)) this.adapterFor(hub);
  }

  /** Calls are taken in order, so one that waits for any hub holds up all that came after it. */
  get hasWaiting(): boolean {
    return this.inbox.length > 0;
  }

  setAllowed(allowed: readonly Destination[]): boolean {
    if ([...this.adapters.keys()].some((joined) => !allowed.includes(joined))) return false;
    this.allowed = allowed;
    for (const [destination, state] of this.lateJoins) if (state === "checked") this.lateJoins.delete(destination);
    return true;
  }

  onRenewed(hasNewClaims: boolean): Promise<unknown> {
    return Promise.all([...this.adapters.values()].map(({ session }) => session.onRenewed(hasNewClaims)));
  }

  receive(text: string, response?: Response): void {
    if (response && this.inboxBytes >= this.limits.maxQueuedBytes) {
      return refuse(this.channel.connection, response, 429, "Too many calls are waiting their turn (maxQueuedBytes).");
    }
    try {
      this.inbox.push({ call: readCall(text, this.limits), bytes: text.length, response });
    } catch (error) {
      if (!(error instanceof ProtocolError)) throw error;
      return response
        ? refuse(this.channel.connection, response, 400, error.message)
        : this.channel.connection.closeWithWarning("protocolError", error);
    }
    this.inboxBytes += text.length;
    this.readMore();
  }

  readMore(): void {
    if (this.isReading) return;
    this.isReading = true;
    for (let incoming = this.inbox.at(0); incoming; incoming = this.inbox.at(0)) {
      const hub = this.hubs.get(incoming.call.hub.toLowerCase());
      if (hub && this.isChecking(hub.mapped.destination)) break;
      const adapter = this.adapterFor(hub);
      if (typeof adapter !== "string" && !adapter.hasRoom) break;
      this.inbox.shift();
      this.inboxBytes -= incoming.bytes;
      if (typeof adapter === "string") this.refuseCall(incoming, adapter);
      else adapter.dispatch(incoming);
    }
    this.isReading = false;
    if (!this.hasClosed) this.channel.connection.setReading(this.inbox.length === 0);
    // A closed session runs `onDisconnected` only when the shared inbox is empty, so tell every hub that it now is.
    else if (this.inbox.length === 0) for (const { session } of this.adapters.values()) session.readMore();
  }

  whenStarted(): Promise<unknown> {
    return Promise.all([...this.adapters.values()].map((adapter) => adapter.started));
  }

  onTick(elapsedMs: number): void {
    for (const { session } of this.adapters.values()) session.tick(elapsedMs);
  }

  async finishWork(): Promise<void> {
    await Promise.all([...this.adapters.values()].map(({ session }) => session.finishWork()));
  }

  onClose(reason: CloseReason): void {
    this.hasClosed = true;
    // Queued calls that came by `/send` get 410. Those that came by WebSocket still run, if the client closed.
    for (const incoming of this.inbox.takeAll()) {
      if (incoming.response) refuse(this.channel.connection, incoming.response, 410, "The connection has ended.");
      else if (isByClient(reason)) this.inbox.push(incoming);
    }
    for (const adapter of this.adapters.values()) {
      adapter.session.end(reason);
      // A call that closed its own connection is about to return, and its answer may still go out.
      setImmediate(() => adapter.abandonCalls());
    }
  }

  private refuseCall(incoming: Incoming, reason: string): void {
    // The door has already told of its own refusals.
    if (reason === NO_SUCH_HUB) this.channel.connection.note("refusal", { reason });
    answer(this.channel, incoming, writeRefusal(incoming.call, reason));
  }

  /** A hub that refuses a connection as it joins closes it, with all of its other hubs. So a late join asks first. */
  private isChecking(destination: Destination): boolean {
    if (this.hasClosed || this.adapters.has(destination) || !this.allowed.includes(destination)) return false;
    if (!this.lateJoins.has(destination)) {
      this.lateJoins.set(destination, "checking");
      destination.whenCleared(this.channel.connection, (refusal) => {
        if (refusal) this.allowed = this.allowed.filter((other) => other !== destination);
        this.lateJoins.set(destination, "checked");
        this.readMore();
      });
    }
    return this.lateJoins.get(destination) === "checking";
  }

  /** Joins the hub if the connection has not yet. A string says why it cannot. */
  private adapterFor(hub: ClassicHub | undefined): HubAdapter | string {
    const destination = hub?.mapped.destination;
    if (!hub || !destination) return NO_SUCH_HUB;
    const joined = this.adapters.get(destination);
    if (joined || this.hasClosed || !this.allowed.includes(destination)) return joined ?? NO_SUCH_HUB;
    const refusal = this.door.extend(this.channel.connection, destination);
    if (refusal) return refusal.text;
    const adapter = new HubAdapter(hub, this.channel, this);
    this.adapters.set(destination, adapter);
    adapter.start();
    return adapter;
  }
}
