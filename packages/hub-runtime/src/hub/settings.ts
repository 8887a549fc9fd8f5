import { type HubProtocol, jsonProtocol, messagePackProtocol } from "@hubwire/hub-protocol";
import { CONNECTION_DEFAULTS, type ConnectionSettings } from "@hubwire/transports";
import type { HubFilter } from "./method.ts";

const KiB = 1024;
const MiB = 1024 * KiB;

/** How a break between nodes ended. */
export interface BackplaneGap {
  /** False if messages from other nodes may have been lost for good. */
  readonly repaired: boolean;
}

/** Every option of a hub, with defaults filled in. */
export interface HubSettings extends ConnectionSettings {
  /** Default: JSON and MessagePack. */
  protocols: readonly HubProtocol[];
  /** Wrap every method call, the first outermost. Default: none. */
  filters: readonly HubFilter[];
  /** Called after each break between nodes, with whether all that was missed has been delivered. Default: none. */
  onBackplaneGap: ((gap: BackplaneGap) => unknown) | undefined;
  /**
   * Over MessagePack, sends .NET clients the properties of objects in PascalCase, as their types declare them,
   * and reads their results in camelCase. Send dictionaries as a `Map`, whose keys stay. Default: `false`.
   */
  pascalCaseForDotNet: boolean;
  /** Sends the text of unexpected errors to clients. For development. Default: `false`. */
  detailedErrors: boolean;
  /** Default: 15 000. */
  handshakeTimeoutMs: number;
  /** How long `invoke` waits for a client. Default: 60 000. */
  clientResultTimeoutMs: number;
  /** The largest incoming hub message. Default: 1 MiB. */
  maxMessageBytes: number;
  /** How deep arrays and objects may nest in an incoming value. Default: 64. */
  maxDepth: number;
  /** Calls that run at once for one connection; streams and uploads do not count. Default: 1. */
  maxParallelCalls: number;
  /** Calls that wait their turn on one connection. Default: 1000. */
  maxQueuedCalls: number;
  /** The size of those waiting calls together. Default: 1 MiB. */
  maxQueuedBytes: number;
  /** Calls with a stream or an upload that are open on one connection. Default: 100. */
  maxStreams: number;
  /** How many bytes of uploaded items one connection may have waiting for its methods to read. Default: 1 MiB. */
  maxUploadBufferBytes: number;
  /** Default: 1000. */
  maxGroupsPerConnection: number;
  /** Calls beyond this rate on one connection are refused. Default: no limit. */
  maxCallsPerSecond: number | undefined;
}

export const DEFAULTS: HubSettings = {
  ...CONNECTION_DEFAULTS,
  protocols: [jsonProtocol, messagePackProtocol],
  filters: [],
  onBackplaneGap: undefined,
  pascalCaseForDotNet: false,
  detailedErrors: false,
  handshakeTimeoutMs: 15_000,
  clientResultTimeoutMs: 60_000,
  maxMessageBytes: MiB,
  maxDepth: 64,
  maxParallelCalls: 1,
  maxQueuedCalls: 1000,
  maxQueuedBytes: MiB,
  maxStreams: 100,
  maxUploadBufferBytes: MiB,
  maxGroupsPerConnection: 1000,
  maxCallsPerSecond: undefined,
};
