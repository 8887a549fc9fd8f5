import type { HubSettings } from "@hubwire/hub-runtime";

/** The options of a server that concern its cluster. */
export interface ClusterSettings extends Pick<HubSettings, "logger" | "sendTimeoutMs"> {
  readonly maxBackplaneQueueBytes: number;
  readonly backplaneRepairMs: number;
}
