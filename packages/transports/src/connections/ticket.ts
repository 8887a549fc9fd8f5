/** The result of a negotiation. When another node takes the connection over, the ticket is all that it receives. */
export interface Ticket {
  readonly id: string;
  /** The secret that later requests carry. A connection that skipped negotiation has none. */
  readonly token?: string;
  readonly negotiateVersion?: number;
  readonly stateful?: boolean;
}
