import type { RequestTarget } from "../http/exchange.ts";

/** The result of a negotiation. When another node takes the connection over, the ticket is all that it receives. */
export interface Ticket {
  readonly id: string;
  /** The secret that later requests carry. A connection that skipped negotiation has none. */
  readonly token?: string;
  readonly negotiateVersion?: number;
  readonly stateful?: boolean;
}

/** A token is good only at the address that it was negotiated at, so one for `/rooms/a` opens no `/rooms/b`. */
export function tokenAt({ params }: RequestTarget, token: string): string {
  const values = Object.values(params);
  return values.length === 0 ? token : JSON.stringify([token, ...values]);
}
