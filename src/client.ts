export {
  type FollowHandlers,
  type Following,
  follow,
  type StayConnectedOptions,
  stayConnected,
  type TypedConnection,
  typed,
} from "@hubwire/typed-client";
