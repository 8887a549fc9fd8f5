export { type AsyncApiDocument, type AsyncApiInfo, asyncApi } from "@hubwire/contract";
export * from "@hubwire/inspector";
