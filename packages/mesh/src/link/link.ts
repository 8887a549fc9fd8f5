import { EventEmitter } from "node:events";
import { pack } from "@hubwire/hub-protocol";
import { deferred } from "@hubwire/support";
import type * as z from "zod";
import type { Backplane } from "../contracts/backplane.ts";
import type { Parcel, Position } from "../contracts/parcel.ts";
import type { MeshSettings } from "../contracts/settings.ts";
import { ENVELOPE, FORMAT_VERSION, type Messages, SCHEMAS } from "./messages.ts";
import { positionIn, unpackArray } from "./packing.ts";

/** Local work waits no longer than this for a backplane that may have gone silent. */
export const PATIENCE_MS = 2000;
export const BEAT_MS = 1000;
/** Whoever made a command that is older than this may have stopped waiting for it, and told others that it holds. */
export const LATE_COMMAND_MS = 3000;
const LATE_READING_MS = 50;
const LATE_BEAT_MS = 250;
const REFUSAL_LOG_MS = 10_000;
/** A break makes a node send a greeting, which may be refused too. This pause keeps that from spinning. */
const REFUSAL_PAUSE_MS = 250;
/** A guest's id begins with this, so that any message shows what it is. */
const GUEST_MARK = "~";
/** Earlier releases take whoever they hear for a node, so a guest says these where they do not listen. */
const GUEST_KINDS: readonly string[] = ["heartbeat", "mark", "goodbye"];

/** The number of receivers as a hint, if the backplane gives one. */
export type Published = number | undefined | "failed";

export interface Arrival {
  readonly from: string;
  readonly position?: Position;
  readonly madeAt?: number;
}

interface LinkEvents {
  up: [];
  down: [cause: Error | undefined];
  /** The link is down or has refused a message, so something that this node published may be lost. */
  break: [];
  refused: [];
  /** After the start or a break, the peers have had their chance to be heard. */
  ready: [];
  closed: [];
  /** This node may have missed something, though its link is up. */
  doubt: [];
  /** This node has missed something that no repair will bring. */
  loss: [];
  /** A message of the mesh's own has come, perhaps from this node. */
  heard: [from: string, kind: string];
  /** Once a second. `isProven` says that the link carried the last heartbeat, so others' silence is their own. */
  beat: [isProven: boolean];
}

export function isGuestId(id: string): boolean {
  return id.startsWith(GUEST_MARK);
}

/** This node's link to the backplane: its state, its breaks, and the messages that are not sends. */
export class Link extends EventEmitter<LinkEvents> {
  readonly id: string;
  readonly isGuest: boolean;
  readonly isQuiet: boolean;
  readonly guestChannel: string;
  state: "starting" | "up" | "down" | "closed" = "starting";
  /** Why it is down, as a sentence. */
  fault = "";
  breaks = 0;
  refusals = 0;
  /** The size of the messages that `publish` has not had an answer for. */
  pendingBytes = 0;
  /** False once one origin's messages have overtaken each other. */
  keepsOrder = true;
  private canCount = false;
  private beatAt: number;
  private beatTookMs = 0;
  private refusedAt: number = Number.NEGATIVE_INFINITY;
  private refusalLoggedAt: number = Number.NEGATIVE_INFINITY;
  private readonly handlers = new Map<string, (body: unknown, arrival: Arrival) => void>();
  private readonly conditions = new Set<() => void>();

  constructor(
    readonly backplane: Backplane,
    readonly settings: MeshSettings,
  ) {
    super();
    this.setMaxListeners(0);
    this.isGuest = settings.role === "guest";
    this.isQuiet = settings.role === "quiet";
    this.id = this.isGuest ? GUEST_MARK + settings.id : settings.id;
    this.guestChannel = this.channelOf("senders");
    this.beatAt = settings.clock.now();
    this.on("beat", () => {
      this.beatTookMs = settings.clock.now() - this.beatAt;
      this.beatAt += this.beatTookMs;
    });
  }

  /** True if this process has just stood still, so that what it reads now may have waited long. */
  get hasStalled(): boolean {
    return Math.max(this.beatTookMs, this.settings.clock.now() - this.beatAt) > BEAT_MS + LATE_BEAT_MS;
  }

  /** Whether order holds across channels. A host that cannot count receivers is several servers, and may shard them. */
  get isOrdered(): boolean {
    return this.canCount && this.keepsOrder;
  }

  channelOf(id: string): string {
    return this.settings.channels.prefix + id;
  }

  onState(isUp: boolean, cause?: Error): void {
    if (this.state === "closed") return;
    this.state = isUp ? "up" : "down";
    // Only the message: Redis clients hang the failed command on an error, password included.
    this.fault = cause ? `The backplane says: ${cause.message}` : "";
    if (isUp) this.emit("up");
    else {
      this.breaks++;
      this.emit("break");
      this.emit("down", cause);
    }
    this.recheck();
  }

