export type { AnyHubClass, ClientOf } from "@hubwire/hub-runtime";
export { type HubErrorDetails, hubErrorOf } from "./errors.ts";
export { type FeedState, type FeedStateOptions, feedOf } from "./feed-state.ts";
export { type FeedValueOf, type FollowHandlers, type Following, follow } from "./follow.ts";
export { type KeepOpenHandlers, keepOpen } from "./keep-open.ts";
export type { AnyConnection, ConnectionStatus } from "./lifecycle.ts";
export {
  type Member,
  type RosterHandlers,
  type RosterState,
  type RosterStateOf,
  rosterOf,
  watchRoster,
} from "./roster.ts";
export { statusOf } from "./status.ts";
export { type StayConnectedOptions, stayConnected } from "./stay-connected.ts";
export type { Store } from "./store.ts";
export { submit } from "./submit.ts";
export {
  type ArgumentsOf,
  type HandlerFor,
  type LeadingArgumentsOf,
  type StreamName,
  type TypedConnection,
  typed,
} from "./typed.ts";
export type { ProtocolName, Received } from "./wire.ts";
