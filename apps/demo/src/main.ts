import type { AddressInfo } from "node:net";
import { hostname } from "node:os";
import { fileURLToPath } from "node:url";
import express from "express";
import { HubServer } from "hubwire";
import { Feed } from "hubwire/feeds";
import { jwtBearer } from "hubwire/jwt";
import { Roster } from "hubwire/presence";
import { redisBackplane, redisFeedStore } from "hubwire/redis";
import { startBackground } from "./background.ts";
import { Health } from "./health.ts";
import { ChatHub, type ChatMessage } from "./hubs/chat-hub.ts";
import { LiveHub } from "./hubs/live-hub.ts";
import { inspection } from "./inspection.ts";
import { signIn } from "./sign-in.ts";
import { words } from "./words.ts";

const { PORT = "3000", HOST, REDIS_URL, ORIGINS, INSPECTOR, DRAIN_MS = "0", NODE_NAME = hostname() } = process.env;
// A known secret does no harm only because the demo signs in anybody. Keep yours secret.
const { JWT_SECRET = "not a secret: this is the Hubwire demo" } = process.env;

const store = REDIS_URL ? redisFeedStore({ url: REDIS_URL }) : undefined;
const rooms = new Feed<ChatMessage>({ name: "rooms", store });
const inboxes = new Feed<ChatMessage>({ name: "inboxes", store, keep: 100 });
const answers = new Feed<string>({ name: "answers", store, keepMs: 3_600_000 });

const hubs = new HubServer({
  authenticate: jwtBearer({ secret: JWT_SECRET }),
  backplane: REDIS_URL ? redisBackplane({ url: REDIS_URL }) : undefined,
  origins: ORIGINS?.split(","),
  resumeTimeoutMs: 60_000,
});
const online = new Roster<null>(hubs, { name: "online" });
const health = new Health(NODE_NAME, hubs, rooms);
hubs.map("/chat", ChatHub, { create: () => new ChatHub({ rooms, inboxes, online, health }) });
const live = hubs.map("/live", LiveHub, { create: () => new LiveHub(health) });
const stopBackground = startBackground(hubs, live, NODE_NAME);

const app = express();
app.use(hubs.handler);
app.use(inspection(hubs, INSPECTOR === "on"));
app.use(signIn(JWT_SECRET), words(answers));
app.get("/healthz", (_req, res) => res.status(health.isReady ? 200 : 503).json(hubs.stats()));
for (const folder of ["../public", "browser"]) app.use(express.static(fileURLToPath(new URL(folder, import.meta.url))));

const server = hubs.attach(app.listen({ port: Number(PORT), host: HOST }));
server.on("listening", () => console.log(`Hubwire demo: http://localhost:${(server.address() as AddressInfo).port}`));
server.on("error", (error: NodeJS.ErrnoException) => {
  console.error(
    error.code === "EADDRINUSE" ? `Port ${PORT} is in use. Choose another with PORT=<number>.` : error.message,
  );
  process.exit(1);
});

async function shutDown(): Promise<void> {
  stopBackground();
  await hubs.close({ drainMs: Number(DRAIN_MS) });
  // Answers that are being written get some seconds to end.
  await Promise.all([rooms, inboxes, answers].map((feed) => feed.close()));
  await store?.close();
  server.close(() => process.exit());
  // Requests under way get their answers first.
  setTimeout(() => server.closeAllConnections(), 1000).unref();
}

for (const signal of ["SIGTERM", "SIGINT"]) process.once(signal, shutDown);
