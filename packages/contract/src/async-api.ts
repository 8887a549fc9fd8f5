import { MessageType } from "@hubwire/hub-protocol";
import type { HubServer } from "@hubwire/server";
import { Catalog, freeKey } from "./catalog.ts";
import type { HubContract, MethodContract } from "./contracts.ts";
import { orUndefined, type Side } from "./describe.ts";
import { contractsOf } from "./hubs.ts";
import type { JsonSchema } from "./json-schema.ts";

/** The `info` of an AsyncAPI document. Further fields of the specification pass through. */
export interface AsyncApiInfo {
  /** Default: "Hubs". */
  title?: string;
  /** Default: "1.0.0". */
  version?: string;
  description?: string;
  [field: string]: unknown;
}

type Section = Record<string, object>;

/** An AsyncAPI 3 document, as plain JSON data. */
export interface AsyncApiDocument {
  asyncapi: string;
  info: AsyncApiInfo;
  defaultContentType: string;
  channels: Record<string, object>;
  operations: Record<string, object>;
  components: { schemas: Record<string, object>; securitySchemes: Record<string, object> };
}

const STRING = { type: "string" };
const PARAMETER = /[:*](\w+)/g;

function message(type: number, fields: Section, required: string[]): object {
  const properties = { type: { type: "integer", const: type }, invocationId: STRING, ...fields };
  return { payload: { type: "object", properties, required: ["type", ...required] } };
}

function titled(title: string, schema: JsonSchema): JsonSchema {
  return schema.$ref || schema.title ? { title, allOf: [schema] } : { title, ...schema };
}

/** Writes one hub's channel and operations into the document. */
class HubWriter {
  private readonly key: string;
  private readonly messages: Section = {};

  constructor(
    private readonly document: AsyncApiDocument,
    private readonly catalog: Catalog,
    private readonly hub: HubContract,
  ) {
    const path = (hub.prefix + hub.path).replace(/[{}]/g, "");
    const parameters = Object.fromEntries([...path.matchAll(PARAMETER)].map(([, name]) => [name, {}]));
    this.key = freeKey(document.channels, hub.name);
    document.channels[this.key] = {
      address: path.replace(PARAMETER, "{$1}"),
      title: hub.name,
      parameters: Object.keys(parameters).length > 0 ? parameters : undefined,
      messages: this.messages,
      "x-signalr": {
        transports: hub.transports,
        protocols: hub.protocols,
        pascalCaseForDotNet: hub.pascalCaseForDotNet,
      },
    };
  }

  /** `action` is the server's: it receives its own methods' calls, and sends those of clients. */
  add(method: MethodContract, action: "receive" | "send"): void {
    const { document, hub } = this;
    const channel = { $ref: `#/channels/${this.key}` };
    const needsUser = hub.needsUser || method.needsUser;
    const authorize = hub.hasPolicy || method.hasPolicy ? "policy" : needsUser ? "user" : "anybody";
    const parameters = method.params.map(({ name, isUpload, isOptional }) => ({
      name,
      upload: isUpload,
      optional: isOptional,
    }));
    const replies =
      action === "receive" || method.returns
        ? this.replies(method, action === "receive" ? "output" : "input")
        : undefined;
    document.operations[
      freeKey(document.operations, `${this.key}.${action === "send" ? "client." : ""}${method.name}`)
    ] = {
      action,
      channel,
      title: method.name,
      description: method.description,
      security: needsUser ? [{ $ref: "#/components/securitySchemes/bearer" }] : undefined,
      messages: this.requests(method, action === "receive" ? "input" : "output"),
      reply: replies && { channel, messages: replies },
      "x-signalr": { target: method.name, streams: method.streams, authorize, parameters },
    };
  }

  private requests({ name, params, streams }: MethodContract, side: Side): object[] {
    const described = params.map((param) => ({
      ...param,
      schema: titled(param.name, this.schema(`${name}.${param.name}`, param.schema, side, param.mayBeUndefined)),
    }));
    const values = described.filter(({ isUpload }) => !isUpload);
    const uploads = described.filter(({ isUpload }) => isUpload);
    const args = {
      type: "array",
      items: values.length > 0 ? values.map(({ schema }) => schema) : undefined,
      minItems: values.findLastIndex(({ isOptional }) => !isOptional) + 1,
      maxItems: values.length,
    };
    const streamIds = { type: "array", items: STRING, minItems: uploads.length, maxItems: uploads.length };
    const fields = { target: { ...STRING, const: name }, arguments: args, ...(uploads.length > 0 && { streamIds }) };
    const type = streams ? MessageType.StreamInvocation : MessageType.Invocation;
    return [
      this.message(name, message(type, fields, Object.keys(fields))),
      ...uploads.map(({ schema }) => this.item(`${name}.upload`, schema)),
    ];
  }

  private replies({ name, streams, returns = {}, mayReturnUndefined }: MethodContract, side: Side): object[] {
    const schema = this.schema(`${name}.${streams ? "item" : "result"}`, returns, side, mayReturnUndefined);
    const result = streams ? undefined : { result: schema };
    const completion = message(MessageType.Completion, { ...result, error: STRING }, ["invocationId"]);
    return [...(streams ? [this.item(`${name}.item`, schema)] : []), this.message(`${name}.completion`, completion)];
  }

  private item(name: string, schema: JsonSchema): object {
    return this.message(name, message(MessageType.StreamItem, { item: schema }, ["invocationId", "item"]));
  }

  private schema(place: string, schema: JsonSchema, side: Side, mayBeUndefined: boolean): JsonSchema {
    const added = this.catalog.add(schema, `${this.key}.${place}`, side);
    return mayBeUndefined ? orUndefined(added) : added;
  }

  private message(name: string, body: object): object {
    const key = freeKey(this.messages, name);
    this.messages[key] = { name, ...body };
    return { $ref: `#/channels/${this.key}/messages/${key}` };
  }
}

/** Describes a server's hubs as an AsyncAPI 3 document, with their messages as the JSON protocol sends them. */
export function asyncApi(hubs: HubServer, info: AsyncApiInfo = {}): AsyncApiDocument {
  const catalog = new Catalog();
  const document: AsyncApiDocument = {
    asyncapi: "3.0.0",
    info: { title: "Hubs", version: "1.0.0", ...info },
    defaultContentType: "application/json",
    channels: {},
    operations: {},
    components: { schemas: catalog.schemas, securitySchemes: { bearer: { type: "http", scheme: "bearer" } } },
  };
  const contracts = contractsOf(hubs);
  for (const { name: hub, methods, clientMethods } of contracts) {
    for (const { name, returns = {}, streams } of methods)
      catalog.add(returns, `${hub}.${name}.${streams ? "item" : "result"}`, "output");
    for (const { name, params } of clientMethods)
      for (const param of params) catalog.add(param.schema, `${hub}.${name}.${param.name}`, "output");
  }
  for (const hub of contracts) {
    const writer = new HubWriter(document, catalog, hub);
    for (const method of hub.methods) writer.add(method, "receive");
    for (const method of hub.clientMethods) writer.add(method, "send");
  }
  // Leaves out the fields that are undefined.
  return JSON.parse(JSON.stringify(document));
}
