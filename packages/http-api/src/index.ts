export { ACTION_FIELDS, Actions, type TargetSpec } from "./actions.ts";
export { type HttpApiOptions, httpApi } from "./http-api.ts";
export { asProblem, Problem, read } from "./problem.ts";
export { authorizerOf, readJson } from "./requests.ts";
