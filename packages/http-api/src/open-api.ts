import * as z from "zod";
import { MAX_BODY_BYTES } from "./requests.ts";
import { ROUTES, type Route } from "./routes.ts";

const PROBLEM = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  code: z.union([z.string(), z.number()]).optional(),
});

const FAILURES = {
  400: "The body is not valid.",
  403: "The server's authorize refused the request, or it has an Origin.",
  404: "No hub or feed has that name.",
  409: "A limit is reached, or the topic has ended.",
  413: `The body is larger than ${MAX_BODY_BYTES} bytes.`,
  415: "The body is not application/json.",
  503: "The backplane or the store is down. The detail says whether the request may still take effect.",
  default: "It failed, and may have been done in part.",
};

function schemaOf(schema: z.ZodType): object {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, { io: "input" });
  return described;
}

function operationOf({ path, summary, body, answer }: Route, names: Record<string, string[]>): object {
  const parameter = /\{(\w+)\}/.exec(path)?.[1];
  const asJson = (schema: z.ZodType): object => ({ "application/json": { schema: schemaOf(schema) } });
  const asProblem = { "application/problem+json": { schema: { $ref: "#/components/schemas/Problem" } } };
  const examples = parameter && names[parameter];
  return {
    operationId: path.slice(path.lastIndexOf("/") + 1),
    summary,
    parameters: parameter && [{ name: parameter, in: "path", required: true, schema: { type: "string", examples } }],
    requestBody: { required: true, content: asJson(body) },
    responses: {
      ...(answer
        ? { 200: { description: "Done.", content: asJson(answer) } }
        : { 202: { description: "Accepted.", content: asJson(z.object({})) } }),
      ...Object.fromEntries(
        Object.entries(FAILURES).map(([status, description]) => [status, { description, content: asProblem }]),
      ),
    },
  };
}

/** `names` has those of the hubs and of the feeds. */
export function openApi(names: { hub: string[]; feed: string[] }): object {
  return {
    openapi: "3.1.0",
    info: { title: "Hubwire's HTTP API", version: "1" },
    // Relative to this document, wherever the application has mounted it.
    servers: [{ url: "." }],
    paths: Object.fromEntries(ROUTES.map((route) => [route.path, { post: operationOf(route, names) }])),
    components: { schemas: { Problem: schemaOf(PROBLEM) } },
  };
}
