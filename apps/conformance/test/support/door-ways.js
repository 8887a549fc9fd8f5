// The table of the ways in. In the cluster topology each is also the relayed way in.
import { describe, test } from "vitest";
import { ClassicPeer, ModernPeer, StreamPeer } from "./door-peers.js";
import { SLOW } from "./tags.js";

const TRANSPORTS = ["WebSockets", "ServerSentEvents", "LongPolling"];

/** What a guard may need, and for each way in that lacks it, why. A way in that is not named here has it. */
const GAPS = {
  http: [[({ transport }) => transport === "Stream", "The host hands over a stream, so there is no request."]],
  negotiation: [
    [({ transport }) => transport === "Stream", "A stream has no negotiation, and no token for later requests."],
    [({ skipsNegotiation }) => skipsNegotiation, "One request opens the socket, and no token names it later."],
  ],
  hub: [[({ isRaw }) => isRaw, "A raw endpoint has no calls, groups or `clients`."]],
  handshake: [
    [({ isRaw }) => isRaw, "A raw endpoint has no hub protocol."],
    [({ isClassic }) => isClassic, "The classic protocol has no handshake, ping message, upload or client result."],
  ],
  messages: [[({ isRaw, isClassic }) => isRaw && !isClassic, "A raw endpoint's input is a stream of bytes."]],
  frames: [[({ transport }) => transport !== "WebSockets", "Only a WebSocket has frames and pongs."]],
  polls: [[({ transport }) => transport !== "LongPolling", "The transport lasts, so there are no polls."]],
  lastingTransport: [
    [({ transport }) => transport === "LongPolling", "Polls are the sign of life: disconnectTimeoutMs applies."],
  ],
  comeback: [
    [
      ({ isClassic, isStateful, transport }) => !isClassic && !isStateful && transport !== "LongPolling",
      "The connection ends with its transport.",
    ],
  ],
  orderedInput: [
    [
      ({ isClassic, transport }) => isClassic && transport !== "WebSockets",
      "Each call is a request of its own, which may overtake others and is refused alone.",
    ],
  ],
  refresh: [
    [({ isClassic }) => isClassic, "The classic protocol has no refresh. Its later requests renew the claims."],
  ],
  classic: [[({ isClassic }) => !isClassic, "Only classic paths have ping, and several hubs on one connection."]],
};

function way(name, Peer, traits) {
  const has = (need) => !GAPS[need].some(([lacks]) => lacks(traits));
  return { name, Peer, has, ...traits };
}

const onEachTransport = (name, Peer, traits) =>
  TRANSPORTS.map((transport) => way(`${name}, ${transport}`, Peer, { transport, ...traits }));

export const WAYS = [
  ...onEachTransport("hub", ModernPeer),
  way("hub, no negotiation", ModernPeer, { transport: "WebSockets", skipsNegotiation: true }),
  way("hub, stateful", ModernPeer, { transport: "WebSockets", isStateful: true }),
  way("accept", StreamPeer, { transport: "Stream" }),
  ...onEachTransport("classic hub", ClassicPeer, { isClassic: true, lists: ["doorhub"] }),
  ...onEachTransport("classic with no hub listed", ClassicPeer, { isClassic: true, lists: [] }),
  ...onEachTransport("PersistentConnection", ClassicPeer, { isClassic: true, isRaw: true, lists: [] }),
  ...onEachTransport("raw", ModernPeer, { isRaw: true }),
  way("raw, no negotiation", ModernPeer, { transport: "WebSockets", isRaw: true, skipsNegotiation: true }),
];

export const wayNamed = (name) => WAYS.find((known) => known.name === name);

/** `pnpm test` tries each guard on these alone: each transport, and each kind of endpoint. */
const QUICK_WAYS = [
  "hub, stateful",
  "hub, LongPolling",
  "classic hub, ServerSentEvents",
  "raw, WebSockets",
  "accept",
].map(wayNamed);

/** Runs one guard's test on every way in, but for those that `GAPS` excuses from one of its `needs`. */
export function guard(title, needs, run) {
  const ways = WAYS.filter((each) => needs.every(each.has));
  if (!ways.some((each) => QUICK_WAYS.includes(each))) throw new Error(`No quick way in has what "${title}" needs.`);
  describe(title, { tags: ["matrix"] }, () => {
    for (const each of ways) test(each.name, QUICK_WAYS.includes(each) ? {} : SLOW, () => run(each));
  });
}
