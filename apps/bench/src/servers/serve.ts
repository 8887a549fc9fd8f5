import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";

export function createWebServer(listener?: RequestListener): Server {
  const { TLS_KEY: key, TLS_CERT: cert } = process.env;
  return key ? createSecureServer({ key, cert }, listener) : createServer(listener);
}

async function listen(server: Server): Promise<number> {
  await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }), "listening");
  return (server.address() as AddressInfo).port;
}

/** Prints the server's port, and a second one that answers with the heap's size after a full collection. */
export async function announce(server: Server): Promise<void> {
  const heapReporter = createServer((_req, res) => {
    globalThis.gc?.();
    res.end(String(process.memoryUsage().heapUsed));
  });
  console.log(`${await listen(server)} ${await listen(heapReporter)}`);
}

/** SignalR's keep-alive message, and how often each side sends it by default. */
export const PING = '{"type":6}\x1e';
export const KEEP_ALIVE_MS = 15_000;
