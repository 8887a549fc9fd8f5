import type { HubSettings } from "@hubwire/hub-runtime";
import type { Backplane } from "@hubwire/mesh";
import { MAX_TIMER_MS, OPTION_RULES } from "@hubwire/support";
import { HTTP_TRANSPORTS, type Policy } from "@hubwire/transports";
import * as z from "zod";

/** Options for all hubs of a server. Each hub can override them in `map`, except for the backplane's options. */
export interface HubServerOptions extends Partial<HubSettings> {
  /** Joins this server to others, such as `redisBackplane(...)`. `close` closes it. Default: none, so one process. */
  backplane?: Backplane;
  /**
   * How many bytes of sends may queue while the backplane is down, after which sends reject. As much again is kept for
   * repair. Default: 16 MiB.
   */
  maxBackplaneQueueBytes?: number;
  /** How long sends are kept for a node that missed them, up to `maxBackplaneQueueBytes`. Default: 60 000. */
  backplaneRepairMs?: number;
}

/** Options for one hub. They override the server's. */
export interface HubOptions<Instance = unknown> extends Partial<HubSettings> {
  /** Makes the instance for each call, with its dependencies. Default: the constructor, with no arguments. */
  create?: () => Instance | PromiseLike<Instance>;
  /** The hub's name on the backplane and to classic clients. Default: the class's name. */
  name?: string;
  /** This hub's own filters, which run inside the server's. `filters` would replace those. Default: none. */
  extraFilters?: HubSettings["filters"];
}

// biome-ignore format: a list of names
const HUB_ONLY = [
  "protocols", "filters", "detailedErrors", "pascalCaseForDotNet", "statefulReconnect", "handshakeTimeoutMs",
  "clientResultTimeoutMs", "maxDepth", "maxParallelCalls", "maxQueuedCalls", "maxStreams", "maxUploadBufferBytes",
  "maxGroupsPerConnection", "maxCallsPerSecond", "resumeTimeoutMs",
] as const;

/** Options for one raw endpoint. They override the server's. */
export interface RawOptions extends Partial<Omit<HubSettings, (typeof HUB_ONLY)[number]>> {
  /** Who may connect, as a hub's `static authorize`. Default: anybody. */
  authorize?: Policy;
}

const { positive, logger, backplane } = OPTION_RULES;
const callback = z.custom((value) => typeof value === "function", "expected a function");
const mountPath = z.union([z.string().regex(/^(\/|$)/, 'must start with "/"'), z.instanceof(RegExp)]);
const origin = z.string().refine((text) => /^[a-z][a-z\d+.-]*:\/\/[^/*A-Z]+$/.test(text), {
  error:
    'expected an origin such as "https://app.example", in lower case and with no path; for a pattern, give a function',
});
const protocol = z.object({
  name: z.string().min(1),
  version: z.int().min(0),
  transferFormat: z.enum(["Text", "Binary"]),
  encode: callback,
  createReader: callback,
});

const settingRules: Record<keyof HubSettings, z.ZodType> = {
  transports: z.array(z.enum(HTTP_TRANSPORTS)).min(1),
  protocols: z.array(protocol).min(1),
  authenticate: callback,
  userId: callback,
  closeOnTokenExpiry: z.boolean(),
  origins: z.preprocess((value) => (typeof value === "function" ? [] : value), z.array(origin)),
  negotiate: callback,
  filters: z.array(callback),
  onBackplaneGap: callback,
  logger,
  pascalCaseForDotNet: z.boolean(),
  detailedErrors: z.boolean(),
  statefulReconnect: z.boolean(),
  compression: z.boolean(),
  keepAliveMs: positive,
  clientTimeoutMs: positive,
  handshakeTimeoutMs: positive,
  disconnectTimeoutMs: positive,
  resumeTimeoutMs: positive,
  pollTimeoutMs: positive,
  sendTimeoutMs: positive,
  clientResultTimeoutMs: positive,
  shutdownTimeoutMs: positive,
  maxMessageBytes: positive,
  maxSendBufferBytes: positive,
  maxFrameBytes: positive,
  maxDepth: z.int().min(1).max(500),
  maxParallelCalls: positive,
  maxQueuedCalls: positive,
  maxQueuedBytes: positive,
  maxStreams: positive,
  maxUploadBufferBytes: positive,
  maxGroupsPerConnection: positive,
  maxConnections: positive,
  maxNegotiations: positive,
  maxCallsPerSecond: positive,
};

export const SERVER_RULES: Record<string, z.ZodType> = {
  ...settingRules,
  backplane,
  maxBackplaneQueueBytes: positive,
  backplaneRepairMs: positive,
};
export const SENDER_RULES: Record<string, z.ZodType> = {
  backplane,
  name: z.string(),
  timeoutMs: positive,
  logger,
  protocols: settingRules.protocols,
  pascalCaseForDotNet: z.boolean(),
  maxBackplaneQueueBytes: positive,
  backplaneRepairMs: positive,
};
export const HUB_RULES: Record<string, z.ZodType> = {
  ...settingRules,
  create: callback,
  name: z.string(),
  extraFilters: settingRules.filters,
};
export const RAW_RULES: Record<string, z.ZodType> = {
  ...Object.fromEntries(Object.entries(settingRules).filter(([name]) => !HUB_ONLY.some((other) => other === name))),
  authorize: z.union([z.boolean(), callback]),
};
export const HANDLER_RULES: Record<string, z.ZodType> = {
  onConnected: callback,
  onData: callback,
  onDisconnected: callback,
};
export const CLOSE_RULES: Record<string, z.ZodType> = { drainMs: z.number().min(0).max(MAX_TIMER_MS) };
export const ATTACH_RULES: Record<string, z.ZodType> = {
  prefix: z.union([mountPath, z.array(mountPath)], 'must start with "/"'),
};

export function checkHubName(name: string): void {
  if (name === "" || name.includes(":")) throw new TypeError('A hub needs a name without ":". Set the name option.');
}
