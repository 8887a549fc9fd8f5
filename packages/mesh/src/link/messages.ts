// The mesh's own messages. docs/internals/between-nodes.md describes the exchanges. An optional field is one that 0.2 lacks,
// unless its comment says otherwise.
import * as z from "zod";

/** Raise it only for a change that older nodes would misread. They skip kinds and fields that they do not know. */
export const FORMAT_VERSION = 1;

export interface Heartbeat {
  /** How often the node has had to doubt that all it published arrived. */
  breaks: number;
  /** How many of those breaks were only a refused send, with the link and the mesh's own messages unharmed. */
  refusals?: number;
  /** The last number that it has given to the backplane. Release 0.1 numbers nothing. */
  sent?: number;
  /** The last number that the backplane has answered for. */
  acked?: number;
  /** The last number that did not fit into its queue. */
  lost?: number;
  /** Counts the regular heartbeats, so that a missing one shows. An extra heartbeat has none. */
  beat?: number;
  /** By its own clock. */
  time?: number;
  /** False until it admits its first client. */
  serves?: boolean;
  /** False if it may fall silent now. */
  isBusy?: boolean;
  /** The peers that it has stopped waiting for. */
  absent?: string[];
  /** For a guest or a newcomer: the other nodes that serve clients, each with its silent beats, or -1 if it has left. */
  knows?: [id: string, silentBeats: number][];
  /** What the mesh's user says of itself. */
  [about: string]: unknown;
}

/** What one node has heard of another, for a third that was cut off meanwhile. */
export interface Hearsay {
  origin: string;
  sent: number;
  hasLeft: boolean;
}

export interface Resend {
  /** The last number that the receiver is sure of. It has none for an origin that it has never heard. */
  after?: number;
  /** Without `after`, how far back in time to begin. */
  sinceMs: number;
  /** Names the request. The page repeats it. */
  askedIn: number;
  /** How often either link has broken while the receiver waited for pages. */
  failures: number;
  /** Asks which other origins were heard in this time. */
  othersSinceMs?: number;
  /** Asks for `outline` in place of `sends`. */
  wantsOutline?: boolean;
  /** Leaves out what is still queued, which must not overtake the queued sends to other channels. */
  isScan?: boolean;
}

/** A send without its payload, or a command with it. */
export type Outlined = [number: number, channels: readonly string[], ageMs: number, sizeOrCommand: number | Uint8Array];

export interface Page {
  after?: number;
  askedIn: number;
  breaks: number;
  sends: [number: number, channels: readonly string[], payload: Uint8Array][];
  outline?: Outlined[];
  /** The origin's time, from which the ages count. */
  time?: number;
  /** The last number that this page accounts for. */
  through: number;
  /** True if some numbers up to `through` are no longer kept. With `after`, `lastMissing` is the highest of them. */
  hasHole: boolean;
  lastMissing?: number;
  /** The age of the newest record that is no longer kept. */
  droppedAgeMs?: number;
  /** The backplane has lately refused some of these numbers. */
  refused?: [first: number, last: number];
  /** True if `through` is the origin's latest number. */
  isLast: boolean;
  others: Hearsay[];
}

export interface Messages {
  heartbeat: Heartbeat;
  /** A guest's has no `sent` where it only makes nodes of earlier releases answer, and forget it again. */
  goodbye: { sent?: number; breaks?: number; lost?: number };
  /** Asks all peers to confirm that they have had all up to `sent`. */
  mark: { sent: number; breaks: number };
  confirm: { through: number; breaks?: number; hasLost?: boolean };
  /** Asks an origin to make its senders to a channel wait. */
  hold: { channel: string };
  release: { channel: string };
  resend: Resend;
  resent: Page;
  /** Asks for the payloads of outlined sends. One that is no longer kept comes back as `null`. */
  fetch: { numbers: number[] };
  fetched: { sends: [number: number, payload: Uint8Array | null][] };
  answer: { survey: number; value?: unknown };
}

const count = z.int().min(0);
const maybeCount = count.optional();
const maybe = z.boolean().optional();
const bytes = z.instanceof(Uint8Array);
const names = z.array(z.string());

export const SCHEMAS: { [Kind in keyof Messages]: z.ZodType<Messages[Kind]> } = {
  heartbeat: z.looseObject({
    breaks: count,
    refusals: maybeCount,
    sent: maybeCount,
    acked: maybeCount,
    lost: maybeCount,
    beat: maybeCount,
    time: maybeCount,
    serves: maybe,
    isBusy: maybe,
    absent: names.optional(),
    knows: z.array(z.tuple([z.string(), z.int()])).optional(),
  }),
  goodbye: z.object({ sent: maybeCount, breaks: maybeCount, lost: maybeCount }),
  mark: z.object({ sent: count, breaks: count }),
  confirm: z.object({ through: count, breaks: maybeCount, hasLost: maybe }),
  hold: z.object({ channel: z.string() }),
  release: z.object({ channel: z.string() }),
  resend: z.object({
    after: maybeCount,
    sinceMs: z.number(),
    askedIn: count,
    failures: count,
    othersSinceMs: z.number().optional(),
    wantsOutline: maybe,
    isScan: maybe,
  }),
  resent: z.object({
    after: maybeCount,
    askedIn: count,
    breaks: count,
    sends: z.array(z.tuple([count, names, bytes])),
    outline: z.array(z.tuple([count, names, z.number(), z.union([count, bytes])])).optional(),
    time: maybeCount,
    through: count,
    hasHole: z.boolean(),
    lastMissing: maybeCount,
    refused: z.tuple([count, count]).optional(),
    droppedAgeMs: z.number().optional(),
    isLast: z.boolean(),
    others: z.array(z.object({ origin: z.string(), sent: count, hasLeft: z.boolean() })),
  }),
  fetch: z.object({ numbers: z.array(count) }),
  fetched: z.object({ sends: z.array(z.tuple([count, bytes.nullable()])) }),
  answer: z.object({ survey: z.int(), value: z.unknown().optional() }),
};

/** `[version, kind, sender, body]`, and for a command or its answer a position after them. */
export const ENVELOPE: z.ZodType<[typeof FORMAT_VERSION, string, string, unknown, ...unknown[]]> = z.tuple(
  [z.literal(FORMAT_VERSION), z.string(), z.string(), z.unknown()],
  z.unknown(),
);
