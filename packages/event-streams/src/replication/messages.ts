import * as z from "zod";

export const FORMAT_VERSION = 1;

const count = z.int().min(0);
const nodeId = z.string().max(64);

/**
 * `[1, publisher, number, text, clock]`. With `null` as text, it announces the number of the publisher's latest event.
 * `clock` is the publisher's `performance.now()`. Earlier releases, which cannot repair, leave it out.
 */
export const EventMessage: z.ZodType<EventMessage> = z.tuple(
  [z.literal(FORMAT_VERSION), z.string(), z.int(), z.string().nullable()],
  z.unknown(),
);
export type EventMessage = [typeof FORMAT_VERSION, string, number, string | null, ...unknown[]];

/** A publisher, the number of its last event that a node delivered, and how many milliseconds ago that was. */
export type Sighting = [publisher: string, number: number, agoMs: number];

export type Control =
  /** Asks for `progress`. */
  | { type: "query" }
  | { type: "progress"; latest: number; clock: number; others: Sighting[] }
  /** Asks for a `page`: the events after a number or, without one, those since a time on the publisher's clock. */
  | { type: "fetch"; after?: number; since: number }
  /** `texts` are the events that follow number `after`, or `null` if the publisher no longer has them. */
  | { type: "page"; after: number; texts: string[] | null; latest: number }
  /** The sender has delivered the events up to `number`, and its subscribers have room for more. */
  | { type: "ack"; number: number }
  | { type: "leave"; latest: number };

/** `[1, sender, control]`. These have channels of their own, since earlier releases would warn of them. */
export const ControlMessage: z.ZodType<[typeof FORMAT_VERSION, string, Control, ...unknown[]]> = z.tuple(
  [
    z.literal(FORMAT_VERSION),
    nodeId,
    z.discriminatedUnion("type", [
      z.object({ type: z.literal("query") }),
      z.object({
        type: z.literal("progress"),
        latest: count,
        clock: z.number(),
        others: z.array(z.tuple([z.string(), count, z.number()])),
      }),
      z.object({ type: z.literal("fetch"), after: count.optional(), since: z.number() }),
      z.object({ type: z.literal("page"), after: count, texts: z.array(z.string()).nullable(), latest: count }),
      z.object({ type: z.literal("ack"), number: count }),
      z.object({ type: z.literal("leave"), latest: count }),
    ]),
  ],
  z.unknown(),
);

export function encode(...fields: unknown[]): Uint8Array {
  return Buffer.from(JSON.stringify([FORMAT_VERSION, ...fields]));
}

export function decode<Message>(schema: z.ZodType<Message>, payload: Uint8Array): Message | undefined {
  try {
    return schema.parse(JSON.parse(Buffer.from(payload).toString()));
  } catch {
    return undefined;
  }
}
