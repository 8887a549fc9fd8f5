export { type TypedConnection, typed } from "@hubwire/typed-client";
