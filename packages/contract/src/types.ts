// For the inspector's page, which is compiled without the types of Node.
export type { HubContract, MethodContract } from "./contracts.ts";
export type { JsonSchema } from "./json-schema.ts";
