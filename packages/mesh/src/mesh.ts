import { DONE, Unavailable } from "@hubwire/support";
import type { Backplane } from "./contracts/backplane.ts";
import type { Position, Reader } from "./contracts/parcel.ts";
import type { MeshSettings } from "./contracts/settings.ts";
import { type Arrival, BEAT_MS, isGuestId, Link, PATIENCE_MS, type Published } from "./link/link.ts";
import { type Peer, Peers } from "./peers/peers.ts";
import { Pulse } from "./pulse.ts";
import { type Outcome, type Question, Questions } from "./questions.ts";
import { Gaps } from "./receiving/gaps.ts";
import { Inbox } from "./receiving/inbox.ts";
import { Confirmations } from "./sending/confirmations.ts";
import { Holds } from "./sending/holds.ts";
import { Outbox } from "./sending/outbox.ts";
import { Resender } from "./sending/resender.ts";

/** Commands of earlier releases that wait for a repair. Their senders ask again, so those beyond this are dropped. */
const MAX_OLDER_COMMANDS = 1000;
/** The members that have each backplane open. */
const users = new WeakMap<Backplane, Set<Mesh>>();

/**
 * What became of a closed member's sends. Either the backplane was "closed" or "unreachable", a guest's went "unheard"
 * by any node, a peer left them "unconfirmed", or one was "lost" earlier on.
 */
export type Farewell = "confirmed" | "closed" | "unreachable" | "unheard" | "unconfirmed" | "lost";

/** One member of a mesh of nodes: ordered sends and commands that survive breaks, and questions to all peers. */
export class Mesh {
  readonly id: string;
  readonly link: Link;
  readonly peers: Peers;
  readonly gaps: Gaps;
  readonly inbox: Inbox;
  readonly outbox: Outbox;
  readonly pulse: Pulse;
  readonly questions: Questions;
  readonly confirmations: Confirmations;
  private readonly holds: Holds;
  private readonly unwatchers: ((() => void) | undefined)[] = [];
  private confirmed = 0;
  private closing: Promise<Farewell> | undefined;

  constructor(backplane: Backplane, settings: MeshSettings) {
    const link = new Link(backplane, settings);
    const peers = new Peers(link);
    this.id = link.id;
    this.link = link;
    this.peers = peers;
    this.gaps = new Gaps(link, peers);
    this.holds = new Holds(link, peers);
    this.inbox = new Inbox(link, peers, this.gaps, this.holds);
    this.outbox = new Outbox(link);
    this.confirmations = new Confirmations(
      link,
      peers,
      this.outbox,
      (channel) => this.isListening(channel),
      () => this.pulse.isIntroduced,
    );
    this.pulse = new Pulse(link, peers, this.outbox, this.gaps, () => this.isRepairing);
    this.questions = new Questions(link, peers, () => this.pulse.ready);
    new Resender(link, peers, this.outbox);
    users.set(backplane, (users.get(backplane) ?? new Set()).add(this));
    link.on("beat", () => this.isClosed() || (link.isGuest && this.isConfirmed(this.outbox.latest)));
    this.listen(link.channelOf(this.id), link.read);
    if (!link.isGuest) this.listen(settings.channels.all, link.read);
    if (settings.role === "node") this.listen(link.guestChannel, link.read);
  }

  get isRepairing(): boolean {
    return this.inbox.outlines.behind.size > 0 || this.gaps.ownBreakAt !== undefined;
  }

  /** True while old sends may still come: a node that is cut off keeps its queue however long that lasts. */
  get mayComeLate(): boolean {
    return this.isRepairing || this.peers.where(({ isAlive, hasLeft }) => !isAlive && !hasLeft).length > 0;
  }

  get sharesBackplane(): boolean {
    return [...(users.get(this.link.backplane) ?? [])].some((user) => user !== this);
  }

  /** A guest that hears no node cannot tell an empty cluster from one that is cut off. */
  get hearsNobody(): boolean {
    const isHeard = (peer: Peer): unknown => peer.status && !peer.hasLeft && this.confirmations.isRecipient(peer);
    return this.link.isGuest && this.peers.where(isHeard).length === 0;
  }

  /** Joins the others, once the subscriptions that have been made so far are in force. */
  async start(): Promise<void> {
    const { link } = this;
    this.unwatchers.push(link.backplane.watchRefusals?.((channel) => this.isListening(channel) && link.emit("loss")));
    await this.inbox.subscriptions.confirmation();
    if (link.state !== "closed") this.unwatchers.push(link.backplane.watch((isUp, cause) => link.onState(isUp, cause)));
  }

