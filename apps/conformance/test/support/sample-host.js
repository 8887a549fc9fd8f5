// Runs in a sample's process, and is the rest of the application for a sample that shows only a part of one.
import { createServer } from "node:http";
import { accessToken, HubServer } from "hubwire";
import { TestHub, userOf } from "./test-hub.js";

/** What the sample has mapped. A sample need not keep its server or its handles in a variable. */
export const mapped = [];

const { map } = HubServer.prototype;
HubServer.prototype.map = function (...args) {
  const handle = map.apply(this, args);
  mapped.push({ hubs: this, handle });
  return handle;
};

/** Listens, and signs users in as a session middleware would. */
export function host(hubs, port) {
  const server = hubs.attach(createServer(hubs.handler));
  const signIn = (req) => Object.assign(req, { user: userOf(accessToken(req)) });
  server.prependListener("request", signIn).prependListener("upgrade", signIn).listen(port, "127.0.0.1");
}

/** For a sample that only configures a server. */
export function serveTestHub(hubs, port) {
  hubs.map("/hub", TestHub);
  return hubs.listen(port, "127.0.0.1");
}
