export type { HubClassLike } from "@hubwire/hub-runtime/client-types";
export { type HubErrorDetails, hubErrorOf } from "./errors.ts";
export { type FeedState, type FeedStateOptions, feedOf } from "./feed-state.ts";
export {
  type FeedOutcome,
  type FeedValueOf,
  type FollowHandlers,
  type Following,
  follow,
  type KnownName,
} from "./follow.ts";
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
  type AnswerOf,
  type ArgumentsOf,
  type CallName,
  type ClientMethodsOf,
  type GeneratedHub,
  type HandlerFor,
  type HubMark,
  type HubType,
  type LeadingArgumentsOf,
  type StreamItemOf,
  type StreamName,
  type TypedConnection,
  typed,
} from "./typed.ts";
export type { ProtocolName, Received } from "./wire.ts";
