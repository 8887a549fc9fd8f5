const { paths, zods } = require("./plan.json");
const callHub = require("./use.cjs");

test.each(paths)("%s loads", (path) => expect(Object.keys(require(path))).not.toEqual([]));
test.each(zods)("a signed-in client calls a hub whose schemas come from %s", (zod) => callHub(zod), 60_000);

test("stayConnected starts, although Jest can run no import()", async () => {
  const { HubConnectionBuilder } = require("@microsoft/signalr");
  const { Hub, HubServer } = require("hubwire");
  const { stayConnected } = require("hubwire/client");
  const hubs = new HubServer();
  hubs.map("/hub", class QuietHub extends Hub {});
  const url = `http://127.0.0.1:${(await hubs.listen(0, "127.0.0.1")).address().port}/hub`;
  const connection = stayConnected(new HubConnectionBuilder().configureLogging("none"), url, { transport: 1 }).build();
  await connection.start();
  expect(connection.state).toBe("Connected");
  await connection.stop();
  await hubs.close();
}, 60_000);
