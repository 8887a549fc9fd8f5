import { type IncomingMessage, type Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { Server as TlsServer } from "node:tls";

const DEFAULT_MAX_HEADERS = 1000;

/** Requests on their way through the application's middleware, with the bytes that followed them. */
const pendingUpgrades = new WeakMap<IncomingMessage, Buffer>();
/** For each attached server, the tests that tell which upgrades belong to a hub. */
const claimsByServer = new WeakMap<Server, ((req: IncomingMessage) => boolean)[]>();

export function asksForWebSocket(req: IncomingMessage): boolean {
  return req.method === "GET" && req.headers.upgrade?.toLowerCase() === "websocket";
}

export function isWebSocketUpgrade(req: IncomingMessage): boolean {
  return pendingUpgrades.has(req);
}

export function isAttached(req: IncomingMessage): boolean {
  const { server } = req.socket as Socket & { server?: Server };
  return server === undefined || claimsByServer.has(server);
}

/**
 * Sends the upgrades that `claims` accepts through the server's request handler, so that the application's
 * middleware guards WebSockets as it does the other transports. It wraps `emit` because listeners cannot
 * stop each other, and another WebSocket server would destroy a socket on a path that it does not know.
 */
export function routeUpgrades(server: Server, claims: (req: IncomingMessage) => boolean): void {
  const known = claimsByServer.get(server);
  if (known) return void known.push(claims);
  const allClaims = [claims];
  claimsByServer.set(server, allClaims);

  const emit = server.emit.bind(server) as (event: string | symbol, ...args: unknown[]) => boolean;
  server.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    if (event !== "upgrade") return emit(event, ...args);
    const [req, socket, head] = args as [IncomingMessage, Socket, Buffer];
    const hasOtherListeners = server.listenerCount("upgrade") > 1;
    if (hasOtherListeners && !allClaims.some((claim) => claim(req))) return emit(event, ...args);
    if (asksForWebSocket(req)) handleAsRequest(server, req, socket, head);
    else replayWithoutUpgrade(server, req, socket, head);
    return true;
  };
  // Node reports upgrades only to a server that listens for them.
  server.on("upgrade", () => {});
}

function destroy(this: Socket): void {
  this.destroy();
}

function handleAsRequest(server: Server, req: IncomingMessage, socket: Socket, head: Buffer): void {
  socket.on("error", destroy);
  const res = new ServerResponse(req);
  res.shouldKeepAlive = false;
  try {
    res.assignSocket(socket);
  } catch {
    // The client pipelined the upgrade behind a request that has no answer yet.
    return void socket.destroy();
  }
  res.on("finish", () => res.socket?.destroySoon());
  pendingUpgrades.set(req, head);
  server.emit("request", req, res);
}

/**
 * Serves a request that offers an upgrade other than WebSocket, such as `Upgrade: h2c`. Node has stopped parsing the
 * socket by then, so this feeds the request to the server again without that header.
 */
function replayWithoutUpgrade(server: Server, req: IncomingMessage, socket: Socket, head: Buffer): void {
  // Node drops headers beyond `maxHeadersCount`. If Content-Length were among them, the replayed body would be read as
  // another request.
  if (req.rawHeaders.length >= 2 * (server.maxHeadersCount || DEFAULT_MAX_HEADERS)) return void socket.destroy();
  let text = `${req.method} ${req.url} HTTP/${req.httpVersion}\r\n`;
  for (let index = 0; index < req.rawHeaders.length; index += 2) {
    const name = req.rawHeaders[index] as string;
    if (name.toLowerCase() !== "upgrade") text += `${name}: ${req.rawHeaders[index + 1]}\r\n`;
  }
  socket.unshift(Buffer.concat([Buffer.from(`${text}\r\n`, "latin1"), head]));
  server.emit(server instanceof TlsServer ? "secureConnection" : "connection", socket);
}

export function takeSocket(req: IncomingMessage, res: ServerResponse): { socket: Socket; headers: string[] } {
  const { socket } = req;
  const head = pendingUpgrades.get(req);
  if (head?.length) socket.unshift(head);
  pendingUpgrades.delete(req);
  res.detachSocket(socket);
  socket.off("error", destroy);
  // Middleware that waits for the response would otherwise hold on to it for as long as the socket lives.
  res.statusCode = 101;
  res.emit("finish");
  res.emit("close");
  return { socket, headers: [res.getHeader("set-cookie") ?? []].flat().map((cookie) => `Set-Cookie: ${cookie}`) };
}
