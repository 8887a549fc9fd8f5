import type { HubMessage } from "@hubwire/hub-protocol";
import type { Connection, Destination } from "@hubwire/transports";
import type { Groups } from "../hub/clients.ts";
import type { MethodTable } from "../hub/method-table.ts";
import type { HubSettings } from "../hub/settings.ts";
import type { Telemetry } from "../hub/telemetry.ts";
import type { Delivery } from "../targets/delivery.ts";
import type { Signals } from "./signals.ts";

/** A hub class as it was mapped: what its calls need. */
export interface HubDefinition {
  readonly name: string;
  readonly settings: HubSettings;
  readonly methods: MethodTable;
  readonly delivery: Delivery;
  readonly groups: Groups;
  readonly telemetry: Telemetry | undefined;
  readonly destination: Destination;
  create(connection: Connection): unknown;
  /** Set once `create` has returned a promise. A connection's first hook finds that out, before any call. */
  createsAsync: boolean;
}

/** What a failed method threw, for a wire protocol that words errors its own way. */
export interface Thrown {
  readonly error: unknown;
}

/** The connection that calls come from, as dispatch sees it. */
export interface Caller {
  readonly hub: HubDefinition;
  readonly connection: Connection;
  readonly protocolName: string;
  readonly items: Map<unknown, unknown>;
  readonly groups: ReadonlySet<string> | undefined;
  readonly signals: Signals;
  readonly hasEnded: boolean;
  /** Sends a Completion or stream item, and returns its size. Throws if it cannot be encoded. */
  reply(message: HubMessage, thrown?: Thrown): number;
  /** There may be room for input again. */
  readMore(): void;
}

/** Where a streaming method's items go. */
export interface ItemSink {
  readonly caller: Caller;
  readonly signal: AbortSignal;
  /** Returns the item's size on the wire. Throws if it cannot be encoded. */
  sendItem(item: unknown): number;
  /** A promise while the client is behind. */
  waitForClient(): Promise<void> | undefined;
}
