import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/** A loopback link that a test can break in the ways that networks do. `delayMs` applies each way. */
export async function unreliableLink(targetPort, { onDone = onTestFinished, delayMs } = {}) {
  const links = new Set();
  let isSilent = false;
  let isBlocked = false;
  let trap;
  const server = createServer({ noDelay: true }, (near) => {
    if (isBlocked) return near.destroy();
    const far = connect({ port: targetPort, host: "127.0.0.1", noDelay: true });
    const link = { near, far, isSilent };
    links.add(link);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on("data", (chunk) => {
        if (trap?.pattern.test(chunk.toString("latin1"))) trap.spring();
        else if (link.isSilent) return;
        else if (delayMs) setTimeout(() => to.write(chunk), delayMs);
        else to.write(chunk);
      });
      from.on("error", () => {});
      from.on("close", () => link.isSilent || to.destroySoon());
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const cut = () => {
    for (const { near, far } of links) for (const socket of [near, far]) socket.destroy();
    links.clear();
  };
  onDone(() => {
    server.close();
    cut();
  });
  return {
    port: server.address().port,
    /** Both ends see the connections break. */
    cut,
    /** Cuts in place of passing on the next bytes that match, in either direction. */
    async cutAt(pattern) {
      await new Promise((spring) => {
        trap = { pattern, spring };
      });
      trap = undefined;
      cut();
    },
    /** A cut that lasts until `heal`: new connections break at once too. */
    block() {
      isBlocked = true;
      cut();
    },
    /** Bytes vanish, and neither end is told. */
    silence() {
      isSilent = true;
      for (const link of links) link.isSilent = true;
    },
    /** New connections work again; the silenced ones stay dead. */
    heal() {
      isSilent = false;
      isBlocked = false;
    },
    /** Only the near end sees the break. */
    cutNearEnd() {
      for (const link of links) {
        link.isSilent = true;
        link.near.destroy();
      }
    },
  };
}

/** A load balancer that gives each new TCP connection to the next of `ports`, which a test may change. */
export async function roundRobin(ports) {
  const sockets = new Set();
  let count = 0;
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: ports[count++ % ports.length], host: "127.0.0.1", noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on("error", () => {}).pipe(to);
      from.on("close", () => sockets.delete(from) && to.destroySoon());
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
