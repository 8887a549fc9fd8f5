import { ANY_USER, type HubMethod, StreamParam } from "@hubwire/hub-runtime";
import { coreOf, type HubServer } from "@hubwire/server";
import type { HubContract, MethodContract } from "./contracts.ts";
import { describe, mayBeUndefined } from "./describe.ts";
import { parameterNames } from "./parameter-names.ts";

function contractOf(method: HubMethod, caller: "client" | "hub"): MethodContract {
  const [sent, returned] = caller === "client" ? (["input", "output"] as const) : (["output", "input"] as const);
  const names = parameterNames(method);
  return {
    name: method.name,
    description: method.description,
    streams: method.streams,
    needsUser: method.policies.length > 0,
    hasPolicy: method.policies.some((policy) => policy !== ANY_USER) || method.hostCheck !== undefined,
    params: method.params.map((param, index) => {
      const isUpload = param instanceof StreamParam;
      const schema = isUpload ? param.item : param;
      const isLoose = mayBeUndefined(schema, sent);
      const name = names[index] as string;
      return {
        name,
        schema: describe(schema, sent),
        isUpload,
        isOptional: isLoose && !isUpload,
        mayBeUndefined: isLoose,
      };
    }),
    returns: method.result && describe(method.result, returned),
    mayReturnUndefined: method.result !== undefined && mayBeUndefined(method.result, returned),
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
    pascalCaseForDotNet: settings.pascalCaseForDotNet,
    needsUser: Boolean(destination.policy),
    hasPolicy: typeof destination.policy === "function" || destination.host?.judge !== undefined,
    methods: methods.all.map((method) => contractOf(method, "client")),
    clientMethods: methods.onClients.map((method) => contractOf(method, "hub")),
  }));
}
