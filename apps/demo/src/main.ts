import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import express from "express";
import { HubServer } from "hubwire";
import { ChatHub } from "./chat-hub.ts";

const hubs = new HubServer();
hubs.map("/chat", ChatHub);

const app = express();
app.use(hubs.handler);
app.use(express.static(fileURLToPath(new URL("../public", import.meta.url))));
app.use("/lib", express.static(fileURLToPath(new URL("../browser", import.meta.resolve("@microsoft/signalr")))));

const server = hubs.attach(app.listen(Number(process.env.PORT ?? 3000)));
server.on("listening", () => console.log(`Hubwire demo: http://localhost:${(server.address() as AddressInfo).port}`));
