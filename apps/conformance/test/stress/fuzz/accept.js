// A hub over a plain TCP socket, with messages split at any byte.
import { once } from "node:events";
import { connect } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import fc from "fast-check";
import { damage, damaged, hubProtocol, messageStep, rarely, stepsOf } from "./inputs.js";
import { briefly } from "./visitor.js";

export const script = fc.record({
  isBinary: fc.boolean(),
  handshakeEdit: rarely(damage, 10),
  steps: stepsOf(messageStep),
  chunkBytes: fc.integer({ min: 7, max: 2000 }),
  ending: fc.constantFrom("end", "end", "destroy", "resetAndDestroy"),
});

export async function play({ isBinary, handshakeEdit, steps, chunkBytes, ending }, { site }) {
  const { handshake, encode, check } = hubProtocol(isBinary);
  const bytes = Buffer.concat([damaged(handshake, handshakeEdit), ...steps.map((step) => encode(step, "unknown"))]);
  const socket = connect({ host: "127.0.0.1", port: site.tcpPort, noDelay: true }).on("error", () => {});
  const received = [];
  socket.on("data", (chunk) => received.push(chunk));
  // Only a stream that the server has ended is sure to stop at the end of a message.
  socket.on("end", () => handshakeEdit || site.expect(check, Buffer.concat(received)));
  const closed = new Promise((resolve) => socket.on("close", resolve));
  await once(socket, "connect");
  for (let at = 0; at < bytes.length && socket.writable; at += chunkBytes) {
    socket.write(bytes.subarray(at, at + chunkBytes));
    await nextTurn();
  }
  if (socket.writable) socket[ending]();
  await briefly(closed);
  socket.destroy();
}
