import { ANY_USER, type HubMethod, type Schema, StreamParam } from "@hubwire/hub-runtime";
import { coreOf, type HubServer } from "@hubwire/server";
import type { HubContract, JsonSchema, MethodContract } from "./api.ts";

const DRAFT_7 = { target: "draft-07", libraryOptions: { unrepresentable: "any" } };

/** Gives `{}`, which means any value, for a schema that cannot describe itself. */
function describe(schema: Schema, side: "input" | "output"): JsonSchema {
  try {
    const { $schema: _dialect, ...described } = JSON.parse(
      JSON.stringify(schema["~standard"].jsonSchema?.[side]?.(DRAFT_7) ?? {}),
    );
    return described;
  } catch {
    return {};
  }
}

function acceptsUndefined(schema: Schema): boolean {
  try {
    const result = schema["~standard"].validate(undefined);
    if (!(result instanceof Promise)) return !result.issues;
    result.catch(() => {});
    return false;
  } catch {
    return false;
  }
}

/** What a client sends is a schema's input, and what the hub sends is its output. */
function contractOf(method: HubMethod, caller: "client" | "hub"): MethodContract {
  const [sent, returned] = caller === "client" ? (["input", "output"] as const) : (["output", "input"] as const);
  return {
    name: method.name,
    description: method.description,
    streams: method.streams,
    needsUser: method.policies.length > 0,
    hasPolicy: method.policies.some((policy) => policy !== ANY_USER) || method.hostCheck !== undefined,
    params: method.params.map((param) =>
      param instanceof StreamParam
        ? { schema: describe(param.item, sent), isUpload: true, isOptional: false }
        : { schema: describe(param, sent), isUpload: false, isOptional: acceptsUndefined(param) },
    ),
    returns: method.result && describe(method.result, returned),
  };
}

export function contractsOf(hubs: HubServer): HubContract[] {
  const core = coreOf(hubs);
  return core.hubs.map(({ path, hub: { name, settings, destination, methods } }) => ({
    name,
    path,
    prefix: core.prefix,
    transports: [...settings.transports],
    protocols: settings.protocols.map((protocol) => protocol.name),
    needsUser: Boolean(destination.policy),
    hasPolicy: typeof destination.policy === "function" || destination.host?.judge !== undefined,
    methods: methods.all.map((method) => contractOf(method, "client")),
    clientMethods: methods.onClients.map((method) => contractOf(method, "hub")),
  }));
}
