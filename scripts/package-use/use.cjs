// Uses the installed package through `require`. Node runs this on the ES modules, and Jest on the CommonJS copy.
const assert = require("node:assert");
const { createHmac } = require("node:crypto");
const { HubConnectionBuilder, LogLevel } = require("@microsoft/signalr");
const { Hub, HubServer, method } = require("hubwire");
const { jwtBearer } = require("hubwire/jwt");

const secret = "a secret that is long enough for HS256";

function tokenFor(sub) {
  const parts = [{ alg: "HS256" }, { sub, exp: Math.floor(Date.now() / 1000) + 600 }];
  const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
  return `${signed}.${createHmac("sha256", secret).update(signed).digest("base64url")}`;
}

module.exports = async function callHub(zod) {
  const { z } = require(zod);
  class SumHub extends Hub {
    static methods = { sum: method(z.object({ numbers: z.array(z.number()) })) };
    sum({ numbers }) {
      return `${this.context.userId}: ${numbers.reduce((total, number) => total + number)}`;
    }
  }
  const hubs = new HubServer({ authenticate: jwtBearer({ secret }) });
  hubs.map("/hub", SumHub);
  const { port } = (await hubs.listen(0, "127.0.0.1")).address();
  const client = new HubConnectionBuilder()
    .withUrl(`http://127.0.0.1:${port}/hub`, { accessTokenFactory: () => tokenFor("ann") })
    .configureLogging(LogLevel.Error)
    .build();
  try {
    await client.start();
    // A long array is checked in batches, which takes the schema apart.
    const numbers = new Array(1000).fill(2);
    assert.equal(await client.invoke("sum", { numbers }), "ann: 2000");
    await assert.rejects(client.invoke("sum", { numbers: [...numbers, "2"] }), /numbers/);
  } finally {
    await client.stop();
    await hubs.close();
  }
};
