export { type AsyncApiDocument, type AsyncApiInfo, asyncApi } from "./async-api.ts";
export { contractsOf } from "./hubs.ts";