  listen(channel: string, read: Reader): Promise<void> {
    return this.link.state === "closed" ? DONE : this.inbox.subscriptions.listen(channel, read);
  }

  unlisten(channel: string): void {
    this.inbox.subscriptions.unlisten(channel);
  }

  /** Goes on listening until the second beat from now, for what is still on its way. */
  unlistenSoon(channel: string): void {
    this.inbox.subscriptions.unlistenSoon(channel);
  }

  isListening(channel: string): boolean {
    return this.inbox.subscriptions.readerOf(channel) !== undefined;
  }

  /** The position to write into the payload of the next `send` or `command`. */
  nextPosition(hasCopies = false): Position {
    const { breaks, settings } = this.link;
    return { origin: this.id, number: this.outbox.latest + 1, breaks, hasCopies, time: settings.clock.timestamp() };
  }

  /**
   * Publishes in order, now or after a break. Returns a promise if the sender should slow down, or the send is lost.
   * `weight` counts the send as that many times its size, for recipients with small buffers.
   */
  send(channels: readonly string[], payload: Uint8Array, weight = 1): Promise<unknown> | undefined {
    const { ackTimeoutMs } = this.link.settings;
    let taken: Promise<void> | undefined;
    try {
      const answered = ackTimeoutMs && !this.closing ? this.outbox.track() : undefined;
      taken = this.add(channels, payload, false);
      if (answered) taken = this.untilTaken(answered, this.outbox.latest, ackTimeoutMs as number);
    } catch (error) {
      return Promise.reject(error);
    }
    const confirmed = this.confirmations.afterSend(weight * channels.length * payload.length, channels[0] as string);
    if (!taken && !confirmed) return this.holds.waitFor(channels);
    return Promise.all([taken, confirmed]).then(() => this.holds.waitFor(channels));
  }

  /** Like `send`, but it gives the backplane's answer, and throws if the send is lost. */
  sendAndCount(channel: string, payload: Uint8Array, isCommand = false): Promise<Published> {
    const published = this.closing ? undefined : this.outbox.track();
    this.add([channel], payload, isCommand);
    return published as Promise<Published>;
  }

  /** A command is a send that outlines carry whole, so that a repair knows its effects in advance. */
  command(channel: string, payload: Uint8Array): Promise<Published> {
    const published = this.sendAndCount(channel, payload, true);
    const { ackTimeoutMs } = this.link.settings;
    const number = this.outbox.latest;
    if (!ackTimeoutMs) return published;
    // Like a send, a command that the backplane has failed gets its time to be fetched.
    return published.then((answer) =>
      answer === "failed" ? this.flush(number, ackTimeoutMs).then(() => answer) : answer,
    );
  }

  /** A command that nobody waits for. If it does not fit, its number tells the others of the loss. */
  post(channel: string, payload: Uint8Array): void {
    try {
      this.add([channel], payload, true);
    } catch {}
  }

  ask<Value>(question: Question<Value>): Promise<Outcome<Value>> {
    return this.questions.ask(question);
  }

  /** The answer to a numbered command is numbered too, so that a break cannot turn a refusal into silence. */
  answer({ from, position }: Arrival, survey: number, value: unknown): void {
    const { link } = this;
    if (!position || isGuestId(from) || this.closing || !this.outbox.hasRoom)
      return link.tell(from, "answer", { survey, value });
    this.post(link.channelOf(from), link.envelope("answer", { survey, value }, this.nextPosition()));
  }

  /** Keeps a command that has no number, as those of earlier releases, from overtaking its origin's sends. */
  inTurn({ from, position }: Arrival, command: () => void): void {
    const peer = position ? undefined : this.peers.get(from);
    if (!peer || !this.inbox.outlines.behind.has(peer)) command();
    else if (peer.inflow.olderCommands.length < MAX_OLDER_COMMANDS) peer.inflow.olderCommands.push(command);
  }

  /** Resolves to true once the backplane has taken all that was sent so far, and to false if any of it may have failed. */
  async isTaken(timeoutMs: number): Promise<boolean> {
    const { link, outbox } = this;
    const [number, failures] = [outbox.latest, outbox.failures];
    const isAnswered = await link.until(timeoutMs, () => outbox.acked >= number);
    return isAnswered && outbox.failures === failures;
  }

