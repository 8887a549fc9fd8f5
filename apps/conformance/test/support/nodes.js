import { expect } from "vitest";
import { createNodes, serveOn } from "./server.js";

/** Nodes that each have an address of their own, so that a test chooses where a request lands. */
export async function separateNodes(count, redis, options) {
  const nodes = await Promise.all(createNodes(count, options, redis).map((hubs) => serveOn([hubs])));
  nodes.until = async (backplane) => {
    for (const { hubs } of nodes) await expect.poll(() => hubs.stats().backplane).toBe(backplane);
  };
  return nodes;
}