  /** A publish has rejected. One that was made before the latest break is covered by that break's repair. */
  async onFailure(error: unknown, breaksThen: number, isSend: boolean): Promise<void> {
    const { clock, logger } = this.settings;
    const isCovered = (): boolean => this.state !== "up" || breaksThen !== this.breaks;
    const pauseMs = isSend ? 0 : this.refusedAt + REFUSAL_PAUSE_MS - clock.now();
    if (pauseMs > 0) await this.until(pauseMs, isCovered);
    if (isCovered()) return;
    this.refusedAt = clock.now();
    if (clock.now() > this.refusalLoggedAt + REFUSAL_LOG_MS && !this.backplane.isClosedForGood) {
      this.refusalLoggedAt = clock.now();
      logger.error({ reason: String(error) }, "The backplane refused a message.");
    }
    this.breaks++;
    if (isSend) this.refusals++;
    this.emit("refused");
    this.emit("break");
  }

  /** Publishes now or never, ahead of any queued send. */
  async publish(channel: string, payload: Uint8Array): Promise<Published> {
    const { breaks } = this;
    this.pendingBytes += payload.length;
    try {
      const receivers = await this.backplane.publish(channel, payload);
      this.canCount = receivers !== undefined;
      return receivers;
    } catch (error) {
      this.onFailure(error, breaks, false);
      return "failed";
    } finally {
      this.pendingBytes -= payload.length;
    }
  }

  envelope(kind: string, body: object, position?: Position): Uint8Array {
    return pack([
      FORMAT_VERSION,
      kind,
      this.id,
      body,
      ...(position ? [[position.number, position.breaks, position.time]] : []),
    ]);
  }

  tell<Kind extends keyof Messages>(id: string, kind: Kind, body: Messages[Kind]): void {
    this.publish(this.channelOf(id), this.envelope(kind, body));
  }

  tellAll<Kind extends keyof Messages>(kind: Kind, body: Messages[Kind]): Promise<Published> {
    const isApart = this.isGuest && GUEST_KINDS.includes(kind);
    return this.publish(isApart ? this.guestChannel : this.settings.channels.all, this.envelope(kind, body));
  }

  /** A node of an earlier release answers this with a heartbeat, and forgets the guest that it took for a node. */
  passBy(): Promise<Published> {
    return this.publish(this.settings.channels.all, this.envelope("goodbye", {}));
  }

  onMessage<Kind extends keyof Messages>(kind: Kind, handler: (body: Messages[Kind], from: string) => void): void {
    this.handle(kind, SCHEMAS[kind], (body, { from }) => handler(body, from));
  }

  handle<Body>(kind: string, schema: z.ZodType<Body>, handler: (body: Body, arrival: Arrival) => void): void {
    this.handlers.set(kind, (body, arrival) => handler(schema.parse(body), arrival));
  }

  /** The reader for a channel of envelopes. */
  readonly read = (payload: Uint8Array): Parcel | undefined => {
    const elements = ENVELOPE.parse(unpackArray(payload));
    const [, kind, from, body] = elements;
    const position = positionIn(elements, 4, from);
    if (position && from === this.id) return undefined;
    const deliver = (madeAt?: number): undefined => {
      if (!position) this.emit("heard", from, kind);
      if (from !== this.id) this.handlers.get(kind)?.(body, { from, position, madeAt });
      this.recheck();
    };
    return { position, isCommand: true, deliver };
  };

  /** Resolves to whether `isMet` came true in time. It is tried after each message, beat and change of state. */
  async until(timeoutMs: number, isMet: () => boolean): Promise<boolean> {
    if (isMet()) return true;
    const met = deferred<boolean>();
    const check = (): unknown => (isMet() ? met.resolve(true) : this.state === "closed" && met.resolve(false));
    this.conditions.add(check);
    const wasMet = await this.settings.clock.within(timeoutMs, met.promise);
    this.conditions.delete(check);
    return wasMet ?? isMet();
  }

  /** Gives the first attempt to connect its chance. */
  started(): Promise<unknown> {
    return this.until(PATIENCE_MS, () => this.state !== "starting");
  }

  /** Like `within`, for an answer from the backplane. After a stall of this process, timers fire before sockets are read. */
  async patiently<Result>(timeoutMs: number, answer: Promise<Result>): Promise<Result | undefined> {
    const { clock } = this.settings;
    return (await clock.within(timeoutMs, answer)) ?? clock.within(LATE_READING_MS, answer);
  }

  recheck(): void {
    for (const check of this.conditions) check();
  }
}
