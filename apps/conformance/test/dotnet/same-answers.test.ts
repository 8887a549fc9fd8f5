import { accessToken, HubServer, jsonProtocol } from "hubwire";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startAspNet } from "../support/dotnet.js";
import { recordingLogger } from "../support/server.js";
import { TestHub, userOf } from "../support/test-hub.js";
import { differences } from "./answers/differences.js";
import { httpCases } from "./answers/http-cases.js";
import { messageCases } from "./answers/message-cases.js";

const cases = { ...httpCases, ...messageCases };
const listed = differences.flatMap((difference) => difference.cases);
let aspNet;
let hubwire;
let stopAspNet;

// The reference server's endpoints, with its limits and timeouts.
const hubs = new HubServer({
  logger: recordingLogger(),
  authenticate: (req) => userOf(accessToken(req)),
  maxMessageBytes: 32_768,
  disconnectTimeoutMs: 3000,
  statefulReconnect: false,
});
hubs.map("/hub", TestHub, { statefulReconnect: true });
hubs.map("/detailed", TestHub, { name: "Detailed", detailedErrors: true });
hubs.map("/narrow", TestHub, { name: "Narrow", protocols: [jsonProtocol], transports: ["LongPolling"] });
hubs.map("/brief", TestHub, {
  name: "Brief",
  handshakeTimeoutMs: 1000,
  keepAliveMs: 1000,
  pollTimeoutMs: 1000,
  clientTimeoutMs: 2000,
});
hubs.map(
  "/private",
  class Private extends TestHub {
    static authorize = (user) => user.role === "admin";
  },
);

beforeAll(async () => {
  const onDone = (stop) => {
    stopAspNet = stop;
  };
  aspNet = await startAspNet({ onDone });
  hubwire = `http://127.0.0.1:${(await hubs.listen(0, "127.0.0.1")).address().port}`;
});
afterAll(() => Promise.all([stopAspNet(), hubs.close()]));

test("the list of differences names only cases that exist, each once", () => {
  expect(Object.keys(cases).length).toBeGreaterThanOrEqual(150);
  expect(listed.filter((name, index) => !(name in cases) || listed.indexOf(name) !== index)).toEqual([]);
});

test.concurrent.for(Object.keys(cases))("%s", async (name, { expect }) => {
  const [original, ours] = await Promise.all([cases[name](aspNet), cases[name](hubwire)]);
  if (!listed.includes(name)) return expect(ours).toEqual(original);
  expect(ours).not.toEqual(original);
  // Both sides are pinned, so that being on the list does not excuse a new difference.
  expect({ original, ours }).toMatchSnapshot();
});
