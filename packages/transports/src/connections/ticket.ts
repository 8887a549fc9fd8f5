/** What negotiation settled. It is all that moves when another node claims the connection. */
export interface Ticket {
  readonly id: string;
  /** The secret that later requests carry. A connection that skipped negotiation has none. */
  readonly token?: string;
  readonly negotiateVersion?: number;
  readonly stateful?: boolean;
}
