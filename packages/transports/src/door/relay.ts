import type { Ticket } from "../connections/ticket.ts";
import type { Exchange } from "../http/exchange.ts";

/** Everything of a ticket but its token, which the claiming node knows already. */
export type Handover = Omit<Ticket, "token">;

export interface RelayedExchange extends Exchange {
  /** Answers by giving the connection to the node that received the request. */
  handOver(ticket: Handover): void;
  /** The node that received the request is shutting down, and waits only a moment for the answer. */
  onEdgeLeaving(listener: () => void): void;
}

/** With "leaving", this node is shutting down and another should take the request. */
export type RelayOutcome = "answered" | "absent" | "unreachable" | "leaving" | Handover;

/** Brings a request to the node that holds its connection, so that no load balancer needs affinity. */
export interface Relay {
  /** Has requests for `token` brought here. Resolves once other nodes can find it, or cannot be reached. */
  hold(token: string, namespace: string, serve: (exchange: RelayedExchange) => void): Promise<void>;
  release(token: string, namespace: string): void;
  /** `namespace` names the endpoint, since a token is good on no other. */
  forward(token: string, namespace: string, exchange: Exchange): Promise<RelayOutcome>;
}
