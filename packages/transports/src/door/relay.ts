import type { Ticket } from "../connections/ticket.ts";
import type { Exchange } from "../http/exchange.ts";

/** What a node receives when it takes a connection over: the ticket without the token, which it knows already. */
export type Handover = Omit<Ticket, "token"> & {
  /** How long ago it was negotiated. Releases up to 0.2 do not say. */
  readonly ageMs?: number;
};

export interface RelayedExchange extends Exchange {
  /** Answers by giving the connection to the node that received the request. */
  handOver(ticket: Handover): void;
  /** The node that received the request is shutting down, and waits only a moment for the answer. */
  onEdgeLeaving(listener: () => void): void;
}

/** How a forwarded request ended. "leaving" means that this node is shutting down, so another must take it. */
export type RelayOutcome = "answered" | "absent" | "unreachable" | "leaving" | Handover;

/** What the node that holds a connection does for the others. */
export interface Holder {
  serve(exchange: RelayedExchange): void;
  onKnock(): void;
}

/** Brings a request to the node that holds its connection, so that no load balancer needs affinity. */
export interface Relay {
  /** Tells other nodes to forward requests for `token` here. Resolves once they can, or once they prove unreachable. */
  hold(token: string, namespace: string, holder: Holder): Promise<void>;
  release(token: string, namespace: string): void;
  /** Tells the holder that a request for `token` is still being checked here. */
  knock(token: string, namespace: string): void;
  /** True if a node of release 0.1 or 0.2 may hold connections. */
  hasOlderPeers(): Promise<boolean>;
  /** Forwards a request to the node that holds `token`. A token is valid only on the path that `namespace` names. */
  forward(token: string, namespace: string, exchange: Exchange): Promise<RelayOutcome>;
}
