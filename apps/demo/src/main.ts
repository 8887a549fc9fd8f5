import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import express from "express";
import { HubServer } from "hubwire";
import { redisBackplane } from "hubwire/redis";
import { ChatHub } from "./chat-hub.ts";

const { PORT = "3000", HOST, REDIS_URL, DRAIN_MS = "0" } = process.env;

const hubs = new HubServer({ backplane: REDIS_URL ? redisBackplane({ url: REDIS_URL }) : undefined });
hubs.map("/chat", ChatHub);

const app = express();
app.use(hubs.handler);
app.get("/healthz", (_req, res) => res.json(hubs.stats()));
app.use(express.static(fileURLToPath(new URL("../public", import.meta.url))));
app.use("/lib", express.static(fileURLToPath(new URL("../browser", import.meta.resolve("@microsoft/signalr")))));

const server = hubs.attach(app.listen({ port: Number(PORT), host: HOST }));
server.on("listening", () => console.log(`Hubwire demo: http://localhost:${(server.address() as AddressInfo).port}`));
process.once("SIGTERM", async () => {
  await hubs.close({ drainMs: Number(DRAIN_MS) });
  server.close();
});
