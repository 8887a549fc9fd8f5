export { type HttpApiOptions, httpApi } from "@hubwire/http-api";
