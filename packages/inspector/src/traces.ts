import { isUtf8 } from "node:buffer";
import { messagePackProtocol, stringifyJson } from "@hubwire/hub-protocol";
import { asBuffer, errorText, Queue } from "@hubwire/support";
import type { Connection, ConnectionEvent, TrafficWatcher } from "@hubwire/transports";
import type { TraceEntry } from "./api.ts";
import { redact } from "./redaction.ts";

const MAX_TRACES = 8;
const MAX_ENTRIES = 500;
/** A message larger than this is not decoded, and shows only its size. */
const DECODED = { maxMessageBytes: 64 * 1024, maxDepth: 256 };

/** Whom a trace follows. */
export interface TraceSubject {
  readonly kind: "connection" | "user";
  readonly name: string;
}

interface Trace extends TraceSubject {
  readonly entries: Queue<TraceEntry>;
  /** Entries are numbered on from `start`, which is beyond all numbers of earlier traces. */
  readonly start: number;
  count: number;
  wasPolled: boolean;
}

export interface TracePage {
  entries: TraceEntry[];
  count: number;
  dropped: number;
  /** True if the trace had ended since `seen`, so that messages may have passed unseen. */
  wasEnded?: boolean;
}

/** Some clients put credentials in a message's headers. */
function textOfReceived(message: object): string {
  return message instanceof Uint8Array ? textOfBytes(message) : stringifyJson({ ...message, headers: undefined });
}

function textOfBytes(bytes: Uint8Array): string {
  return isUtf8(bytes) ? asBuffer(bytes).toString() : `${bytes.length} bytes`;
}

function textOfWritten(payload: string | Uint8Array): string {
  if (typeof payload === "string") return payload.endsWith("\x1e") ? payload.slice(0, -1) : payload;
  try {
    const reader = messagePackProtocol.createReader(DECODED);
    reader.push(payload);
    const message = reader.next();
    if (message) return stringifyJson(message);
  } catch {
    // It is the handshake's answer, or in another protocol.
  }
  return payload.length > DECODED.maxMessageBytes ? `${payload.length} bytes` : textOfBytes(payload);
}

/** This node's part of the traces that are being looked at, each in a bounded buffer. */
export class Traces {
  private readonly traces = new Map<string, Trace>();
  private highestCount = 0;

  constructor(private readonly node: string) {}

  /** Starts the trace if it is new, and gives its entries after the first `seen`. */
  poll(subject: TraceSubject, seen: number | undefined): TracePage {
    const key = `${subject.kind}:${subject.name}`;
    const trace = this.traces.get(key) ?? this.begin(subject);
    this.traces.delete(key);
    if (this.traces.size >= MAX_TRACES) this.traces.delete(this.traces.keys().next().value as string);
    this.traces.set(key, trace);
    trace.wasPolled = true;
    const unseen = Math.max(0, trace.count - Math.max(seen ?? 0, trace.start));
    const entries = trace.entries.slice(Math.max(0, trace.entries.length - unseen));
    return {
      entries,
      count: trace.count,
      dropped: unseen - entries.length,
      wasEnded: seen !== undefined && seen < trace.start,
    };
  }

  /** Ends the traces that nobody has polled since the last call. */
  expire(): void {
    for (const [key, trace] of this.traces) {
      if (!trace.wasPolled) this.traces.delete(key);
      trace.wasPolled = false;
    }
  }

  onEvent(connection: Connection, { event, connectionId: _id, userId: _user, ...details }: ConnectionEvent): void {
    // A call shows as the message that made it.
    if (event !== "call") this.add(connection, "event", () => [`${event} ${JSON.stringify(details)}`]);
  }

  onFailure(connection: Connection, method: string | undefined, error: unknown): void {
    this.add(connection, "event", () => [`${method ?? "A callback"} threw ${errorText(error)}`]);
  }

  onReceived(connection: Connection, message: object): void {
    this.add(connection, "in", () => [textOfReceived(message)]);
  }

  onWritten(connection: Connection, batches: Parameters<TrafficWatcher["onWritten"]>[1]): void {
    this.add(connection, "out", () => batches.flatMap((batch) => batch.payloads().map(textOfWritten)));
  }

  private begin(subject: TraceSubject): Trace {
    const start = ++this.highestCount;
    return { ...subject, entries: new Queue(), start, count: start, wasPolled: true };
  }

  private add(connection: Connection, direction: TraceEntry["direction"], texts: () => string[]): void {
    for (const trace of this.traces.values()) {
      if (trace.name !== (trace.kind === "user" ? connection.identity.userId : connection.id)) continue;
      for (const text of safely(texts)) {
        trace.entries.push({
          at: Date.now(),
          node: this.node,
          connectionId: connection.id,
          direction,
          text: redact(text, connection),
        });
        this.highestCount = Math.max(this.highestCount, ++trace.count);
        if (trace.entries.length > MAX_ENTRIES) trace.entries.shift();
      }
    }
  }
}

/** A custom protocol may give values that JSON cannot show, and looking must not harm the connection. */
function safely(texts: () => string[]): string[] {
  try {
    return texts();
  } catch {
    return ["A message that cannot be shown."];
  }
}
