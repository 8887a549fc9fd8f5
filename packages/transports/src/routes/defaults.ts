import { consoleLogger } from "@hubwire/support";
import { type ConnectionSettings, HTTP_TRANSPORTS } from "../settings.ts";
import { defaultUserId } from "../users/identity.ts";

const MiB = 1024 * 1024;

export const CONNECTION_DEFAULTS: ConnectionSettings = {
  transports: HTTP_TRANSPORTS,
  authenticate: (req) => (req as { user?: object }).user,
  userId: defaultUserId,
  closeOnTokenExpiry: true,
  origins: undefined,
  negotiate: undefined,
  logger: consoleLogger,
  statefulReconnect: true,
  compression: false,
  keepAliveMs: 15_000,
  clientTimeoutMs: 30_000,
  disconnectTimeoutMs: 15_000,
  resumeTimeoutMs: undefined,
  pollTimeoutMs: 50_000,
  sendTimeoutMs: 10_000,
  shutdownTimeoutMs: 5000,
  maxSendBufferBytes: 4 * MiB,
  maxFrameBytes: 16 * MiB,
  maxConnections: 100_000,
  maxNegotiations: 20_000,
};