  /** Resolves to true once every peer that could still ask for a repair has confirmed all up to `number`. */
  async flush(number: number, timeoutMs: number): Promise<boolean> {
    const { link, outbox, confirmations, pulse } = this;
    let marked: { at: number; breaks: number } | undefined;
    let isConfirmed = false;
    await link.until(timeoutMs, () => {
      isConfirmed = this.isConfirmed(number);
      if (isConfirmed || link.backplane.isClosedForGood) return true;
      if (!pulse.isIntroduced || !outbox.isOpen || outbox.acked < number) return false;
      const now = link.settings.clock.now();
      if (marked?.breaks === link.breaks && now - marked.at < BEAT_MS / 2) return false;
      marked = { at: now, breaks: link.breaks };
      confirmations.ask();
      return false;
    });
    return isConfirmed;
  }

  /**
   * Takes no more sends, and gives those it took up to `timeoutMs` to reach the peers. With `isHasty`, it says goodbye
   * in this very tick if the backplane has been given them all.
   */
  close(timeoutMs: number, isHasty = false): Promise<Farewell> {
    const { link, outbox } = this;
    const isOut = isHasty && outbox.isOpen && outbox.sent === outbox.latest;
    this.closing ??= this.leave(
      !isOut && (link.isGuest ? outbox.latest : outbox.log.bytes) > 0 ? timeoutMs : undefined,
    );
    return this.closing;
  }

  /** A guest remembers the answer, since the link or the nodes may be gone by the time that it closes. */
  private isConfirmed(number: number): boolean {
    const { link, outbox, confirmations, pulse } = this;
    if (link.isGuest && number <= this.confirmed) return true;
    if (!pulse.isIntroduced || !outbox.isOpen || outbox.acked < number || this.hearsNobody) return false;
    if (!confirmations.receivers.every(({ confirmed }) => confirmed >= number)) return false;
    this.confirmed = number;
    return true;
  }

  /** Whoever shares the backplane may have closed it, which ends this member too. */
  isClosed(): boolean {
    const { backplane, settings } = this.link;
    if (backplane.isClosedForGood && !this.closing) {
      if (settings.role === "node")
        settings.logger.error({}, "The backplane was closed while this server still used it.");
      this.close(0, !this.link.isGuest);
    }
    return this.closing !== undefined;
  }

  private add(channels: readonly string[], payload: Uint8Array, isCommand: boolean): Promise<void> | undefined {
    if (this.isClosed())
      throw new Unavailable("The message cannot reach other nodes: this one, or its backplane, is closed.");
    return this.outbox.add(channels, payload, isCommand);
  }

  private async untilTaken(answered: Promise<Published>, number: number, timeoutMs: number): Promise<void> {
    // A send that the backplane has failed is not published again, but the nodes fetch it.
    const taken = answered.then((receivers) => receivers !== "failed" || this.flush(number, timeoutMs));
    if (await this.link.patiently(timeoutMs, taken)) return;
    const problem = `The backplane did not take the message within ${timeoutMs} ms (timeoutMs).`;
    throw new Unavailable(`${problem} It may still arrive. ${this.link.fault}`.trim());
  }

  private async leave(timeoutMs: number | undefined): Promise<Farewell> {
    const { link, outbox, peers } = this;
    const isConfirmed = timeoutMs === undefined || (await this.flush(outbox.latest, timeoutMs));
    const wasUp = link.state === "up";
    const isTaken = outbox.isOpen && outbox.acked === outbox.latest;
    link.state = "closed";
    outbox.close(isConfirmed);
    for (const stop of [this.pulse.stop, ...this.unwatchers]) stop?.();
    const goodbye = { sent: outbox.latest, breaks: link.breaks, lost: outbox.lost };
    for (const { id } of wasUp ? peers.where((peer) => peer.isGuest && peer.isAlive) : [])
      link.tell(id, "goodbye", goodbye);
    const said = wasUp ? link.tellAll("goodbye", goodbye) : undefined;
    this.inbox.subscriptions.clear();
    link.emit("closed");
    link.recheck();
    if (said) await link.settings.clock.within(PATIENCE_MS, said);
    users.get(link.backplane)?.delete(this);
    if (!isConfirmed && isTaken && !link.isGuest) {
      link.settings.logger.warn({}, "Closed before every other node had confirmed this node's last messages.");
    }
    if (!isConfirmed && link.backplane.isClosedForGood) return "closed";
    if (!isConfirmed) return !isTaken ? "unreachable" : this.hearsNobody ? "unheard" : "unconfirmed";
    return outbox.lost > 0 || this.confirmations.mayHaveLost ? "lost" : "confirmed";
  }
}
