import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Cluster, Redis } from "ioredis";
import { afterAll, beforeAll } from "vitest";
import { loopbackCertificate } from "./certificate.js";
import { range } from "./inbox.js";
import { freePort, tempFolder } from "./processes.js";
import { startRedis } from "./redis.js";

/** Each starts real servers, and gives the options that lead to them. */
export const DEPLOYMENTS = {
  async "a password in the URL"(onDone) {
    const { port } = await startRedis({ config: ["requirepass s3cret"], onDone });
    return { url: `redis://:s3cret@127.0.0.1:${port}` };
  },
  async TLS(onDone) {
    const { key, cert } = await loopbackCertificate();
    const [keyFile, certFile] = ["key.pem", "cert.pem"].map((name) => join(tempFolder(onDone), name));
    writeFileSync(keyFile, key);
    writeFileSync(certFile, cert);
    const config = (port) => [
      "port 0",
      `tls-port ${port}`,
      `tls-key-file ${keyFile}`,
      `tls-cert-file ${certFile}`,
      "tls-auth-clients no",
    ];
    const { port } = await startRedis({ config, onDone });
    return { client: new Redis({ host: "127.0.0.1", port, tls: { ca: cert }, lazyConnect: true }) };
  },
  async Sentinel(onDone) {
    const master = await startRedis({ onDone });
    const { port } = await startRedis({
      config: [`sentinel monitor main 127.0.0.1 ${master.port} 1`],
      args: ["--sentinel"],
      onDone,
    });
    return { client: new Redis({ sentinels: [{ host: "127.0.0.1", port }], name: "main", lazyConnect: true }) };
  },
  async Cluster(onDone) {
    const busPorts = [await freePort(), await freePort(), await freePort()];
    const nodes = await Promise.all(
      busPorts.map((bus) => startRedis({ config: ["cluster-enabled yes", `cluster-port ${bus}`], onDone })),
    );
    for (const [index, node] of nodes.entries()) {
      await node.command("CLUSTER", "ADDSLOTSRANGE", index * 5462, Math.min(16383, index * 5462 + 5461));
      for (const other of range(index))
        await node.command("CLUSTER", "MEET", "127.0.0.1", nodes[other].port, busPorts[other]);
    }
    for (const node of nodes) {
      for (let info = ""; !info.includes("cluster_state:ok"); ) {
        await new Promise((resolve) => setTimeout(resolve, 100));
        info = `${await node.command("CLUSTER", "INFO")}`;
      }
    }
    return { client: new Cluster([{ host: "127.0.0.1", port: nodes[0].port }], { lazyConnect: true }) };
  },
};

/** One deployment for the calling suite. The object that it returns holds the options once the tests run. */
export function useDeployment(name) {
  const [options, cleanUps] = [{}, []];
  beforeAll(async () => {
    Object.assign(options, await DEPLOYMENTS[name]((cleanUp) => cleanUps.unshift(cleanUp)));
  });
  afterAll(async () => {
    for (const cleanUp of cleanUps) await cleanUp();
  });
  return options;
}
