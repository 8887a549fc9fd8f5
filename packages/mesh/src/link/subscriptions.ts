import { DONE } from "@hubwire/support";
import type { Reader } from "../contracts/parcel.ts";
import { type Link, PATIENCE_MS } from "./link.ts";

interface Subscription {
  interests: number;
  readonly read: Reader;
  readonly listener: (payload: Uint8Array) => void;
  /** When the backplane confirmed it, or Infinity. */
  since: number;
  ready: Promise<void>;
}

/** The channels that this node listens to, counted by interest. */
export class Subscriptions {
  private readonly byChannel = new Map<string, Subscription>();
  private readonly unconfirmed = new Map<Subscription, Promise<void>>();
  /** How many subscriptions have been made, and how many of them the last doubt has covered. */
  private made = 0;
  private doubted = 0;
  /** The interests that end at the next beat, and at the one after it. */
  private ending: [string[], string[]] = [[], []];

  constructor(
    private readonly link: Link,
    private readonly receive: (channel: string, payload: Uint8Array, read: Reader) => void,
  ) {
    link.on("beat", () => {
      for (const channel of this.ending[0]) this.unlisten(channel);
      this.ending = [this.ending[1], []];
    });
  }

  /** True while a caller relies on a subscription that has not been confirmed. */
  get isOverdue(): boolean {
    return [...this.unconfirmed.keys()].some(({ ready }) => ready === DONE);
  }

  readerOf(channel: string): Reader | undefined {
    return this.byChannel.get(channel)?.read;
  }

  /** Whatever was sent on the channel after this time has come live, unless there was a break. */
  since(channel: string): number {
    return this.byChannel.get(channel)?.since ?? Number.POSITIVE_INFINITY;
  }

  /** A promise while this channel's subscription, or without one any that has been made so far, is unconfirmed. */
  confirmation(channel?: string): Promise<unknown> | undefined {
    if (channel !== undefined) return this.unconfirmed.get(this.byChannel.get(channel) as Subscription);
    return this.unconfirmed.size > 0 ? Promise.all(this.unconfirmed.values()) : undefined;
  }

  /** The first interest sets the reader. Resolves once later sends will arrive, live or by repair. Never rejects. */
  listen(channel: string, read: Reader): Promise<void> {
    const known = this.byChannel.get(channel);
    if (known) {
      known.interests++;
      return known.ready;
    }
    const listener = (payload: Uint8Array): void => this.receive(channel, payload, read);
    const subscription = { interests: 1, read, listener, since: Number.POSITIVE_INFINITY, ready: DONE };
    this.byChannel.set(channel, subscription);
    subscription.ready = this.subscribe(channel, subscription);
    return subscription.ready;
  }

  unlisten(channel: string): void {
    const subscription = this.byChannel.get(channel);
    if (!subscription || --subscription.interests > 0) return;
    this.byChannel.delete(channel);
    this.unconfirmed.delete(subscription);
    this.link.backplane.unsubscribe(channel, subscription.listener);
  }

  unlistenSoon(channel: string): void {
    this.ending[1].push(channel);
  }

  clear(): void {
    for (const [channel, { listener }] of this.byChannel) this.link.backplane.unsubscribe(channel, listener);
    this.byChannel.clear();
  }

  private async subscribe(channel: string, subscription: Subscription): Promise<void> {
    const { link } = this;
    const { clock } = link.settings;
    const number = ++this.made;
    const confirmed = link.backplane.subscribe(channel, subscription.listener).then(() => {
      subscription.since = clock.now();
      this.unconfirmed.delete(subscription);
    });
    this.unconfirmed.set(subscription, confirmed);
    await clock.within(PATIENCE_MS, confirmed);
    subscription.ready = DONE;
    if (!this.unconfirmed.has(subscription) || link.state !== "up" || number <= this.doubted) return;
    // The caller goes on as if it were in force, so what is sent from now on must be fetched. That repair waits for all
    // subscriptions so far, and so serves them all.
    this.doubted = this.made;
    link.emit("doubt");
  }
}
