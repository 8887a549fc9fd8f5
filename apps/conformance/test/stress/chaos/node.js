// One node of the chaos run. Its parent says when to send, and hears of its sends, gaps and log.
import { setTimeout as delay } from "node:timers/promises";
import { Hub, HubServer } from "hubwire";
import { redisBackplane } from "hubwire/redis";

const SENDS_PER_TICK = 3;
const TICK_MS = 20;

const { name, redisUrl, repairMs } = JSON.parse(process.argv[2]);
const tell = (kind, body) => process.send({ kind, ...body });
const log = (fields, message) => tell("log", { line: `${message} ${JSON.stringify(fields)}` });

class ChaosHub extends Hub {
  async onConnected() {
    for (const group of ["red", "green"]) await this.groups.add(this.context.connectionId, group);
    await this.clients.caller.send("joined");
  }
}

const hubs = new HubServer({
  backplane: redisBackplane({ url: redisUrl }),
  backplaneRepairMs: repairMs,
  onBackplaneGap: ({ repaired }) => tell("gap", { repaired }),
  authenticate: () => ({ sub: "ann" }),
  // A client must outlast several freezes of its node in a row.
  clientTimeoutMs: 120_000,
  logger: { debug() {}, info() {}, warn: log, error: log },
});
const { clients } = hubs.map("/hub", ChaosHub);

let isSending = false;
let sending;

async function sendNumbers({ round, connectionIds }) {
  const targets = [
    clients.all,
    clients.group("red"),
    clients.clients(connectionIds),
    clients.user("ann"),
    clients.groups(["empty", "green"]),
  ];
  for (let sent = 0; isSending; await delay(TICK_MS)) {
    for (const end = sent + SENDS_PER_TICK; sent < end; sent++) {
      await targets[sent % targets.length].send("numbered", round, name, sent);
    }
    tell("sent", { round, sent });
  }
}

const orders = {
  start(order) {
    isSending = true;
    sending = sendNumbers(order);
  },
  async finish({ round }) {
    isSending = false;
    await sending;
    tell("finished", { round, isUp: hubs.stats().backplane === "up" });
    await clients.all.send("finished", round, name);
  },
};
process.on("message", (order) => orders[order.kind](order));
process.on("disconnect", () => process.exit());
console.log(`listening on ${(await hubs.listen(0, "127.0.0.1")).address().port}`);
