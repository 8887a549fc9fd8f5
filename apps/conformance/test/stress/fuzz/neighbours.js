// Two connections that name each other, so that group changes, client results and presence cross between nodes.
import fc from "fast-check";
import { hubProtocol, message, OWN_ID, stepsOf } from "./inputs.js";
import { briefly } from "./visitor.js";

const crossing = fc
  .constantFrom(["join", [OWN_ID, "g"]], ["leave", [OWN_ID, "g"]], ["ask", [OWN_ID, "?"]])
  .map(([target, args]) => ({ type: 1, invocationId: target, target, arguments: args }));

export const script = fc.record({
  areBinary: fc.tuple(fc.boolean(), fc.boolean()),
  steps: stepsOf(
    {
      weight: 6,
      arbitrary: fc.record({ speaker: fc.nat(1), message: fc.oneof(crossing, crossing, crossing, message) }),
    },
    fc.record({ presence: fc.constantFrom("list", "count", "disconnect"), speaker: fc.nat(1) }),
  ),
});

async function join(visitor, isBinary) {
  const { handshake, encode, check } = hubProtocol(isBinary);
  const { connectionId, connectionToken } = await visitor.negotiate("POST", "/hub", { negotiateVersion: 1 });
  let socket;
  const answerQuestions = (data) => {
    for (const { type, invocationId } of check(data)) {
      if (type === 1 && invocationId) socket.send(encode({ message: { type: 3, invocationId, result: "yes" } }));
    }
  };
  socket = await visitor.webSocket("/hub", { id: connectionToken }, answerQuestions);
  socket.send(handshake);
  await socket.settle();
  return { connectionId, encode, socket };
}

export async function play({ areBinary, steps }, visitor) {
  const pair = await Promise.all(areBinary.map((isBinary) => join(visitor, isBinary)));
  for (const step of steps) {
    const [{ socket, encode }, { connectionId }] = [pair[step.speaker], pair[1 - step.speaker]];
    if (step.presence) await briefly(visitor.site.onHub((hub) => hub.clients.client(connectionId)[step.presence]()));
    else socket.send(encode(step, connectionId));
    await socket.settle();
  }
}
