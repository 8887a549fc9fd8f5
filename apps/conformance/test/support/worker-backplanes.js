// Makes the test's process a cluster's primary, and lets it drive the backplanes in its workers.
import cluster from "node:cluster";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { linkWorkers } from "hubwire/workers";

const exec = fileURLToPath(new URL("backplane-worker.js", import.meta.url));

/** Gives a worker with `open()`, which makes a backplane there, and `stop()`. */
export async function forkWorker(serialization = "json") {
  linkWorkers();
  cluster.setupPrimary({ exec, execArgv: [], args: [], serialization });
  const worker = cluster.fork();
  const exited = once(worker, "exit");
  await once(worker, "message");

  const callbacks = [];
  const register = (callback) => callbacks.push(callback) - 1;
  worker.on("message", ({ test }) => test && callbacks[test.id](...test.values));

  // The calls of one tick here are made in one tick there.
  const calls = [];
  const call = (name, method, ...args) =>
    new Promise((resolve, reject) => {
      const id = register(({ result, error }) => (error ? reject(new Error(error)) : resolve(result)));
      if (calls.push({ id, name, method, args }) === 1) queueMicrotask(() => worker.send({ test: calls.splice(0) }));
    });

  function open() {
    const name = crypto.randomUUID();
    const ids = new Map();
    function idOf(listener) {
      const decode = (hex) => listener(Buffer.from(hex, "hex"));
      if (!ids.has(listener)) ids.set(listener, register(decode));
      return ids.get(listener);
    }
    return {
      watch(listener) {
        const id = register((isUp, reason) => listener(isUp, reason ? new Error(reason) : undefined));
        call(name, "watch", id);
      },
      publish: (channel, payload) => call(name, "publish", channel, Buffer.from(payload).toString("hex")),
      subscribe: (channel, listener) => call(name, "subscribe", channel, idOf(listener)),
      unsubscribe: (channel, listener) => void call(name, "unsubscribe", channel, idOf(listener)),
      close: () => call(name, "close"),
      closeAndExit: () => void call(name, "exit"),
    };
  }

  function stop() {
    worker.process.kill("SIGKILL");
    return exited;
  }
  return Object.assign(worker, { open, stop, exited });
}
