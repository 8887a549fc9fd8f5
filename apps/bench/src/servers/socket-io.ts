import { createRequire } from "node:module";
import { createAdapter } from "@socket.io/redis-adapter";
import { Redis } from "ioredis";
import { Server } from "socket.io";
import { announce, createWebServer } from "./serve.ts";

const { REDIS_PORT, PROTOCOL, COMPRESSION } = process.env;
const server = createWebServer();
const io = new Server(server, {
  serveClient: false,
  httpCompression: false,
  // As in Hubwire. With context takeover, ws would ignore the threshold and compress even the smallest frames.
  ...(COMPRESSION && { perMessageDeflate: { threshold: 1024, serverNoContextTakeover: true } }),
  ...(PROTOCOL === "messagepack" && { parser: createRequire(import.meta.url)("socket.io-msgpack-parser") }),
});
if (REDIS_PORT)
  io.adapter(createAdapter(new Redis(Number(REDIS_PORT), "127.0.0.1"), new Redis(Number(REDIS_PORT), "127.0.0.1")));

// Socket.IO's advice on memory: let go of the request that opened the connection.
io.engine.on("connection", (raw) => {
  raw.request = null;
});

io.on("connection", (socket) => {
  socket.on("echo", (note: unknown, answer: (note: unknown) => void) => answer(note));
  socket.on("join", (groups: string[], answer: () => void) => {
    socket.join(groups);
    answer();
  });
  socket.on("share", (rows: unknown) => io.to("g0").emit("rows", rows));
  socket.on("fire", (first: number, groups: number, burst: number, note: unknown) => {
    for (let group = first; group < first + groups; group++) {
      for (let n = 0; n < burst; n++) io.to(`g${group}`).emit("note", note);
    }
  });
});
announce(server);
