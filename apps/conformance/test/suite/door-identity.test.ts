import { expect } from "vitest";
import {
  expectLaterRequestsRefused,
  expectRefusal,
  expectUnharmed,
  expiringIn,
  serveDoor,
  withShortTime,
} from "../support/door.js";
import { UNKNOWN_TOKEN } from "../support/door-peers.js";
import { guard } from "../support/door-ways.js";

const isAdmin = async (user) => user.role === "admin";
const FOREIGN = "https://other.example";
const withUnknownToken = (app) => Object.assign(app.peer(), { token: UNKNOWN_TOKEN });

guard("a policy refuses nobody with 401 and the wrong user with 403, before any hook", [], async (way) => {
  const app = await serveDoor(way, { authorize: isAdmin });
  await expectRefusal(way, app.peer().enter(), 401);
  await expectRefusal(way, app.peer("eve").enter(), 403);
  expect([app.events, app.total("connections"), app.total("negotiations")]).toEqual([[], 0, 0]);
  await app.join("ann:admin");
  expect(app.seen("connected")).toMatchObject([{ userId: "ann" }]);
});

guard("a policy that throws, rejects or gives anything but true refuses", [], async (way) => {
  const verdicts = {
    throws() {
      throw new Error("secret");
    },
    rejects: () => Promise.reject(new Error("secret")),
    truthy: () => "yes",
  };
  const app = await serveDoor(way, { authorize: (user) => verdicts[user.sub]() });
  for (const name of Object.keys(verdicts)) await expectRefusal(way, app.peer(name).enter(), 403);
  expect(app.events).toEqual([]);
  expect(app.logger.loud().map(({ err }) => err?.message)).toEqual(["secret", "secret"]);
});

guard("an authenticate that throws refuses with 401", ["http"], async (way) => {
  const app = await serveDoor(way, { authenticate: () => Promise.reject(new Error("secret")) });
  await expectRefusal(way, app.peer("ann").enter(), 401);
  expect(app.events).toEqual([]);
});

guard("a method's policy fails the call, and the connection lives", ["hub"], async (way) => {
  const app = await serveDoor(way);
  const [ann, bob] = [await app.join("ann"), await app.join("bob:admin")];
  await expect(ann.call("adminOnly")).rejects.toThrow(/authorized/i);
  expect(await bob.call("adminOnly")).toBe("welcome");
  await expectUnharmed(app, ann);
});

guard("the policy is checked again on every later request", ["negotiation"], async (way) => {
  const app = await serveDoor(way, { authorize: isAdmin });
  const waiting = await app.peer("ann:admin").negotiate();
  await expectRefusal(way, waiting.open({ token: "ann" }), 403);
  const ann = await app.join("ann:admin");
  await expectLaterRequestsRefused(ann, { token: "ann" }, 403);
  await expectUnharmed(app, ann);
});

guard("a request with an unknown token must pass the policy too", ["negotiation"], async (way) => {
  const app = await serveDoor(way, { authorize: isAdmin });
  await expectLaterRequestsRefused(withUnknownToken(app), {}, 401);
  await expectLaterRequestsRefused(withUnknownToken(app), { token: "eve" }, 403);
  expect([app.events, app.total("connections")]).toEqual([[], 0]);
});

guard("ping passes the policy and the origin check", ["classic"], async (way) => {
  const peer = (await serveDoor(way, { authorize: isAdmin })).peer();
  await expectRefusal(way, peer.ping({}), 401);
  await expectRefusal(way, peer.ping({ token: "eve" }), 403);
  await expectRefusal(way, peer.ping({ token: "ann:admin:1" }), 401);
  await expectRefusal(way, peer.ping({ token: "ann:admin", origin: FOREIGN }), 403, "origins");
  expect(await peer.ping({ token: "ann:admin" })).toContain("pong");
});

guard("another user cannot claim a negotiation, which still serves its owner", ["negotiation"], async (way) => {
  const app = await serveDoor(way);
  const ann = await app.peer("ann").negotiate();
  // In a cluster, once on each node.
  for (const _ of app.nodes) await expectRefusal(way, ann.open({ token: "eve" }), 403);
  await ann.open();
  await ann.greet();
  await ann.call("echo", 1);
  expect(app.seen("connected")).toMatchObject([{ userId: "ann", id: ann.id }]);
});

