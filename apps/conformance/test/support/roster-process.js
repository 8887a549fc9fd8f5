// A node with a roster in a process of its own, for tests that kill it or watch it exit.
import { accessToken, HubServer } from "hubwire";
import { Roster } from "hubwire/presence";
import { redisBackplane } from "hubwire/redis";
import { rosterHubOf } from "./roster-hub.js";

const backplane = redisBackplane({ url: process.env.REDIS_URL });
const hubs = new HubServer({ backplane, authenticate: (req) => ({ sub: accessToken(req) }) });
hubs.map("/hub", rosterHubOf(new Roster(hubs, { name: "online" })), { name: "TestHub" });
const server = await hubs.listen(0, "127.0.0.1");
process.once("SIGTERM", () => hubs.close());
console.log(`listening on ${server.address().port}`);
