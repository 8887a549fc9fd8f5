import { type HubMessage, MessageType } from "@hubwire/hub-protocol";
import type { MappedHub } from "@hubwire/hub-runtime";
import { type Encoder, Session, type Thrown, type WireAdapter } from "@hubwire/hub-runtime/dialect";
import { type Response, reply } from "@hubwire/support";
import { type Connection, Packet } from "@hubwire/transports";
import type { Channel } from "./channel.ts";
import { safeJson } from "./envelopes.ts";
import { type ClassicCall, writeProgress, writeRefusal, writeResult, writeThrown } from "./hub-messages.ts";
import { replyAs } from "./transports.ts";

/** A hub, with what all of its classic connections share. */
export interface ClassicHub {
  readonly mapped: MappedHub;
  readonly encoder: Encoder;
}

/** A call from the client. `response` belongs to its `/send` request, and is absent if it came by WebSocket. */
export interface Incoming {
  readonly call: ClassicCall;
  readonly bytes: number;
  readonly response: Response | undefined;
}

export function answer(channel: Channel, { response }: Incoming, text: string): void {
  if (!response) return void channel.connection.output.send(new Packet(text, true));
  channel.connection.noteAnswered(text);
  replyAs("json", response, text);
}

/** Joins a classic connection to one hub. It turns classic calls into hub messages, and replies into classic ones. */
export class HubAdapter implements WireAdapter {
  readonly outlet: WireAdapter["outlet"] = this;
  readonly protocolName = "classic";
  readonly connection: Connection;
  readonly encoder: Encoder;
  readonly session: Session;
  /** Resolves when `onConnected` has ended. */
  started: Promise<unknown> | undefined;
  private isJoined = false;
  /** The unanswered calls. Their arguments are dropped, so that a long stream does not keep them in memory. */
  private readonly open = new Map<string, Incoming & { streams: boolean }>();
  private lastId = 0;

  constructor(
    private readonly hub: ClassicHub,
    private readonly channel: Channel,
    private readonly input: { readonly hasWaiting: boolean; readMore(): void },
  ) {
    this.connection = channel.connection;
    this.encoder = hub.encoder;
    this.session = new Session(hub.mapped, this);
  }

  get isPaused(): boolean {
    return this.input.hasWaiting;
  }

  get hasRoom(): boolean {
    return this.isJoined && this.session.wantsInput;
  }

  start(): void {
    this.started = this.session.start(() => {
      this.isJoined = true;
    });
  }

  readMore(): void {
    this.input.readMore();
  }

  dispatch(incoming: Incoming): void {
    const { call, bytes, response } = incoming;
    const streams = this.hub.mapped.methods.find(call.method)?.streams === true;
    this.hub.mapped.telemetry?.messageReceived(this.hub.mapped.name);
    const invocationId = String(++this.lastId);
    this.open.set(invocationId, { ...incoming, call: { ...call, args: [] }, streams });
    // A result in the `/send` response could arrive before the progress messages, which clients would then drop. So the
    // result follows them on the channel, and `/send` gets an answer whose id matches no call.
    if (streams && response) replyAs("json", response, safeJson({ I: `P|${call.id}` }));
    const type = streams ? MessageType.StreamInvocation : MessageType.Invocation;
    this.session.receive({ type, invocationId, target: call.method, arguments: call.args }, bytes);
  }

  send(packet: Packet): boolean {
    return this.channel.post(packet.payload as string);
  }

  reply(message: HubMessage & { invocationId?: string }, thrown?: Thrown): number {
    const incoming = this.open.get(message.invocationId as string);
    if (!incoming) return 0;
    const text = this.write(incoming.call, message, thrown);
    if (message.type === MessageType.Completion) this.open.delete(message.invocationId);
    if (message.type === MessageType.StreamItem || (incoming.streams && incoming.response)) this.channel.post(text);
    else answer(this.channel, incoming, text);
    return text.length;
  }

  /** Answers 410 to the `/send` requests whose calls will now never finish. */
  abandonCalls(): void {
    for (const { response } of this.open.values()) if (response) reply(response, 410, "The connection has ended.");
    this.open.clear();
  }

  private write(call: ClassicCall, message: HubMessage, thrown: Thrown | undefined): string {
    if (message.type === MessageType.StreamItem) return writeProgress(call, message.item);
    const { result, error } = message as { result?: unknown; error?: string };
    if (thrown) return writeThrown(call, thrown.error, this.hub.mapped.settings);
    return error === undefined ? writeResult(call, result) : writeRefusal(call, error);
  }
}