guard("another user's requests get 403, and harm nothing", ["negotiation"], async (way) => {
  const app = await serveDoor(way);
  const [ann, nobody] = [await app.join("ann"), await app.join()];
  for (const peer of [ann, nobody]) {
    await expectLaterRequestsRefused(peer, { token: "eve" }, 403);
    await expectUnharmed(app, peer);
  }
});

guard("nobody's requests on a user's connection are refused, and harm nothing", ["negotiation"], async (way) => {
  const app = await serveDoor(way);
  const ann = await app.join("ann");
  // ASP.NET SignalR 2.x answers any change of identity with 403.
  await expectLaterRequestsRefused(ann, {}, way.isClassic ? 403 : 401);
  await expectUnharmed(app, ann);
});

guard("another user cannot resume a connection that lost its transport", ["comeback"], async (way) => {
  const app = await serveDoor(way);
  const ann = await app.join("ann");
  ann.cut();
  await expectLaterRequestsRefused(ann, { token: "eve" }, 403);
  expect([app.seen("disconnected"), app.total("connections")]).toEqual([[], 1]);
  await ann.leave();
  await app.close();
});

guard("an expired user is refused, before any hook", [], async (way) => {
  const app = await serveDoor(way);
  await expectRefusal(way, app.peer(expiringIn(-1000)).enter(), 401);
  expect(app.events).toEqual([]);
});

guard("an expired token is refused on every later request", ["negotiation"], async (way) => {
  const app = await serveDoor(way);
  const [ann, expired] = [await app.join("ann"), { token: expiringIn(-1000) }];
  await expectLaterRequestsRefused(ann, expired, 401);
  await expectLaterRequestsRefused(withUnknownToken(app), expired, 401);
  await expectUnharmed(app, ann);
});

guard("a connection closes when its user expires, unless closeOnTokenExpiry is false", [], async (way) => {
  const lenient = await serveDoor(way, { closeOnTokenExpiry: false, keepAliveMs: 100 });
  const stays = await lenient.join(expiringIn(-1000));
  const strict = await serveDoor(way, { keepAliveMs: 100 });
  const goes = await withShortTime((ms) => strict.join(expiringIn(ms)));
  await Promise.all([strict.sees("disconnected", goes), goes.ended]);
  expect(Date.now()).toBeGreaterThanOrEqual(Number(goes.visitor.token.split(":")[2]));
  await expectUnharmed(lenient, stays);
});

guard("a foreign origin is refused, and a listed one and the server's own pass", ["http"], async (way) => {
  const app = await serveDoor(way, { origins: ["https://app.example"] });
  await expectRefusal(way, app.peer({ origin: FOREIGN }).enter(), 403, "origins");
  expect(app.events).toEqual([]);
  for (const origin of ["https://app.example", app.origin]) await app.join({ origin });
});

guard("a foreign origin is refused on every later request, whatever its token", ["negotiation"], async (way) => {
  const app = await serveDoor(way);
  const [ann, foreign] = [await app.join("ann"), { token: "ann", origin: FOREIGN }];
  await expectLaterRequestsRefused(ann, foreign, 403);
  await expectLaterRequestsRefused(withUnknownToken(app), foreign, 403);
  await expectUnharmed(app, ann);
});

guard("the negotiate option's refusal cannot be bypassed", ["http"], async (way) => {
  const app = await serveDoor(way, { negotiate: () => ({ error: "Not today." }) });
  await expect(app.peer().enter()).rejects.toThrow(way.skipsNegotiation ? "needs negotiation" : "Not today.");
  expect(app.events).toEqual([]);
});

guard("a transport that the transports option leaves out is refused", ["http"], async (way) => {
  const transports = ["WebSockets", "ServerSentEvents", "LongPolling"].filter((name) => name !== way.transport);
  const app = await serveDoor(way, { transports, disconnectTimeoutMs: 300 });
  await expect(app.peer().enter()).rejects.toThrow(/^40[04] /);
  expect(app.events).toEqual([]);
});
