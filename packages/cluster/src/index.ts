export { Cluster } from "./cluster.ts";
export type { Backplane } from "./nodes/backplane.ts";
