// For the typed client, whose declarations must compile with neither Node's types nor zod's.
export type { ClientOf, HubClassLike } from "./hub/client-of.ts";
export type { InputOf, Schema } from "./hub/schema.ts";
