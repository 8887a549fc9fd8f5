import type { OutgoingHttpHeaders } from "node:http";
import type { Duplex } from "node:stream";
import { isGone, type Response, reply, wasSent, writeHead } from "@hubwire/support";
import { type Exchange, type Handover, LINGER_MS } from "@hubwire/transports";
import type { Reply, Tunnel } from "./tunnel.ts";

/** Answers a request with what comes out of its tunnel, once the holder has accepted it. */
export function answerThrough(tunnel: Tunnel, exchange: Exchange): Promise<"answered" | Handover> {
  const { request, response } = exchange;
  if (request.method === "POST") exchange.body().pipe(tunnel);

  return new Promise((resolve, reject) => {
    const abandon = (): void => void tunnel.destroy();
    const onBroken = (): void => {
      // 503 invites a proxy to try another node, which must not happen to a POST that may have been handled.
      reply(response, request.method === "POST" ? 502 : 503, "The link to this connection's node broke.");
      resolve("answered");
    };
    response.on("close", abandon);
    tunnel.on("close", onBroken);
    tunnel.once("reply", (frame: Reply) => {
      response.off("close", abandon);
      tunnel.off("close", onBroken);
      if (frame[0] === "handover") {
        tunnel.settle();
        return resolve(frame[1]);
      }
      try {
        if (frame[0] === "head") pipeResponse(tunnel, response, frame[1], frame[2]);
        else pipeSocket(tunnel, exchange.upgrade());
        resolve("answered");
      } catch (error) {
        tunnel.destroy();
        reject(error);
      }
    });
    if (isGone(response)) abandon();
  });
}

function pipeResponse(tunnel: Tunnel, response: Response, status: number, headers: OutgoingHttpHeaders): void {
  if (response.headersSent) return void tunnel.destroy();
  writeHead(response, status, headers);
  tunnel.pipe(response);
  response.on("finish", () => {
    if (response.stream && !wasSent(response)) return;
    tunnel.send(["done"]);
    tunnel.settle();
  });
  response.on("close", () => tunnel.destroy());
  tunnel.on("close", () => response.writableEnded || response.destroy());
}

/** The holder speaks the WebSocket protocol, from the 101 on. Only bytes pass here. */
function pipeSocket(tunnel: Tunnel, socket: Duplex): void {
  socket.pipe(tunnel).pipe(socket);
  socket.on("finish", () => {
    tunnel.send(["done"]);
    // The holder has said all that it will, and a client need never close its half.
    const deadline = setTimeout(() => socket.destroy(), LINGER_MS).unref();
    socket.on("close", () => clearTimeout(deadline));
  });
  socket.on("error", () => tunnel.destroy());
  socket.on("close", () => tunnel.destroy());
  tunnel.on("close", () => socket.destroy());
}
