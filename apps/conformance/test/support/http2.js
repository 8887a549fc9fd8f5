import { createSecureServer } from "node:http2";
import { mapClassic } from "hubwire/classic";
import { onTestFinished } from "vitest";
import { loopbackCertificate } from "./certificate.js";
import { createHubs, createNodes, listen } from "./server.js";
import { TestHub } from "./test-hub.js";

export const certificate = await loopbackCertificate();

/** In the cluster topology, each request goes to the next of three nodes. */
export async function serveHttp2(application = (_req, res) => res.end("A page")) {
  const nodes = process.env.TOPOLOGY === "cluster" ? createNodes(3) : [createHubs()];
  const [hub] = nodes.map((node) => {
    const handle = node.map("/hub", TestHub);
    mapClassic(node, "/signalr", [handle]);
    return handle;
  });
  const [requests, sessions] = [[], []];
  const server = createSecureServer({ ...certificate, allowHTTP1: true }, (req, res) => {
    nodes[requests.push(req) % nodes.length].handler(req, res, () => application(req, res));
  });
  for (const node of nodes) node.attach(server);
  server.on("session", (session) => sessions.push(session));
  onTestFinished(() => {
    for (const session of sessions) session.destroy();
  });
  return {
    hub,
    server,
    origin: await listen(server, "https"),
    loud: () => nodes.flatMap((node) => node.logger.loud()),
    versions: () => [...new Set(requests.filter((req) => !req.headers.upgrade).map((req) => req.httpVersion))],
  };
}
