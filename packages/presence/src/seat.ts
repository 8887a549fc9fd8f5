import { HubError } from "@hubwire/support";
import type { CloseReason, Companion, Connection } from "@hubwire/transports";
import type { Place } from "./member.ts";
import type { Rooms } from "./rooms.ts";
import { Watcher } from "./watcher.ts";

const MAX_STREAMS_PER_MEMBER = 100;

/** One `join`: a watcher that is also in the room, for as long as its stream and its connection last. */
export class Seat extends Watcher implements Place, Companion {
  isAway = false;
  private readonly id: string;
  private readonly isAnonymous: boolean;
  private isTaken = false;

  constructor(
    rooms: Rooms,
    roomName: string,
    private readonly connection: Connection,
    signal: AbortSignal,
    public state: string,
  ) {
    super(rooms, roomName, signal);
    const { userId } = connection.identity;
    this.id = userId ?? connection.id;
    this.isAnonymous = userId === undefined;
    // An update may come in the same frame as the join, and so before its first step. But that step may never come.
    this.accompany(true);
    rooms.atNextFlush(() => this.room || this.accompany(false));
  }

  setState(state: string): void {
    if (state === this.state) return;
    this.state = state;
    this.tellRoom();
  }

  override onEnter(): void {
    const refusal = this.refusal();
    if (refusal) return this.stop(refusal);
    this.isTaken = true;
    this.isAway = this.connection.isAway;
    this.tellRoom();
  }

  onLink(isAway: boolean): void {
    if (isAway === this.isAway) return;
    this.isAway = isAway;
    this.tellRoom();
  }

  onClose({ code, allowReconnect }: CloseReason): void {
    const mayReturn = allowReconnect || code === "transportLost" || code === "abandoned";
    const { room, id } = this;
    if (mayReturn && this.isTaken && !this.isAnonymous)
      room?.grant(id, { states: [this.state], until: performance.now() + this.rooms.settings.graceMs });
    // The stream itself ends with its signal. Ending it here would tell the client that it is complete.
    this.leave();
    room?.view.remove(this);
    if (room) this.rooms.touch(room);
  }

  override stop(failure?: Error): void {
    this.leave();
    super.stop(failure);
  }

  protected override begin(): void {
    if (this.connection.state !== "open") return this.stop();
    this.accompany(true);
    super.begin();
  }

  private refusal(): HubError | undefined {
    const { maxMembers } = this.rooms.settings;
    const member = this.room?.members.get(this.id);
    if (!member && (this.room?.members.size ?? 0) >= maxMembers) {
      return new HubError(`The room is full: it has ${maxMembers} members (maxMembers).`, { code: "roomFull" });
    }
    if ((member?.streams ?? 0) < MAX_STREAMS_PER_MEMBER) return undefined;
    const message = `A member may have ${MAX_STREAMS_PER_MEMBER} streams in a room. Close some tabs.`;
    return new HubError(message, { code: "tooManyStreams" });
  }

  private leave(): void {
    this.accompany(false);
    if (!this.isTaken) return;
    this.isTaken = false;
    this.room?.setPlace(this.id, this.isAnonymous, this, false);
  }

  private tellRoom(): void {
    if (this.isTaken) this.room?.setPlace(this.id, this.isAnonymous, this, true);
  }

  private accompany(isWanted: boolean): void {
    const { connection } = this;
    const others = (connection.companions ?? []).filter((companion) => companion !== this);
    connection.companions = isWanted ? others.concat(this) : others.length > 0 ? others : undefined;
  }
}
