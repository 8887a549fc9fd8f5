/** Commands that wait for a repair. Their senders ask again, so those beyond this can be dropped. */
const MAX_HELD_COMMANDS = 1000;

/** Another node as a source of sends: how far this node has got with them. */
export class Origin {
  /**
   * "live": its messages count as they come. "behind": some may be missing, so live ones are ignored until a repair
   * has caught up. "left": it has said goodbye, and is remembered only so that nobody asks for it again.
   */
  state: "live" | "behind" | "left" = "behind";
  /** Every send up to this number has arrived, or was for channels that this node does not listen to. */
  sure: number | undefined;
  /** True while the application is waiting to hear whether this origin's repair succeeds. */
  isAwaited = false;
  /** True once the application has been told that this origin's last messages may be lost. */
  isWrittenOff = false;
  silentBeats = 0;
  /** The last regular heartbeat that came while this origin was live. */
  lastBeat: number | undefined;
  /** Since the last request for a page, or `undefined` while none is unanswered. */
  beatsSinceRequest: number | undefined;
  /** How often this node's link has broken while waiting for the current page. */
  failures = 0;
  /** The send after `sure`, while only some of its copies have arrived. */
  private partial: { number: number; channels: Set<string> } | undefined;
  private heldCommands: (() => void)[] = [];

  constructor(
    readonly id: string,
    public breaks: number,
    /** By `performance.now()`, to the nearest heartbeat. */
    public heardAt: number,
  ) {}

  /** Counts one copy of a send. Returns false if it has arrived before. */
  isNew(number: number, hasCopies: boolean, channel: string): boolean {
    if (number <= (this.sure ?? 0)) return false;
    this.sure = hasCopies ? number - 1 : number;
    if (this.partial?.number === number)
      return !this.partial.channels.has(channel) && Boolean(this.partial.channels.add(channel));
    this.partial = hasCopies ? { number, channels: new Set([channel]) } : undefined;
    return true;
  }

  advanceTo(number: number): void {
    this.sure = Math.max(this.sure ?? 0, number);
  }

  /** Runs a command from this origin once the sends before it have been delivered. */
  afterEarlierSends(command: () => void): void {
    if (this.state !== "behind") command();
    else if (this.heldCommands.length < MAX_HELD_COMMANDS) this.heldCommands.push(command);
  }

  endRepair(state: "live" | "left"): void {
    this.state = state;
    this.lastBeat = undefined;
    this.isAwaited = this.isWrittenOff = false;
    this.beatsSinceRequest = undefined;
    for (const command of this.heldCommands.splice(0)) command();
  }
}
