import {
  type HubMessage,
  type HubProtocol,
  type MessageReader,
  MessageType,
  ProtocolError,
  tooLarge,
} from "@hubwire/hub-protocol";
import { asBuffer, Queue } from "@hubwire/support";
import {
  type CloseReason,
  type Connection,
  type ConnectionListener,
  closeReason,
  isByClient,
  lineServed,
  Packet,
  slices,
} from "@hubwire/transports";
import { withTrailer } from "../hub/error-trailer.ts";
import { HubError } from "../hub/hub-error.ts";
import { itemPacket } from "./item-packets.ts";
import { Sequencer } from "./sequencer.ts";
import { type ServedHub, Session, type WireAdapter } from "./session.ts";

/** How long a stateful connection's output waits for the client's first message. */
const FIRST_MESSAGE_MS = 500;
/** A frame may hold a million tiny messages, so a larger one is read over several turns of the event loop. */
const SLICE_BYTES = 256 * 1024;

const pings = new WeakMap<HubProtocol, Packet>();

function pingFor(protocol: HubProtocol): Packet {
  const ping = pings.get(protocol) ?? new Packet(protocol.encode({ type: MessageType.Ping }));
  pings.set(protocol, ping);
  return ping;
}

/** The hub protocol after the handshake: bytes to messages and back, pings, and stateful reconnect. */
export class HubLink implements ConnectionListener, WireAdapter {
  private readonly session: Session;
  private readonly sequencer: Sequencer | undefined;
  private reader: MessageReader;
  private input: "waiting" | "ready" | "reading" | "paused" | "betweenSlices" | "stopped" = "waiting";
  /** Input that the reader has yet to be given. */
  private laterSlices: Queue<Uint8Array> | undefined;
  private clientPings = false;
  /** How long output has been held back for the client's first message. `undefined` when it is not held. */
  private heldMs: number | undefined;

  constructor(
    hub: ServedHub,
    readonly connection: Connection,
    readonly encoder: HubProtocol,
    readonly protocolName: string,
    isStateful: boolean,
  ) {
    this.reader = encoder.createReader(hub.settings);
    this.sequencer = isStateful ? new Sequencer() : undefined;
    this.session = new Session(hub, this);
  }

  get outlet(): WireAdapter["outlet"] {
    return this.sequencer ? this : this.connection.output;
  }

  get isPaused(): boolean {
    return this.input === "paused" || this.input === "betweenSlices";
  }

  get canRest(): boolean {
    return this.input === "ready" && this.heldMs === undefined && !this.session.isFull;
  }

  /** `rest` is what the client sent behind its handshake. */
  start(handshakeReply: Packet, rest: Uint8Array): void {
    const { connection } = this;
    this.take(rest);
    this.session.start(() => {
      connection.output.send(handshakeReply);
      connection.output.flush();
      connection.setReading(true);
      this.input = "ready";
      if (!this.sequencer || connection.transportName !== "WebSockets") return;
      connection.allowResume("afterLoss");
      // Hold further output for now. If a message arrives together with the handshake reply, the JavaScript client
      // leaves it out of its sequence numbers.
      connection.output.setHeld(true);
      this.heldMs = 0;
    });
    // With a backplane, the handshake reply waits until this node has subscribed. Read no input until then.
    if (this.input === "waiting" && !this.session.hasEnded) connection.setReading(false);
  }

  send(packet: Packet): boolean {
    const hasRoom = this.connection.output.send(packet);
    if (this.sequencer && !this.session.hasEnded) {
      this.sequencer.record(packet);
      this.connection.output.setUnacked(this.sequencer.unackedBytes);
    }
    return hasRoom;
  }

  reply(message: HubMessage): number {
    const packet = message.type === MessageType.StreamItem ? itemPacket(this.encoder, message) : this.packet(message);
    this.send(packet);
    return packet.size;
  }

  onData(bytes: Uint8Array): void {
    if (this.input === "stopped") return;
    this.take(bytes);
    this.readMore();
  }

  readMore(): void {
    if (this.input !== "ready" && this.input !== "paused") return;
    this.input = "reading";
    try {
      this.readMessages();
    } catch (error) {
      this.input = "stopped";
      const isForClient = error instanceof ProtocolError || error instanceof HubError;
      if (isForClient) this.connection.closeWithWarning("protocolError", error);
      else this.connection.fail(error);
    }
  }

  onPingDue(): void {
    if (this.input === "waiting" || this.connection.transportName === "LongPolling") return;
    this.connection.output.send(pingFor(this.encoder));
    if (!this.clientPings && this.connection.transportName === "WebSockets") this.connection.transport?.probe?.();
  }

  onResume(): void {
    if (!this.sequencer) return;
    // What the old socket left unread was never confirmed, so the client sends it again.
    this.reader = this.encoder.createReader(this.session.hub.settings);
    this.laterSlices = undefined;
    const { sequenceId, packets } = this.sequencer.resume();
    this.connection.output.replace([this.packet({ type: MessageType.Sequence, sequenceId }), ...packets]);
  }

