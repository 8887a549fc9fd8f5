import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/** A loopback link that a test can break in the ways that networks do. */
export async function unreliableLink(targetPort) {
  const links = new Set();
  let isSilent = false;
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: targetPort, host: "127.0.0.1", noDelay: true });
    const link = { near, far, isSilent };
    links.add(link);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on("data", (chunk) => link.isSilent || to.write(chunk));
      from.on("error", () => {});
      from.on("close", () => link.isSilent || to.destroySoon());
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const cut = () => {
    for (const { near, far } of links) for (const socket of [near, far]) socket.destroy();
    links.clear();
  };
  onTestFinished(() => {
    server.close();
    cut();
  });
  return {
    port: server.address().port,
    /** Both ends see the connections break. */
    cut,
    /** Bytes vanish, and neither end is told. */
    silence() {
      isSilent = true;
      for (const link of links) link.isSilent = true;
    },
    /** New connections work again; the silenced ones stay dead. */
    heal() {
      isSilent = false;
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
