import type { Backplane } from "@hubwire/cluster";
import { type Logger, randomId } from "@hubwire/support";
import * as z from "zod";

const FORMAT_VERSION = 1;
/** An event without text says only that its publisher has got this far. */
const Message = z.tuple([z.literal(FORMAT_VERSION), z.string(), z.int(), z.string().nullable()], z.unknown());
/** Publishers come and go with each deploy, so only the latest are remembered. */
const MAX_PUBLISHERS = 1000;
/** With more than this waiting for the first connection, the backplane counts as down. */
const MAX_EARLY_EVENTS = 10_000;

interface FeedListener {
  onEvent(id: string, text: string): void;
  onGap(): void;
}

/**
 * Numbers a channel's events and, with a backplane, carries them between nodes. A node takes even its own events
 * from the backplane, so that all nodes hold one order and a client can resume on any of them.
 */
export class SharedFeed {
  private readonly publisher = randomId();
  private readonly channel: string;
  private published = 0;
  private unwatch: (() => void) | undefined;
  private state: "starting" | "up" | "down" | "closed" = "starting";
  /** This node's events that the backplane has not brought back yet. */
  private readonly unheard = new Map<number, string>();
  private readonly latestOf = new Map<string, number>();
  private readonly receive = (payload: Uint8Array): void => this.onMessage(payload);

  constructor(
    name: string,
    private readonly backplane: Backplane | undefined,
    private readonly listener: FeedListener,
    private readonly logger: Logger,
  ) {
    this.channel = `hubwire:events:${name}`;
    if (!backplane) this.state = "down";
    // Publishing before the subscription holds would lose this node its own events.
    backplane?.subscribe(this.channel, this.receive).then(() => {
      if (this.state === "closed") return;
      this.unwatch = backplane.watch((isUp) => this.state === "closed" || (isUp ? this.onUp() : this.onDown()));
    });
  }

  /** `format` makes the event's text from its id, and may throw. */
  publish(format: (id: string) => string): Promise<void> | undefined {
    const text = format(idOf(this.publisher, this.published + 1));
    this.unheard.set(++this.published, text);
    if (this.state === "up") return this.send(this.published, text);
    if (this.state !== "starting") this.deliverUnheard();
    else if (this.unheard.size > MAX_EARLY_EVENTS) this.onDown();
    return undefined;
  }

  close(): void {
    this.deliverUnheard();
    this.state = "closed";
    this.unwatch?.();
    this.backplane?.unsubscribe(this.channel, this.receive);
  }

  private async send(number: number, text: string | null): Promise<void> {
    const payload = Buffer.from(JSON.stringify([FORMAT_VERSION, this.publisher, number, text]));
    // Local subscribers get the event all the same, and other nodes notice the missing number.
    await this.backplane?.publish(this.channel, payload).catch((error: unknown) => {
      if (this.state === "up") this.logger.error({ reason: String(error) }, "The backplane refused an event.");
      this.deliverUnheard();
    });
  }

  private onUp(): void {
    const wasDown = this.state === "down";
    this.state = "up";
    for (const [number, text] of this.unheard) this.send(number, text);
    if (!wasDown) return;
    this.latestOf.clear();
    this.listener.onGap();
    if (this.published > 0) this.send(this.published, null);
  }

  private onDown(): void {
    this.state = "down";
    this.deliverUnheard();
  }

  private deliverUnheard(): void {
    for (const [number, text] of this.unheard) this.listener.onEvent(idOf(this.publisher, number), text);
    this.unheard.clear();
  }

  private onMessage(payload: Uint8Array): void {
    const message = parse(payload);
    if (!message) return this.logger.warn({ channel: this.channel }, "Skipped an unreadable backplane message.");
    const [, publisher, number, text] = message;
    if (publisher === this.publisher) {
      if (text !== null && this.unheard.delete(number)) this.listener.onEvent(idOf(publisher, number), text);
      return;
    }
    const previous = text === null ? number : number - 1;
    // A publisher's first word here shows a gap only if it says that it has been cut off.
    if ((this.latestOf.get(publisher) ?? (text === null ? 0 : previous)) !== previous) this.listener.onGap();
    this.latestOf.delete(publisher);
    this.latestOf.set(publisher, number);
    if (this.latestOf.size > MAX_PUBLISHERS) this.latestOf.delete(this.latestOf.keys().next().value as string);
    if (text !== null) this.listener.onEvent(idOf(publisher, number), text);
  }
}

function idOf(publisher: string, number: number): string {
  return `${publisher}.${number}`;
}

function parse(payload: Uint8Array): z.infer<typeof Message> | undefined {
  try {
    return Message.parse(JSON.parse(Buffer.from(payload).toString()));
  } catch {
    return undefined;
  }
}