  onRenewed(hasNewClaims: boolean): Promise<void> {
    return this.session.onRenewed(hasNewClaims);
  }

  onTick(elapsedMs: number): void {
    this.session.tick(elapsedMs);
    if (!this.sequencer) return;
    this.acknowledge(this.sequencer);
    if (this.heldMs === undefined) return;
    if (this.heldMs >= FIRST_MESSAGE_MS) this.releaseOutput();
    else this.heldMs += elapsedMs;
  }

  finishWork(): Promise<void> {
    return this.session.finishWork();
  }

  onClose(reason: CloseReason): Packet | undefined {
    const isGreeted = this.input !== "waiting";
    if (!isGreeted || !isByClient(reason)) this.input = "stopped";
    this.session.end(reason);
    if (!isGreeted || !this.connection.transport) return undefined;
    return this.closePacket(reason);
  }

  /** After a resume, a client takes no message before a Sequence. It accepts the first number at any time. */
  lastWords(reason: CloseReason): Packet[] {
    const isResume = this.connection.resumes !== "never";
    return [
      ...(isResume ? [this.packet({ type: MessageType.Sequence, sequenceId: 1 })] : []),
      this.closePacket(reason),
    ];
  }

  private closePacket({ message, facts, allowReconnect }: CloseReason): Packet {
    const error = message && withTrailer(message, facts, this.connection.settings.logger);
    return this.packet({ type: MessageType.Close, error, allowReconnect });
  }

  private take(bytes: Uint8Array): void {
    if (!this.laterSlices && bytes.length <= SLICE_BYTES) return this.reader.push(bytes);
    this.laterSlices ??= new Queue();
    for (const slice of slices(asBuffer(bytes), SLICE_BYTES)) this.laterSlices.push(slice);
  }

  private async readNextSlice(): Promise<void> {
    this.input = "betweenSlices";
    if (!this.session.hasEnded) this.connection.setReading(false);
    await lineServed();
    if (this.input !== "betweenSlices") return;
    const slice = this.laterSlices?.shift();
    if (slice) this.reader.push(slice);
    if (this.laterSlices?.length === 0) this.laterSlices = undefined;
    this.input = "paused";
    this.session.readMore();
  }

  private readMessages(): void {
    const { reader, session, sequencer } = this;
    const { maxMessageBytes, maxQueuedBytes } = session.hub.settings;
    while (this.input === "reading") {
      const hasRoom = session.wantsInput;
      const parked = hasRoom ? sequencer?.unpark() : undefined;
      if (parked) {
        this.handle(parked.message, parked.bytes);
        continue;
      }
      if (!hasRoom && !(sequencer && sequencer.parkedBytes < maxQueuedBytes)) {
        this.input = "paused";
        if (!session.hasEnded) this.connection.setReading(false);
        return;
      }
      const before = reader.bufferedBytes;
      const message = reader.next();
      const bytes = message ? before - reader.bufferedBytes : reader.bufferedBytes;
      // The built-in readers check this sooner. Here it holds for custom protocols too.
      if (bytes > maxMessageBytes) throw tooLarge(maxMessageBytes);
      if (!message && this.laterSlices) this.readNextSlice();
      else if (!message) {
        this.input = sequencer?.parkedBytes ? "paused" : "ready";
        this.connection.setReading(true);
      } else if (hasRoom || message.type === MessageType.Ack) this.handle(message, bytes);
      else sequencer?.park(message, bytes);
    }
  }

  private handle(message: HubMessage, bytes: number): void {
    const { connection, sequencer } = this;
    this.session.hub.telemetry?.messageReceived(this.session.hub.name);
    if (this.heldMs !== undefined) this.releaseOutput();
    switch (message.type) {
      case MessageType.Ping:
        this.clientPings = true;
        // On long polling the polls themselves are the sign of life.
        if (connection.transportName !== "LongPolling") connection.expectPings();
        return;
      case MessageType.Close:
        this.input = "stopped";
        return connection.close(closeReason("clientLeft", message.error ? { error: new HubError(message.error) } : {}));
      case MessageType.Ack:
        sequencer?.onAck(message.sequenceId);
        return connection.output.setUnacked(sequencer?.unackedBytes ?? 0);
      case MessageType.Sequence:
        return sequencer?.onSequence(message.sequenceId);
      default:
        if (!sequencer || sequencer.isNew(bytes)) this.session.receive(message, bytes);
        if (sequencer?.isAckUrgent) this.acknowledge(sequencer);
    }
  }

  private acknowledge(sequencer: Sequencer): void {
    const sequenceId = sequencer.takeAck();
    if (sequenceId !== undefined) this.connection.output.send(this.packet({ type: MessageType.Ack, sequenceId }));
  }

  private releaseOutput(): void {
    this.heldMs = undefined;
    this.connection.output.setHeld(false);
  }

  private packet(message: HubMessage): Packet {
    return new Packet(this.encoder.encode(message));
  }
}
