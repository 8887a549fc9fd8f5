import type { HubSettings } from "@hubwire/hub-runtime";
import type { Registry } from "@hubwire/hub-runtime/delivery";
import type { Mesh } from "@hubwire/mesh";
import type { HubNames } from "./hub-names.ts";
import type { Surveys } from "./surveys.ts";

/** One hub on one node, as the parts of its traffic with other nodes see it. */
export interface SharedHub {
  readonly hub: string;
  readonly settings: HubSettings;
  readonly registry: Registry;
  readonly mesh: Mesh;
  readonly surveys: Surveys;
  readonly names: HubNames;
}
