import { type Deferred, deferred } from "@hubwire/support";
import * as z from "zod";
import type { ClusterNode } from "../nodes/node.ts";

/** A hold that is not renewed ends after this many beats, since its release may have been lost. */
const HOLD_BEATS = 3;
/** How long the number of a channel's recipients is remembered. */
const COUNT_BEATS = 5;

const HoldBody = z.object({ channel: z.string() });

/**
 * Lets a slow client pace the senders on other nodes. Its node asks the origin to hold sends to that one channel,
 * and releases them when the client has room or is no longer worth waiting for. Other channels go on.
 */
export class RemoteBackpressure {
  /** This node's channels that others hold, with the beats left for each holding node. */
  private readonly held = new Map<string, { by: Map<string, number>; released: Deferred<void> }>();
  /** What this node holds, by origin and channel, with the number of deliveries that still wait. */
  private readonly holding = new Map<string, { origin: string; channel: string; waits: number }>();
  private readonly recipients = new Map<string, { areSeveral: boolean; beatsLeft: number }>();

  constructor(private readonly node: ClusterNode) {
    node.handle("hold", (body, from) => this.onHold(HoldBody.parse(body).channel, from));
    node.handle("release", (body, from) => this.release(HoldBody.parse(body).channel, from));
    node.on("beat", () => this.onBeat());
    node.on("lost", (nodeId) => {
      for (const [channel, { by }] of this.held)
        for (const holder of nodeId ? [nodeId] : by.keys()) this.release(channel, holder);
    });
  }

  /** For a sender: a promise while another node holds any of these channels. */
  waitFor(channels: readonly string[]): Promise<unknown> | undefined {
    if (this.held.size === 0) return undefined;
    const waits = channels.flatMap((channel) => this.held.get(channel)?.released.promise ?? []);
    return waits.length > 0 ? Promise.all(waits) : undefined;
  }

  /** Whether a slow client here holds up recipients elsewhere, which limits how long senders wait for it. */
  isShared(channel: string): boolean {
    return this.recipients.get(channel)?.areSeveral === true;
  }

  /** Holds an origin's sends to a channel until `room` resolves. `count` finds the recipients on all nodes. */
  hold(origin: string, channel: string, room: Promise<unknown>, count: () => Promise<{ count: number }>): void {
    const key = `${origin} ${channel}`;
    const hold = this.holding.get(key) ?? { origin, channel, waits: 0 };
    if (hold.waits++ === 0) {
      this.holding.set(key, hold);
      this.node.tell(origin, "hold", { channel });
      this.countRecipients(channel, count);
    }
    room.then(() => {
      if (--hold.waits > 0) return;
      this.holding.delete(key);
      this.node.tell(origin, "release", { channel });
    });
  }

  private async countRecipients(channel: string, count: () => Promise<{ count: number }>): Promise<void> {
    const known = this.recipients.get(channel);
    if (known && known.beatsLeft > 1) return;
    const entry = { areSeveral: known?.areSeveral ?? false, beatsLeft: COUNT_BEATS };
    this.recipients.set(channel, entry);
    entry.areSeveral = (await count()).count > 1;
  }

  private onHold(channel: string, from: string): void {
    const hold = this.held.get(channel) ?? { by: new Map(), released: deferred() };
    this.held.set(channel, hold);
    hold.by.set(from, HOLD_BEATS);
  }

  private release(channel: string, from: string): void {
    const hold = this.held.get(channel);
    if (!hold?.by.delete(from) || hold.by.size > 0) return;
    this.held.delete(channel);
    hold.released.resolve();
  }

  private onBeat(): void {
    for (const { origin, channel } of this.holding.values()) this.node.tell(origin, "hold", { channel });
    for (const [channel, entry] of this.recipients) if (--entry.beatsLeft <= 0) this.recipients.delete(channel);
    for (const [channel, { by }] of this.held) {
      for (const [holder, beatsLeft] of by) {
        if (beatsLeft > 1) by.set(holder, beatsLeft - 1);
        else this.release(channel, holder);
      }
    }
  }
}
