// A hub over server-sent events and long polling, with requests that belong to any transport mixed in.
import { createParser } from "eventsource-parser";
import fc from "fast-check";
import { hubProtocol, messageStep, rarely, stepsOf } from "./inputs.js";
import { briefly, twist } from "./visitor.js";

export const requestStep = {
  weight: 4,
  arbitrary: fc.record({
    action: fc.constantFrom(
      "poll",
      "poll",
      "poll",
      "post",
      "post",
      "events",
      "socket",
      "negotiate",
      "refresh",
      "delete",
      "hangUp",
    ),
    twist: rarely(twist, 2),
  }),
};

/** The requests of one connection, by action. `check` sees what the server sends on any transport. */
export function actionsOn(visitor, path, query, check) {
  const { site } = visitor;
  return {
    async poll(twist) {
      const answer = await visitor.request("GET", path, query, { twist });
      const isPlainPoll = answer?.status === 200 && !twist?.headers;
      if (isPlainPoll && answer.body.length > 0) site.expect(check, answer.body);
    },
    events(twist) {
      const parser = createParser({ onEvent: ({ data }) => site.expect(check, Buffer.from(data)) });
      const decoder = new TextDecoder();
      const onData = (chunk) => parser.feed(decoder.decode(chunk, { stream: true }));
      return visitor.request("GET", path, query, { headers: { Accept: "text/event-stream" }, onData, twist });
    },
    post: (twist, body) => visitor.request("POST", path, query, { body, twist }),
    socket: (twist) => visitor.webSocket(path, query, check, twist),
    negotiate: (twist) => visitor.request("POST", `${path}/negotiate`, { negotiateVersion: 1 }, { twist }),
    refresh: (twist) => visitor.request("POST", `${path}/refresh`, query, { twist }),
    delete: (twist) => visitor.request("DELETE", path, query, { twist }),
    hangUp: () => visitor.hangUp(),
  };
}

export const script = fc.record({
  kind: fc.constantFrom("events", "text polls", "binary polls"),
  steps: stepsOf(messageStep, requestStep),
  overlaps: fc.boolean(),
});

export async function play({ kind, steps, overlaps }, visitor) {
  const { handshake, encode, check } = hubProtocol(kind === "binary polls");
  const { connectionId, connectionToken } = await visitor.negotiate("POST", "/hub", { negotiateVersion: 1 });
  const actions = actionsOn(visitor, "/hub", { id: connectionToken }, check);
  await (kind === "events" ? briefly(actions.events()) : actions.poll());
  await actions.post(undefined, Buffer.from(handshake));
  for (const step of steps) {
    const done = step.action ? actions[step.action](step.twist) : actions.post(undefined, encode(step, connectionId));
    if (!overlaps) await briefly(done);
  }
  await briefly(actions.poll());
}
