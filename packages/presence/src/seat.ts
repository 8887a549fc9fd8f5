import { HubError } from "@hubwire/support";
import type { CloseReason, Companion, Connection } from "@hubwire/transports";
import { bytesAround, type Place } from "./member.ts";
import type { Room } from "./room.ts";
import type { Rooms } from "./rooms.ts";
import { Watcher } from "./watcher.ts";

/** A change of one state sends all of its member's states to every watcher. */
const MAX_STREAMS_PER_MEMBER = 32;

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
    // Other nodes get the id as UTF-8, which has no lone surrogates.
    this.id = userId?.toWellFormed() ?? connection.id;
    this.isAnonymous = userId === undefined;
    // An update may come in the same frame as the join, and so before its first step. But that step may never come.
    this.accompany(true);
    rooms.atNextFlush(() => this.room || this.accompany(false));
  }

  setState(state: string): void {
    if (state === this.state) return;
    const refusal = this.isTaken && this.lackOfBytes(Buffer.byteLength(state) - Buffer.byteLength(this.state));
    if (refusal) throw refusal;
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
    const room = this.room as Room;
    const member = room.members.get(this.id);
    if (!member?.isPresent && room.members.size >= maxMembers && room.headcount >= maxMembers) {
      return new HubError(`The room is full: it has ${maxMembers} members (maxMembers).`, { code: "roomFull" });
    }
    if ((member?.streams ?? 0) >= MAX_STREAMS_PER_MEMBER) {
      const message = `A member may have ${MAX_STREAMS_PER_MEMBER} streams in a room. Close some tabs.`;
      return new HubError(message, { code: "tooManyStreams" });
    }
    return this.lackOfBytes(bytesAround(this.id) + Buffer.byteLength(this.state));
  }

  private lackOfBytes(more: number): HubError | undefined {
    const { maxRoomBytes } = this.rooms.settings;
    if (more <= 0 || (this.room as Room).bytes + more <= maxRoomBytes) return undefined;
    const message = `The room is full: its list may take ${maxRoomBytes} bytes, half of maxSendBufferBytes. Use smaller states.`;
    return new HubError(message, { code: "roomFull" });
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
