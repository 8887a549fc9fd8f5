// What nodes say to each other in order to repair a break. docs/scaling.md describes the exchange.
import * as z from "zod";

/** Where a send stands among its origin's sends. It travels with the send. */
export interface Position {
  readonly origin: string;
  readonly number: number;
  /** How often the origin's link had broken when it sent this. */
  readonly breaks: number;
  /** True if the send went to several channels, each copy under the same number. */
  readonly hasCopies: boolean;
}

/** "resend": a receiver asks an origin for the next page of what it may have missed. */
export interface ResendRequest {
  /** The last number that the receiver is sure of. It has none for an origin that it has never heard. */
  readonly after?: number;
  /** Without `after`, how far back in time to begin. */
  readonly sinceMs: number;
  /** The receiver's own count of breaks, which the page repeats. */
  readonly askedIn: number;
  /** How often the receiver's link has broken while it waited for this very page. */
  readonly failures: number;
  /** Asks which other origins were heard in this time. */
  readonly othersSinceMs?: number;
}

/** What one node has heard of another, for a third that was cut off meanwhile. */
export interface Hearsay {
  readonly origin: string;
  readonly sent: number;
  readonly hasLeft: boolean;
}

/** "resent": the origin's answer. */
export interface Page {
  readonly after?: number;
  readonly askedIn: number;
  readonly breaks: number;
  readonly sends: [number: number, channels: readonly string[], payload: Uint8Array][];
  /** The last number that this page accounts for. */
  readonly through: number;
  /** True if some sends up to `through` are no longer kept. */
  readonly hasHole: boolean;
  /** True if `through` is the origin's latest send, so that its live messages count again from here. */
  readonly isLast: boolean;
  readonly others: Hearsay[];
}

export const RESEND_REQUEST: z.ZodType<ResendRequest> = z.object({
  after: z.int().optional(),
  sinceMs: z.number(),
  askedIn: z.int(),
  failures: z.int().min(0),
  othersSinceMs: z.number().optional(),
});

export const PAGE: z.ZodType<Page> = z.object({
  after: z.int().optional(),
  askedIn: z.int(),
  breaks: z.int(),
  sends: z.array(z.tuple([z.int(), z.array(z.string()), z.instanceof(Uint8Array)])),
  through: z.int(),
  hasHole: z.boolean(),
  isLast: z.boolean(),
  others: z.array(z.object({ origin: z.string(), sent: z.int(), hasLeft: z.boolean() })),
});

/** "mark": an origin asks all nodes to confirm that they have its sends up to here. */
export const MARK: z.ZodType<{ sent: number; breaks: number }> = z.object({ sent: z.int(), breaks: z.int() });

/** "confirm": a receiver has them. */
export const CONFIRMATION: z.ZodType<{ through: number }> = z.object({ through: z.int() });
