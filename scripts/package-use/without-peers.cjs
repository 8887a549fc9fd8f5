// Before any optional peer is installed, each import path loads, or else lacks only a declared peer.
const assert = require("node:assert");
const { writeFileSync } = require("node:fs");
const { paths, peers } = require("./plan.json");

// These promise to need no peer.
for (const path of ["", "/classic", "/feeds", "/http-api", "/jwt", "/redis", "/sse"]) require(`hubwire${path}`);

for (const path of paths) {
  try {
    require(path);
  } catch (error) {
    const isPeer = peers.some((peer) => error.message.includes(peer));
    assert.ok(isPeer, error);
  }
}

// The command needs no peer either. This is its input.
const { Hub, HubServer } = require("hubwire");
const hubs = new HubServer();
hubs.map("/hub", class ChatHub extends Hub {});
writeFileSync("hubs.json", JSON.stringify(require("hubwire/inspector").asyncApi(hubs)));
