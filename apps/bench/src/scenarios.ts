import { NAMES, type Name } from "./contenders.ts";
import type { Staging } from "./stage.ts";
import {
  calls,
  catchingUp,
  connecting,
  fanOut,
  following,
  sharingPrices,
  streaming,
  type Workload,
  watchingRoster,
} from "./workloads.ts";

export interface Scenario extends Staging {
  readonly title: string;
  readonly workload: Workload;
  /** Those that have the feature. */
  readonly contenders: readonly Name[];
  /** A further figure that this scenario is about. */
  readonly shows?: "bytes" | "perFrame";
  /** So few rounds a second that the compilers take longer to find the hot code. */
  readonly warmsSlowly?: boolean;
  /** Part of `--quick`. */
  readonly isQuick?: boolean;
  /** So many sockets that only one contender is up at a time. */
  readonly isCrowded?: boolean;
}

export type Setup = Omit<Scenario, "title" | "contenders">;

const PEERS: Name[] = ["Hubwire", "Socket.IO", "ASP.NET Core"];
const SIGNALR: Name[] = ["Hubwire", "ASP.NET Core"];
const COMPRESSING: Name[] = ["Hubwire", "Socket.IO"];
export const WITH_FLOOR: Name[] = ["Hubwire", "Floor"];
const ON_NODE: Name[] = ["Hubwire", "Socket.IO", "Floor"];

export const MAIN: Scenario[] = [
  { title: "Broadcast to 1,000, one at a time", workload: fanOut({ clients: 1000 }), contenders: NAMES, isQuick: true },
  {
    title: "Broadcast to 1,000, 20 in one turn",
    workload: fanOut({ clients: 1000, burst: 20 }),
    contenders: NAMES,
    shows: "perFrame",
  },
  { title: "Calls, 100 connections, 1 in flight", workload: calls(100, 1), contenders: NAMES, isQuick: true },
  { title: "Calls, 100 connections, 16 in flight", workload: calls(100, 16), contenders: NAMES, isQuick: true },
];

export const FURTHER: Scenario[] = [
  {
    title: "MessagePack broadcast to 1,000",
    workload: fanOut({ clients: 1000 }),
    contenders: PEERS,
    protocol: "messagepack",
  },
  {
    title: "MessagePack calls, 16 in flight",
    workload: calls(100, 16),
    contenders: PEERS,
    protocol: "messagepack",
    isQuick: true,
  },
  {
    title: "Streaming from an async generator",
    workload: streaming("items", 100_000),
    contenders: [...SIGNALR, "Floor"],
    isQuick: true,
  },
  {
    title: "Streaming from a plain generator",
    workload: streaming("readyItems", 100_000),
    contenders: SIGNALR,
    isQuick: true,
  },
  { title: "16 KB broadcast to 100", workload: fanOut({ clients: 100, textBytes: 16_000 }), contenders: NAMES },
  { title: "16 KB calls, 1 in flight", workload: calls(100, 1, 16_000), contenders: NAMES },
  {
    title: "1,000 groups of 10",
    workload: fanOut({ clients: 10_000, groups: 1000 }),
    contenders: NAMES,
    isCrowded: true,
  },
  { title: "New connections", workload: connecting, contenders: NAMES, warmsSlowly: true, isQuick: true },
  {
    title: "SSE broadcast to 500",
    workload: fanOut({ clients: 500, transport: "ServerSentEvents" }),
    contenders: SIGNALR,
  },
  {
    title: "Long-polling broadcast to 500",
    workload: fanOut({ clients: 500, transport: "LongPolling" }),
    contenders: PEERS,
  },
  {
    title: "Sends across two nodes",
    workload: fanOut({ clients: 100, groups: 100 }),
    contenders: PEERS,
    crossesRedis: true,
    isQuick: true,
  },
  { title: "10 KB broadcast to 1,000", workload: sharingPrices(1000), contenders: COMPRESSING, shows: "bytes" },
  {
    title: "10 KB broadcast to 1,000, compressed",
    workload: sharingPrices(1000),
    contenders: COMPRESSING,
    isCompressed: true,
    shows: "bytes",
  },
  { title: "Calls, 1 in flight, compressed", workload: calls(100, 1), contenders: COMPRESSING, isCompressed: true },
  { title: "TLS broadcast to 1,000", workload: fanOut({ clients: 1000 }), contenders: ON_NODE, isSecure: true },
  { title: "TLS calls, 1 in flight", workload: calls(100, 1), contenders: ON_NODE, isSecure: true },
  { title: "New connections with TLS", workload: connecting, contenders: ON_NODE, isSecure: true, warmsSlowly: true },
];

export interface Growth {
  readonly title: string;
  readonly small: Scenario;
  readonly large: Scenario;
  /** How many times more a large message holds, where the cost is compared per byte. */
  readonly scale: number;
}

function growth(title: string, small: Workload, large: Workload, { scale = 1, isCrowded = false } = {}): Growth {
  const scenario = (size: string, workload: Workload): Scenario => ({
    title: `${title}: ${size}`,
    workload,
    contenders: WITH_FLOOR,
  });
  return { title, small: scenario("small", small), large: { ...scenario("large", large), isCrowded }, scale };
}

export const GROWTH: Growth[] = [
  growth("Broadcast, from 1,000 to 10,000 connections", fanOut({ clients: 1000 }), fanOut({ clients: 10_000 }), {
    isCrowded: true,
  }),
  growth(
    "Group sends, from 1,000 to 100,000 groups",
    fanOut({ clients: 1000, groups: 1000 }),
    fanOut({ clients: 1000, groups: 100_000 }),
  ),
  growth("Calls per byte, from 100 KB to 1 MB", calls(4, 1, 100_000), calls(4, 1, 1_000_000), { scale: 10 }),
];

/** Two of Hubwire's own workloads, of which the second is judged by the first. */
export interface Comparison {
  readonly title: string;
  readonly baseline: Setup;
  readonly subject: Setup;
}

export const FEEDS: Comparison[] = [false, true].flatMap((hasFeedInRedis) => {
  const feed = hasFeedInRedis ? "Feed in Redis" : "Feed in memory";
  return [
    {
      title: `${feed}: 1,000 followers, against a group of 1,000`,
      baseline: { workload: fanOut({ clients: 1000 }) },
      subject: { workload: following(1000), hasFeedInRedis },
    },
    {
      title: `${feed}: catching up on 10,000 entries, against 1,000`,
      baseline: { workload: catchingUp(1000), hasFeedInRedis },
      subject: { workload: catchingUp(10_000), hasFeedInRedis },
    },
  ];
});

export const PRODUCTION: Comparison = {
  title: "Calls with pino, OpenTelemetry and the inspector, against without",
  baseline: { workload: calls(100, 1) },
  subject: { workload: calls(100, 1), isObserved: true },
};

export const ROSTER: Comparison = {
  title: "Roster: a change to 1,000 watchers, against a group of 1,000",
  baseline: { workload: fanOut({ clients: 1000 }) },
  subject: { workload: watchingRoster(1000) },
};
