// The test hub with presence, for a node of the released commit. released.js copies this file into that build.
import { accessToken, HubServer, method } from "hubwire";
import { redisBackplane } from "hubwire/redis";
import { TestHub, userOf } from "./test-hub.js";

class ReleasedHub extends TestHub {
  static methods = { ...TestHub.methods, countAll: method() };

  countAll() {
    return this.clients.all.count();
  }
}

const log = (fields, message) => console.log(message, fields);
const hubs = new HubServer({
  backplane: redisBackplane({ url: process.env.REDIS_URL }),
  authenticate: (req) => userOf(accessToken(req)),
  logger: { debug() {}, info() {}, warn: log, error: log },
});
hubs.map("/hub", ReleasedHub, { name: "TestHub" });
console.log(`listening on ${(await hubs.listen(0, "127.0.0.1")).address().port}`);
