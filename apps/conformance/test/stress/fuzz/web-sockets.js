// A hub over WebSockets, with and without stateful reconnect.
import fc from "fast-check";
import { damage, damaged, hubProtocol, messageStep, rarely, stepsOf } from "./inputs.js";

export const script = fc.record({
  isBinary: fc.boolean(),
  isStateful: fc.boolean(),
  handshakeEdit: rarely(damage),
  steps: stepsOf(messageStep, fc.constantFrom("resume", "wait")),
  endsCleanly: fc.boolean(),
});

export async function play({ isBinary, isStateful, handshakeEdit, steps, endsCleanly }, visitor) {
  const { handshake, encode, check } = hubProtocol(isBinary);
  const query = { negotiateVersion: 1, useStatefulReconnect: isStateful };
  const { connectionId, connectionToken } = await visitor.negotiate("POST", "/hub", query);
  // A damaged handshake may never end, or leave the server without a protocol.
  const open = () => visitor.webSocket("/hub", { id: connectionToken }, handshakeEdit ? () => {} : check);
  let socket = await open();
  socket.send(damaged(handshake, handshakeEdit));
  await socket.settle();
  for (const step of steps) {
    if (!socket.isOpen()) break;
    if (step === "wait") await socket.settle();
    else if (step === "resume") {
      const old = socket;
      socket = await open();
      old.terminate();
    } else socket.send(encode(step, connectionId));
  }
  await socket.settle();
  if (endsCleanly) socket.close();
  await socket.settle();
}
