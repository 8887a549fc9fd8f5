// One node of the chaos run. Its parent says when to send, and hears of its sends, gaps and log.
import { setTimeout as delay } from "node:timers/promises";
import { accessToken, Hub, HubServer } from "hubwire";
import { redisBackplane } from "hubwire/redis";

const SENDS_PER_TICK = 3;
const TICK_MS = 20;
const SENDS_PER_INVITATION = 23;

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
  authenticate: (req) => ({ sub: accessToken(req) }),
  // A client must outlast several freezes of its node in a row.
  clientTimeoutMs: 120_000,
  logger: { debug() {}, info() {}, warn: log, error: log },
});
const { clients, groups } = hubs.map("/hub", ChaosHub);

let isSending = false;
let sending;

/** A send between a join and a removal, and a secret after them. Nothing is awaited, so only order can protect it. */
function sendByInvitation(connectionIds, ...message) {
  for (const id of connectionIds) groups.add(id, name).catch(() => {});
  const sent = clients.group(name).send(...message);
  for (const id of connectionIds) groups.remove(id, name).catch(() => {});
  return Promise.all([sent, clients.group(name).send("secret", `the group of ${name}`)]);
}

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
      const message = ["numbered", round, name, sent];
      // While the backplane is known to be down, a join is refused.
      const invites = sent % SENDS_PER_INVITATION === 0 && hubs.stats().backplane === "up";
      await (invites ? sendByInvitation(connectionIds, ...message) : targets[sent % targets.length].send(...message));
    }
    tell("sent", { round, sent });
  }
}

const orders = {
  start(order) {
    isSending = true;
    sending = sendNumbers(order);
  },
  ban({ round }) {
    const banned = clients.user(`guest-${round}`);
    banned.disconnect().catch(() => {});
    banned.send("secret", `a user that ${name} had disconnected`);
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
