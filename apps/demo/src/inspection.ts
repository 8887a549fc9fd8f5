import express, { type Request, type Router } from "express";
import type { HubServer } from "hubwire";
import { inspector } from "hubwire/inspector";

const LOOPBACK_ADDRESS = /^(::1|(::ffff:)?127(\.\d+){3})$/;
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/**
 * The address alone proves too little. A proxy on this machine brings strangers from loopback, and so does a browser
 * that visits a stranger's domain which resolves to 127.0.0.1.
 */
function isLocalVisitor({ socket, headers }: Request): boolean {
  const isProxied = "x-forwarded-for" in headers || "forwarded" in headers;
  return !isProxied && LOOPBACK_ADDRESS.test(socket.remoteAddress ?? "") && LOCAL_HOST.test(headers.host ?? "");
}

/** The inspector, and a route that tells the demo's page whether to link to it. */
export function inspection(hubs: HubServer, isOpenToAll: boolean): Router {
  const authorize = (req: Request) => isOpenToAll || isLocalVisitor(req);
  return express
    .Router()
    .get("/may-inspect", (req, res) => res.json(authorize(req)))
    .use("/inspector", inspector(hubs, { authorize }));
}
