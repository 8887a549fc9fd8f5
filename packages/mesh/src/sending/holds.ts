import { type Deferred, deferred } from "@hubwire/support";
import type { Link } from "../link/link.ts";
import type { Peers } from "../peers/peers.ts";

/** A hold that is not renewed ends after this many beats, since its release may have been lost. */
const HOLD_BEATS = 3;

/**
 * Lets a slow client pace the senders on other nodes. Its node asks the origin to hold sends to that one channel,
 * and releases them when the client has room or is no longer worth waiting for. Other channels go on.
 */
export class Holds {
  /** This node's channels that others hold, with the beats left for each holding node. */
  private readonly held = new Map<string, { by: Map<string, number>; released: Deferred<void> }>();
  /** What this node holds, by origin and channel, with the number of deliveries that still wait. */
  private readonly holding = new Map<string, { origin: string; channel: string; waits: number }>();

  constructor(
    private readonly link: Link,
    peers: Peers,
  ) {
    link.onMessage("hold", ({ channel }, from) => {
      const hold = this.held.get(channel) ?? { by: new Map(), released: deferred() };
      this.held.set(channel, hold);
      hold.by.set(from, HOLD_BEATS);
    });
    link.onMessage("release", ({ channel }, from) => this.release(channel, from));
    link.on("beat", () => this.onBeat());
    link.on("down", () => this.releaseAll()).on("closed", () => this.releaseAll());
    peers.on("lost", ({ id }) => this.releaseAll(id));
  }

  /** For a sender: a promise while another node holds any of these channels. */
  waitFor(channels: readonly string[]): Promise<unknown> | undefined {
    if (this.held.size === 0) return undefined;
    const waits = channels.flatMap((channel) => this.held.get(channel)?.released.promise ?? []);
    return waits.length > 0 ? Promise.all(waits) : undefined;
  }

  /** Holds an origin's sends to a channel until `room` resolves. */
  hold(origin: string, channel: string, room: Promise<unknown>): void {
    const key = `${origin} ${channel}`;
    const hold = this.holding.get(key) ?? { origin, channel, waits: 0 };
    if (hold.waits++ === 0) {
      this.holding.set(key, hold);
      this.link.tell(origin, "hold", { channel });
    }
    room.then(() => {
      if (--hold.waits > 0) return;
      this.holding.delete(key);
      this.link.tell(origin, "release", { channel });
    });
  }

  private releaseAll(holder?: string): void {
    for (const [channel, { by }] of this.held)
      for (const id of holder ? [holder] : by.keys()) this.release(channel, id);
  }

  private release(channel: string, from: string): void {
    const hold = this.held.get(channel);
    if (!hold?.by.delete(from) || hold.by.size > 0) return;
    this.held.delete(channel);
    hold.released.resolve();
  }

  private onBeat(): void {
    for (const { origin, channel } of this.holding.values()) this.link.tell(origin, "hold", { channel });
    for (const [channel, { by }] of this.held) {
      for (const [holder, beatsLeft] of by) {
        if (beatsLeft > 1) by.set(holder, beatsLeft - 1);
        else this.release(channel, holder);
      }
    }
  }
}
