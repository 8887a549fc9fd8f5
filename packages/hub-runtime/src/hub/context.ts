import type { IncomingHttpHeaders } from "node:http";
import { type Connection, queryOf, type TransportName, type User } from "@hubwire/transports";

/** Who is on a connection, and the request that opened it. */
export interface ConnectionFacts {
  readonly userId: string | undefined;
  /** What `authenticate` returned. A token refresh replaces it. */
  readonly user: User | undefined;
  readonly headers: IncomingHttpHeaders;
  readonly query: URLSearchParams;
  /** The path's parameters, decoded: `{ room: "Blue Room" }` for a hub at `/rooms/:room`. */
  readonly params: Readonly<Record<string, string>>;
  /** Under Express this is `req.ip`, so it follows `trust proxy`. */
  readonly remoteAddress: string | undefined;
  readonly transport: TransportName;
}

/** The keys of `context.items`, with the types of their values. Add your own by declaration merging. */
// biome-ignore lint/suspicious/noEmptyInterface: applications add the members
export interface HubItems {}

/** A Map that knows the value of each key in `HubItems`. Other keys hold `unknown`. */
export interface ItemMap extends Map<unknown, unknown> {
  get<Key extends keyof HubItems>(key: Key): HubItems[Key] | undefined;
  get(key: unknown): unknown;
  set<const Key>(key: Key, value: Key extends keyof HubItems ? HubItems[Key] : unknown): this;
}

/** The connection that a hub method or hook runs for. */
export interface HubContext extends ConnectionFacts {
  /** Safe to show to other clients: it is never the connection's secret. */
  readonly connectionId: string;
  /** Lives as long as the connection. It is a plain Map until you declare keys in `HubItems`. */
  readonly items: [keyof HubItems] extends [never] ? Map<unknown, unknown> : ItemMap;
  /** `json`, `messagepack`, `classic`, or the name of your own protocol. */
  readonly protocol: string;
  /** The groups that the connection is in at this moment. */
  readonly groups: ReadonlySet<string>;
  /** Aborts when this call is cancelled or the connection ends. */
  readonly signal: AbortSignal;
  /** Closes the connection. The client does not reconnect. */
  abort(): void;
}

/** Reads each field from the connection when it is asked for, so that unused fields cost nothing. */
export class FactsView implements ConnectionFacts {
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  static connectionOf(view: unknown): Connection | undefined {
    return #connection in Object(view) ? (view as FactsView).#connection : undefined;
  }

  get userId(): string | undefined {
    return this.#connection.identity.userId;
  }

  get user(): User | undefined {
    return this.#connection.identity.user;
  }

  get headers(): IncomingHttpHeaders {
    return this.#connection.facts.headers;
  }

  get query(): URLSearchParams {
    return queryOf(this.#connection.facts);
  }

  get params(): Readonly<Record<string, string>> {
    return { ...this.#connection.facts.params };
  }

  get remoteAddress(): string | undefined {
    return this.#connection.facts.remoteAddress;
  }

  get transport(): TransportName {
    return this.#connection.transportName;
  }
}
