// A node with a feed in a process of its own, for tests that kill it, cap its heap or watch it exit.
import { HubServer } from "hubwire";
import { Feed } from "hubwire/feeds";
import { redisBackplane, redisFeedStore } from "hubwire/redis";
import { hubOf } from "./feed-hub.js";

const store = redisFeedStore({ url: process.env.REDIS_URL });
const feed = new Feed({ name: process.env.FEED, store });
const hubs = new HubServer({
  backplane: process.env.RELAYS ? redisBackplane({ url: process.env.REDIS_URL }) : undefined,
});
hubs.map("/hub", hubOf(feed));
const server = await hubs.listen(0, "127.0.0.1");
process.once("SIGTERM", async () => {
  await hubs.close();
  await feed.close();
  await store.close();
});
console.log(`listening on ${server.address().port}`);
