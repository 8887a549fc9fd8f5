/** Five missed heartbeats: long enough for a pause of the collector, short enough for callers who wait. */
export const DEAD_AFTER_BEATS = 5;
/** A node that comes back within an hour is known to have been away. */
export const FORGET_AFTER_BEATS = 3600;

interface Peer {
  missedBeats: number;
  /** How many breaks the peer has had. */
  breaks: number | undefined;
  hubs: readonly string[];
  /** True from its counting as dead until its next heartbeat. */
  wasAway: boolean;
}

/** The other Hubwire nodes, known by their heartbeats. */
export class Peers {
  private readonly byId = new Map<string, Peer>();

  /** `onLost` hears of a node whose messages can no longer be counted on: it died, left, or had a break. */
  constructor(private readonly onLost: (id: string) => void) {}

  /** All of them, or those that map a hub. */
  alive(hub?: string): string[] {
    const isAlive = (peer: Peer): boolean => peer.missedBeats < DEAD_AFTER_BEATS && (!hub || peer.hubs.includes(hub));
    return [...this.byId].filter(([, peer]) => isAlive(peer)).map(([id]) => id);
  }

  /** Any message is a sign of life. Returns true for a node that was not known to be alive. */
  heard(id: string): boolean {
    const peer = this.byId.get(id);
    const isNews = !peer || peer.missedBeats >= DEAD_AFTER_BEATS;
    if (peer) peer.missedBeats = 0;
    else this.byId.set(id, { missedBeats: 0, breaks: undefined, hubs: [], wasAway: false });
    return isNews;
  }

  /** Returns true if the node has had a break since its last heartbeat. */
  onHeartbeat(id: string, { breaks, hubs }: { breaks: number; hubs: string[] }): boolean {
    const peer = this.byId.get(id) as Peer;
    // A frozen Redis passes on an old link's heartbeats when it thaws.
    if (breaks < (peer.breaks ?? 0)) return false;
    const hadBreak = peer.wasAway || breaks > (peer.breaks ?? breaks);
    Object.assign(peer, { breaks, hubs, wasAway: false });
    if (hadBreak) this.onLost(id);
    return hadBreak;
  }

  /** Those that have not said goodbye, and were heard within this many beats. */
  heardWithin(beats: number): string[] {
    return [...this.byId].filter(([, peer]) => peer.missedBeats < beats).map(([id]) => id);
  }

  left(id: string): void {
    this.byId.delete(id);
    this.onLost(id);
  }

  tick(): void {
    for (const [id, peer] of this.byId) {
      peer.missedBeats++;
      peer.wasAway ||= peer.missedBeats >= DEAD_AFTER_BEATS;
      if (peer.missedBeats === DEAD_AFTER_BEATS) this.onLost(id);
      else if (peer.missedBeats === FORGET_AFTER_BEATS) this.byId.delete(id);
    }
  }
}
