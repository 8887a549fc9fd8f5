export { type AsyncApiDocument, type AsyncApiInfo, asyncApi } from "./async-api.ts";
export { type InspectorOptions, inspector } from "./inspector.ts";
