import type { Server } from "node:http";
import type { Http2Session } from "node:http2";
import type { Socket } from "node:net";
import { isGone, type Response } from "./http.ts";

/** For each HTTP/2 session, how many of its responses have suspended its timeout. */
const suspensions = new WeakMap<Http2Session, number>();

/**
 * Keeps `server.timeout` from dropping a response that is silent on purpose, such as a poll or an event stream.
 * The timeout applies again when the response has ended.
 */
export function suspendIdleTimeout(response: Response): void {
  const { socket, stream } = response;
  if (isGone(response) || response.writableEnded) return;
  // A pipelined response gets its socket when its turn comes.
  if (!socket) return void response.once("socket", () => suspendIdleTimeout(response));
  if (stream?.session) return suspendSession(response, stream.session, socket);
  const { timeout } = socket;
  if (!timeout) return;
  socket.setTimeout(0);
  // By then Node has usually set the shorter `keepAliveTimeout`, which must stay.
  response.once("finish", () => socket.timeout || socket.setTimeout(timeout));
}

function suspendSession(response: Response, session: Http2Session, socket: Socket & { server?: Server }): void {
  const timeout = socket.server?.timeout;
  if (!timeout) return;
  const count = (change: number): void => {
    const open = (suspensions.get(session) ?? 0) + change;
    suspensions.set(session, open);
    if (!session.destroyed) session.setTimeout(open > 0 ? 0 : timeout);
  };
  count(1);
  response.once("close", () => count(-1));
}
