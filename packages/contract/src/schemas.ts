// For the generator, which must not load the server.
export { cleanSchema, type JsonSchema, NAMED_REF } from "./json-schema.ts";
