import { DONE, ReadySource } from "@hubwire/support";
import type { RosterItem } from "./items.ts";
import type { Room } from "./room.ts";
import type { Rooms } from "./rooms.ts";
import type { Viewer } from "./view.ts";

/** One reader of a room. It holds only the version that it has seen, so a slow one costs no memory. */
export class Watcher extends ReadySource<RosterItem> implements Viewer {
  version: number | undefined;
  protected room: Room | undefined;
  private isShown = false;
  private isStopped = false;
  private failure: Error | undefined;
  private wake: (() => void) | undefined;

  constructor(
    readonly rooms: Rooms,
    readonly roomName: string,
    private readonly signal: AbortSignal | undefined,
  ) {
    super();
  }

  get description(): string {
    return `roster ${this.rooms.settings.name}, room ${this.roomName}`;
  }

  get origin(): object {
    return this.rooms;
  }

  poll(wake: () => void): "ready" | "waiting" {
    if (!this.room && !this.isStopped) this.begin();
    if (this.isStopped || (this.isShown && this.version !== this.room?.view.version)) return "ready";
    this.wake = wake;
    return "waiting";
  }

  take(): RosterItem | undefined {
    const { failure } = this;
    this.failure = undefined;
    if (failure) throw failure;
    return this.room?.view.itemFor(this);
  }

  catchUp(): Promise<void> {
    return DONE;
  }

  onEnter(): void {}

  onChange(): void {
    const { wake } = this;
    this.isShown = true;
    this.wake = undefined;
    wake?.();
  }

  /** The signal's listener. */
  handleEvent(): void {
    this.stop();
  }

  stop(failure?: Error): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.failure = failure;
    this.signal?.removeEventListener("abort", this);
    const { room } = this;
    this.room = undefined;
    room?.view.remove(this);
    if (room && !room.view.isWatched) this.rooms.touch(room);
    this.onChange();
  }

  protected begin(): void {
    if (this.signal?.aborted || this.rooms.isClosed) return this.stop();
    this.signal?.addEventListener("abort", this);
    this.room = this.rooms.watch(this.roomName, this);
  }
}
