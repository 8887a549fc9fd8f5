// The test hub with presence, and an event channel, for a node of a release. released.js copies this file into that build.
import { once } from "node:events";
import { createServer } from "node:http";
import { accessToken, HubServer, method } from "hubwire";
import { redisBackplane } from "hubwire/redis";
import { EventChannel } from "hubwire/sse";
import { z } from "zod";
import { TestHub, userOf } from "./test-hub.js";

class ReleasedHub extends TestHub {
  static methods = {
    ...TestHub.methods,
    countAll: method(),
    gaps: method(),
    kick: method(z.string()),
    publish: method(z.string()),
  };

  kick(connectionId) {
    return this.clients.client(connectionId).disconnect();
  }

  gaps() {
    return gaps;
  }

  publish(text) {
    return channel.publish(text);
  }

  countAll() {
    return this.clients.all.count();
  }
}

const log = (fields, message) => console.log(message, fields);
const logger = { debug() {}, info() {}, warn: log, error: log };
const backplane = redisBackplane({ url: process.env.REDIS_URL });
const channel = new EventChannel({ name: "news", backplane, logger });
const gaps = [];
const hubs = new HubServer({
  backplane,
  onBackplaneGap: (gap) => void gaps.push(gap?.repaired),
  authenticate: (req) => userOf(accessToken(req)),
  logger,
});
hubs.map("/hub", ReleasedHub, { name: "TestHub" });
const server = createServer((req, res) => (req.url === "/events" ? channel.subscribe(res) : hubs.handler(req, res)));
await once(hubs.attach(server).listen(0, "127.0.0.1"), "listening");
console.log(`listening on ${server.address().port}`);
