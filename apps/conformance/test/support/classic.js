import { Hub, method } from "hubwire";
import { mapClassic } from "hubwire/classic";
import { serve } from "./server.js";
import { TestHub } from "./test-hub.js";

class StaffHub extends Hub {
  static authorize = (user) => user.role === "admin";
  static methods = { secret: method() };
  secret() {
    return this.context.protocol;
  }
}

/** The test hub and one for admins at /signalr, and an echoing PersistentConnection at /echo. */
export async function serveClassic(options) {
  const app = await serve((hubs) => {
    const hub = hubs.map("/hub", TestHub);
    mapClassic(hubs, "/signalr", [hub, hubs.map("/staff", StaffHub)]);
    mapClassic(
      hubs,
      "/echo",
      hubs.mapConnection("/raw", { onData: (connection, bytes) => connection.send(`echo ${bytes}`) }),
    );
    return hub;
  }, options);
  return { ...app, base: `${app.origin}/signalr` };
}
