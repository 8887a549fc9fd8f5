// What a worker and its primary tell each other. A primary outlives the workers of several releases, so both sides
// skip the items that they do not know.

/** Payloads are base64, which both of node:cluster's serializations carry. The primary never decodes them. */
export type Request =
  | [kind: "hello" | "goodbye"]
  | [kind: "subscribe" | "unsubscribe", channel: string]
  | [kind: "publish", channel: string, payload: string];

/** "done" answers each "subscribe" and "publish", in order. "overflow" is the last item of a link. */
export type Reply =
  | [kind: "welcome" | "overflow"]
  | [kind: "done", receivers: number]
  | [kind: "message", channel: string, payload: string];

export interface Address {
  /** One backplane. A worker may have several. */
  readonly client: string;
  /** Grows with each break, so that what is left of an old link can be told from the new one. */
  readonly link: number;
}

export interface Batch<Item> extends Address {
  readonly items: Item[];
}

/** The one key lets the application tell these messages from its own. */
export interface Envelope<Item> {
  readonly hubwire: Batch<Item>;
}

/** Gives `undefined` for a message of the application's. */
export function batchIn<Item>(message: unknown): Batch<Item> | undefined {
  const batch = (message as Partial<Envelope<Item>> | null | undefined)?.hubwire;
  const isBatch = typeof batch?.client === "string" && Array.isArray(batch.items) && batch.items.every(Array.isArray);
  return isBatch ? batch : undefined;
}
