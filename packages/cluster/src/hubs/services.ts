import type { ClusterNode } from "../nodes/node.ts";
import type { Surveys } from "../nodes/surveys.ts";
import type { IncomingSends } from "../repair/incoming-sends.ts";
import type { OutgoingSends } from "../repair/outgoing-sends.ts";
import type { HubNames } from "./hub-names.ts";
import type { RemotePresence } from "./presence.ts";
import type { RemoteBackpressure } from "./remote-backpressure.ts";

/** What all hubs of a node share. */
export interface ClusterServices {
  readonly node: ClusterNode;
  readonly surveys: Surveys;
  readonly outgoing: OutgoingSends;
  readonly incoming: IncomingSends;
  readonly backpressure: RemoteBackpressure;
  readonly names: HubNames;
  readonly presence: RemotePresence;
}
