import type { Link } from "../link/link.ts";
import type { Hearsay, Messages, Page, Resend } from "../link/messages.ts";
import type { Peers } from "../peers/peers.ts";
import type { Outbox } from "./outbox.ts";

const PAGE_BYTES = 256 * 1024;
/** A page that keeps breaking its receiver's link is too large for Redis's output buffer. Each try quarters it. */
export const MAX_FAILURES = 4;
/** A send smaller than this is never blamed for those breaks. */
export const HARMLESS_BYTES: number = 16 * 1024;
/** A request is ignored while this much waits for the backplane. Its peer asks again. */
const MAX_PENDING_BYTES = 6 * 1024 * 1024;
/** What an outline says of a send, beyond its channels. */
const OUTLINED_BYTES = 24;
/** A request may have been this long on its way, so an outline begins that much earlier. Its receiver sorts by date. */
const REQUEST_MS = 5000;

export function pageBytes(failures: number): number {
  return PAGE_BYTES / 4 ** Math.min(failures, MAX_FAILURES);
}

/** Answers the peers that may have missed some of this node's sends and commands. */
export class Resender {
  constructor(
    private readonly link: Link,
    private readonly peers: Peers,
    private readonly outbox: Outbox,
  ) {
    link.onMessage("resend", (request, from) => this.reply(from, "resent", () => this.page(request)));
    link.onMessage("fetch", ({ numbers }, from) => this.reply(from, "fetched", () => this.payloads(numbers)));
  }

  private reply<Kind extends "resent" | "fetched">(to: string, kind: Kind, read: () => Messages[Kind]): void {
    if (this.link.pendingBytes > MAX_PENDING_BYTES) return;
    this.outbox.expire();
    this.link.tell(to, kind, read());
  }

  private payloads(numbers: number[]): Messages["fetched"] {
    const payloads = new Map<number, Uint8Array | null>(numbers.map((number) => [number, null]));
    for (const { number, payload } of this.outbox.log.read((numbers[0] ?? 0) - 1)) {
      if (number > (numbers.at(-1) ?? 0)) break;
      if (payloads.has(number)) payloads.set(number, payload);
    }
    return { sends: [...payloads] };
  }

  private page({ after, sinceMs, askedIn, failures, othersSinceMs, wantsOutline, isScan }: Resend): Page {
    const { log } = this.outbox;
    const latest = isScan ? this.outbox.sent : this.outbox.latest;
    const now = this.link.settings.clock.now();
    const since = after === undefined ? now - sinceMs - (wantsOutline ? REQUEST_MS : 0) : undefined;
    const sends: Page["sends"] = [];
    const outline: Page["outline"] = [];
    let [through, lastMissing, room, isLast] = [after, 0, pageBytes(failures), true];
    for (const { number, time, channels, payload, isCommand } of log.read(after ?? 0, since)) {
      if (number > latest) break;
      const size = wantsOutline && !isCommand ? OUTLINED_BYTES : payload.length;
      room -= channels.reduce((total, channel) => total + channel.length, size);
      isLast = room >= 0 || through === after;
      if (!isLast) break;
      if (through !== undefined && number > through + 1) lastMissing = number - 1;
      through = number;
      if (wantsOutline) outline.push([number, channels, now - time, isCommand ? payload : payload.length]);
      else if (failures >= MAX_FAILURES && size > HARMLESS_BYTES) lastMissing = number;
      // Release 0.2 does not count commands, and would obey one twice.
      else if (!isCommand) sends.push([number, channels, payload]);
    }
    if (isLast && (through ?? latest) < latest) lastMissing = latest;
    return {
      ...{ after, askedIn, breaks: this.link.breaks, sends, outline, lastMissing, isLast },
      through: isLast ? latest : (through as number),
      hasHole: lastMissing > 0 || log.lastDroppedTime >= (since ?? Number.POSITIVE_INFINITY),
      time: this.link.settings.clock.timestamp(),
      refused: this.outbox.refused,
      droppedAgeMs: now - log.lastDroppedTime,
      others: isLast && othersSinceMs !== undefined ? this.hearsay(now - othersSinceMs, wantsOutline) : [],
    };
  }

  private hearsay(since: number, withGuests = false): Hearsay[] {
    const heard = this.peers.where(
      ({ heardAt, sent, hasLeft, isGuest }) => heardAt >= since && (sent > 0 || hasLeft) && (withGuests || !isGuest),
    );
    return heard.map(({ id, sent, hasLeft }) => ({ origin: id, sent, hasLeft }));
  }
}
