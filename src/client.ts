export { type FollowHandlers, type Following, follow, type TypedConnection, typed } from "@hubwire/typed-client";
