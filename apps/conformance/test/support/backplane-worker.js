// A cluster worker that holds real backplanes, and uses them as its primary says. See worker-backplanes.js.
import { workerBackplane } from "hubwire/workers";

const backplanes = new Map();
const listeners = new Map();
const tell = (id, ...values) => process.send({ test: { id, values } });

function listenerFor(id) {
  if (!listeners.has(id)) listeners.set(id, (payload) => tell(id, payload.toString("hex")));
  return listeners.get(id);
}

const methods = {
  watch: (backplane, id) => void backplane.watch((isUp, cause) => tell(id, isUp, cause?.message)),
  subscribe: (backplane, channel, id) => backplane.subscribe(channel, listenerFor(id)),
  unsubscribe: (backplane, channel, id) => backplane.unsubscribe(channel, listenerFor(id)),
  close: (backplane) => backplane.close(),
  publish(backplane, channel, hex) {
    const payload = Buffer.from(hex, "hex");
    const receivers = backplane.publish(channel, payload);
    // A caller may use its buffer again at once.
    payload.fill(0);
    return receivers;
  },
  exit: (backplane) => backplane.close().then(() => process.exit()),
};

process.on("message", (message) => {
  for (const { id, name, method, args } of message?.test ?? []) {
    if (!backplanes.has(name)) backplanes.set(name, workerBackplane());
    Promise.resolve(methods[method](backplanes.get(name), ...args)).then(
      (result) => tell(id, { result }),
      (error) => tell(id, { error: error.message }),
    );
  }
});
process.send("ready");
