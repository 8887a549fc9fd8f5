// A raw endpoint, over every transport.
import fc from "fast-check";
import { actionsOn, requestStep } from "./http-transports.js";
import { stepsOf } from "./inputs.js";
import { briefly } from "./visitor.js";

/** The endpoint echoes, after a pause for "slow", and throws for "throw". */
export const rawData = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom("", "slow", "a\r\n\ndata: b\r", "</script>\u2028", "x".repeat(3000)) },
  { weight: 6, arbitrary: fc.oneof(fc.uint8Array(), fc.string({ unit: "binary" })) },
  { weight: 1, arbitrary: fc.constantFrom("throw", "x".repeat(20_000)) },
);

export const script = fc.record({
  opening: fc.constantFrom("socket", "events", "poll"),
  steps: stepsOf({ weight: 12, arbitrary: fc.record({ data: rawData, isBinary: fc.boolean() }) }, requestStep),
  overlaps: fc.boolean(),
});

export async function play({ opening, steps, overlaps }, visitor) {
  const { connectionToken } = await visitor.negotiate("POST", "/raw", { negotiateVersion: 1 });
  const actions = actionsOn(visitor, "/raw", { id: connectionToken }, () => {});
  const opened = actions[opening]();
  const socket = await (opening === "events" ? briefly(opened).then(() => undefined) : opened);
  const send = ({ data, isBinary }) =>
    socket ? socket.send(Buffer.from(data), isBinary) : actions.post(undefined, Buffer.from(data));
  for (const step of steps) {
    const done = step.action ? actions[step.action](step.twist) : send(step);
    if (!overlaps) await briefly(done);
  }
  await (socket ? socket.settle() : briefly(actions.poll()));
}
