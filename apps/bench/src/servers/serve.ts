import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

/** Every server answers /heap with its heap's size after a full collection. */
export function reportHeap(_req: IncomingMessage, res: ServerResponse): void {
  globalThis.gc?.();
  res.end(String(process.memoryUsage().heapUsed));
}

export function announce(server: Server): void {
  server.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }, () =>
    console.log((server.address() as AddressInfo).port),
  );
}

/** SignalR's keep-alive message, and how often each side sends it by default. */
export const PING = '{"type":6}\x1e';
export const KEEP_ALIVE_MS = 15_000;
