import { type HubMessage, ProtocolError } from "@hubwire/hub-protocol";
import { Queue } from "@hubwire/support";
import type { Packet } from "@hubwire/transports";

/** Clients stop sending at 100 KB unconfirmed, so an Ack goes out well before that. */
const ACK_AFTER_BYTES = 32 * 1024;

/**
 * The state of stateful reconnect: the sent messages that the client has not acknowledged, and the count of messages
 * received from it. Sequence ids start at 1.
 */
export class Sequencer {
  unackedBytes = 0;
  /**
   * Messages that the hub has no room for yet. They were read anyway, to reach the Acks that follow them. A message is
   * counted as received only when it is handled, so a resume drops these and the client sends them again.
   */
  private readonly parked = new Queue<{ message: HubMessage; bytes: number }>();
  parkedBytes = 0;
  private readonly unacked = new Queue<Packet>();
  private firstUnackedId = 1;
  private nextIncomingId = 1;
  private lastReceivedId = 0;
  private bytesToConfirm = 0;

  get isAckUrgent(): boolean {
    return this.bytesToConfirm >= ACK_AFTER_BYTES;
  }

  park(message: HubMessage, bytes: number): void {
    this.parked.push({ message, bytes });
    this.parkedBytes += bytes;
  }

  unpark(): { message: HubMessage; bytes: number } | undefined {
    const oldest = this.parked.shift();
    this.parkedBytes -= oldest?.bytes ?? 0;
    return oldest;
  }

  /** Starts a new socket. Gives the id of the first packet to send again, and those packets. */
  resume(): { sequenceId: number; packets: readonly Packet[] } {
    this.parked.takeAll();
    this.parkedBytes = 0;
    return { sequenceId: this.firstUnackedId, packets: this.unacked.slice() };
  }

  record(packet: Packet): void {
    this.unacked.push(packet);
    this.unackedBytes += packet.size;
  }

  onAck(sequenceId: number): void {
    const count = sequenceId - this.firstUnackedId + 1;
    if (count > this.unacked.length)
      throw new ProtocolError(`An Ack names message ${sequenceId}, which was never sent.`);
    for (; this.firstUnackedId <= sequenceId; this.firstUnackedId++) {
      this.unackedBytes -= (this.unacked.shift() as Packet).size;
    }
  }

  onSequence(sequenceId: number): void {
    if (sequenceId < 1 || sequenceId > this.lastReceivedId + 1) {
      throw new ProtocolError(`A Sequence names message ${sequenceId}, but ${this.lastReceivedId} have arrived.`);
    }
    this.nextIncomingId = sequenceId;
  }

  /** Counts an incoming message. False for one that was handled before the socket broke. */
  isNew(bytes: number): boolean {
    this.bytesToConfirm += bytes;
    const id = this.nextIncomingId++;
    if (id <= this.lastReceivedId) return false;
    this.lastReceivedId = id;
    return true;
  }

  /** The id to confirm, if anything has arrived since the last time. */
  takeAck(): number | undefined {
    if (this.bytesToConfirm === 0) return undefined;
    this.bytesToConfirm = 0;
    return this.lastReceivedId;
  }
}
