import type { AddressInfo } from "node:net";
import { hostname } from "node:os";
import { fileURLToPath } from "node:url";
import express from "express";
import { HubServer } from "hubwire";
import { Feed } from "hubwire/feeds";
import { jwtBearer } from "hubwire/jwt";
import { redisBackplane, redisFeedStore } from "hubwire/redis";
import { startBackground } from "./background.ts";
import { ChatHub, type ChatMessage } from "./hubs/chat-hub.ts";
import { LiveHub } from "./hubs/live-hub.ts";
import { inspection } from "./inspection.ts";
import { routes } from "./routes.ts";

const { PORT = "3000", HOST, REDIS_URL, ORIGINS, INSPECTOR, DRAIN_MS = "0", NODE_NAME = hostname() } = process.env;
// A known secret does no harm only because the demo signs in anybody. Keep yours secret.
const { JWT_SECRET = "not a secret: this is the Hubwire demo" } = process.env;

const store = REDIS_URL ? redisFeedStore({ url: REDIS_URL }) : undefined;
const rooms = new Feed<ChatMessage>({ name: "rooms", store });

const hubs = new HubServer({
  authenticate: jwtBearer({ secret: JWT_SECRET }),
  backplane: REDIS_URL ? redisBackplane({ url: REDIS_URL }) : undefined,
  origins: ORIGINS?.split(","),
  resumeTimeoutMs: 60_000,
});
hubs.map("/chat", ChatHub, { create: () => new ChatHub(rooms) });
const live = hubs.map("/live", LiveHub, { create: () => new LiveHub(NODE_NAME) });
const stopBackground = startBackground(hubs, live, NODE_NAME);

const app = express();
app.use(hubs.handler);
app.use(inspection(hubs, INSPECTOR === "on"));
app.use(routes(JWT_SECRET));
app.get("/healthz", (_req, res) => res.json(hubs.stats()));
for (const folder of ["../public", "browser"]) app.use(express.static(fileURLToPath(new URL(folder, import.meta.url))));

const server = hubs.attach(app.listen({ port: Number(PORT), host: HOST }));
server.on("listening", () => console.log(`Hubwire demo: http://localhost:${(server.address() as AddressInfo).port}`));
server.on("error", (error: NodeJS.ErrnoException) => {
  console.error(
    error.code === "EADDRINUSE" ? `Port ${PORT} is in use. Choose another with PORT=<number>.` : error.message,
  );
  process.exit(1);
});

process.once("SIGTERM", async () => {
  stopBackground();
  await hubs.close({ drainMs: Number(DRAIN_MS) });
  await rooms.close();
  await store?.close();
  server.close();
  // Requests under way get their answers first.
  setTimeout(() => server.closeAllConnections(), 1000).unref();
});
