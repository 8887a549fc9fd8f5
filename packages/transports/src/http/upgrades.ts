import { type IncomingMessage, type Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { Server as TlsServer } from "node:tls";

/** Newer versions of Node ask this function whether a request that offers an upgrade gets one. */
type ChoosingServer = Server & { shouldUpgradeCallback?: (req: IncomingMessage) => boolean };

const DEFAULT_MAX_HEADERS = 1000;

/** Requests on their way through the application's middleware, with the bytes that followed them. */
const pendingUpgrades = new WeakMap<IncomingMessage, Buffer>();
const takenSockets = new WeakMap<object, Socket>();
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
export function routeUpgrades(server: ChoosingServer, claims: (req: IncomingMessage) => boolean): void {
  const known = claimsByServer.get(server);
  if (known) return void known.push(claims);
  const allClaims = [claims];
  claimsByServer.set(server, allClaims);

  const isClaimed = (req: IncomingMessage): boolean => allClaims.some((claim) => claim(req));
  const hasOtherListeners = (): boolean => server.listenerCount("upgrade") > 1;

  // Node 26 parses the body of an upgrade, so a request that has one could not be replayed. Decline it beforehand.
  const shouldUpgrade = server.shouldUpgradeCallback?.bind(server);
  if (shouldUpgrade) {
    server.shouldUpgradeCallback = (req) => {
      const isWebSocket = asksForWebSocket(req) && !hasBody(req);
      return isClaimed(req) ? isWebSocket : (isWebSocket || hasOtherListeners()) && shouldUpgrade(req);
    };
  }

  const emit = server.emit.bind(server) as (event: string | symbol, ...args: unknown[]) => boolean;
  server.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    if (event !== "upgrade") return emit(event, ...args);
    const [req, socket, head] = args as [IncomingMessage, Socket, Buffer];
    if (hasOtherListeners() && !isClaimed(req)) return emit(event, ...args);
    if (asksForWebSocket(req)) handleAsRequest(server, req, socket, head);
    else replayWithoutUpgrade(server, req, socket, head);
    return true;
  };
  // Node reports upgrades only to a server that listens for them.
  server.on("upgrade", () => {});
}

function hasBody({ headers }: IncomingMessage): boolean {
  return headers["transfer-encoding"] !== undefined || Number(headers["content-length"]) > 0;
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
  res.on("finish", () => takenSockets.has(res) || socket.destroySoon());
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

/** The header lines that middleware has set and that belong in a 101: cookies, and a subprotocol that the client offered. */
export function upgradeHeaders(req: IncomingMessage, res: ServerResponse): string[] {
  const lines = [res.getHeader("set-cookie") ?? []].flat().map((cookie) => `Set-Cookie: ${cookie}`);
  const chosen = res.getHeader("sec-websocket-protocol")?.toString();
  const isOffered = req.headers["sec-websocket-protocol"]?.split(",").some((name) => name.trim() === chosen);
  return isOffered ? [...lines, `Sec-WebSocket-Protocol: ${chosen}`] : lines;
}

/** The socket of a response that can no longer answer, because `takeSocket` has taken it. */
export function socketTakenFrom(response: object): Socket | undefined {
  return takenSockets.get(response);
}

export function takeSocket(req: IncomingMessage, res: ServerResponse): Socket {
  const { socket } = req;
  const head = pendingUpgrades.get(req);
  if (head?.length) socket.unshift(head);
  pendingUpgrades.delete(req);
  takenSockets.set(res, socket);
  res.detachSocket(socket);
  socket.off("error", destroy);
  // Middleware that waits for the response would otherwise hold on to it for as long as the socket lives.
  res.statusCode = 101;
  res.emit("finish");
  res.emit("close");
  return socket;
}
