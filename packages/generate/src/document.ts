// Reads the hubs back from the AsyncAPI document that `asyncApi` writes.
import { cleanSchema, type JsonSchema } from "@hubwire/contract/schemas";
import * as z from "zod";
import { Mistake } from "./mistake.ts";
import { descriptionOf, type Shape, shapeOf } from "./shapes.ts";

const SCHEMAS = "#/components/schemas/";

export interface Parameter {
  readonly name: string;
  /** Of one item, for an upload. */
  readonly shape: Shape;
  readonly description: string | undefined;
  readonly isUpload: boolean;
}

export interface Method {
  readonly name: string;
  readonly description: string | undefined;
  readonly parameters: readonly Parameter[];
  readonly streams: boolean;
  /** Of one item, for a stream. A client's method that gives no result has none. */
  readonly result: Shape | undefined;
}

export interface Hub {
  readonly name: string;
  readonly address: string;
  readonly pascalCaseForDotNet: boolean;
  readonly methods: Method[];
  readonly clientMethods: Method[];
}

/** A schema that others refer to. One that is here only because it is recursive has the name of its first place. */
export interface Named {
  readonly name: string;
  readonly description: string | undefined;
  readonly shape: Shape;
}

export interface Contract {
  readonly hubs: readonly Hub[];
  /** By the keys that references use. */
  readonly named: ReadonlyMap<string, Named>;
}

const Reference = z.object({ $ref: z.string() });
const Fields = z.object({
  arguments: z.object({ items: z.array(z.unknown()).default([]) }).optional(),
  item: z.unknown().optional(),
  result: z.unknown().optional(),
});
const Channel = z.object({
  title: z.string(),
  address: z.string(),
  messages: z.record(z.string(), z.object({ payload: z.object({ properties: Fields }) })),
  "x-signalr": z.object({ pascalCaseForDotNet: z.boolean().default(false) }),
});
const Operation = z.object({
  action: z.enum(["send", "receive"]),
  channel: Reference,
  description: z.string().optional(),
  messages: z.array(Reference),
  reply: z.object({ messages: z.array(Reference) }).optional(),
  "x-signalr": z.object({
    target: z.string(),
    streams: z.boolean(),
    parameters: z.array(z.object({ name: z.string(), upload: z.boolean() })),
  }),
});
const Document = z.object({
  asyncapi: z.string().startsWith("3."),
  channels: z.record(z.string(), Channel),
  operations: z.record(z.string(), Operation),
  components: z.object({ schemas: z.record(z.string(), z.unknown()) }),
});

const lastPartOf = ({ $ref }: z.infer<typeof Reference>): string => $ref.slice($ref.lastIndexOf("/") + 1);

function notOurs(place: string): Mistake {
  return new Mistake(`This is not an AsyncAPI document as Hubwire writes it: ${place} is missing or wrong.`);
}

export function readHubs(json: unknown): Contract {
  const { data: document, error } = Document.safeParse(json);
  if (error) {
    const place = error.issues[0]?.path.map(String).join(".") || "its content";
    if (!place.endsWith("x-signalr.parameters")) throw notOurs(place);
    throw new Mistake("The document names no parameters, so it comes from Hubwire 0.2. Upgrade the server.");
  }
  const { schemas } = document.components;
  const clean = (schema: unknown): JsonSchema =>
    cleanSchema(schema, (ref) => {
      if (ref.startsWith(SCHEMAS) && Object.hasOwn(schemas, ref.slice(SCHEMAS.length)))
        return ref.slice(SCHEMAS.length);
      throw notOurs(`the schema ${ref}`);
    });

  const channels = new Map(Object.entries(document.channels));
  const hubs = new Map<string, Hub>();
  for (const [
    key,
    {
      title: name,
      address,
      "x-signalr": { pascalCaseForDotNet },
    },
  ] of channels) {
    hubs.set(key, { name, address, pascalCaseForDotNet, methods: [], clientMethods: [] });
  }
  if (hubs.size === 0) throw new Mistake("The document has no hub. Map the hubs before you call asyncApi.");
  for (const [key, operation] of Object.entries(document.operations)) {
    const [channel, hub] = [channels.get(lastPartOf(operation.channel)), hubs.get(lastPartOf(operation.channel))];
    if (!channel || !hub) throw notOurs(`the channel of ${key}`);
    hub[operation.action === "send" ? "clientMethods" : "methods"].push(methodOf(operation, channel, clean));
  }

  const named = new Map<string, Named>();
  for (const [key, given] of Object.entries(schemas)) {
    const [schema, name] = [clean(given), Object(given)["x-hubwire-name"]];
    const place = key.slice(key.indexOf(".") + 1);
    named.set(key, {
      name: typeof name === "string" ? name : place,
      description: schema.description,
      shape: shapeOf(schema),
    });
  }
  return { hubs: [...hubs.values()], named };
}

function methodOf(
  { messages, reply, description, "x-signalr": { target: name, streams, parameters } }: z.infer<typeof Operation>,
  channel: z.infer<typeof Channel>,
  clean: (schema: unknown) => JsonSchema,
): Method {
  function fieldsOf(message: z.infer<typeof Reference>): z.infer<typeof Fields> {
    const fields = channel.messages[lastPartOf(message)]?.payload?.properties;
    if (!fields) throw notOurs(`the message ${message.$ref}`);
    return fields;
  }
  const [call, ...uploads] = messages.map(fieldsOf);
  const [answer] = reply?.messages.map(fieldsOf) ?? [];
  const values = [...(call?.arguments?.items ?? [])];
  return {
    name,
    description,
    streams,
    parameters: parameters.map(({ name, upload }) => {
      const schema = clean(upload ? uploads.shift()?.item : values.shift());
      return { name, shape: shapeOf(schema), description: descriptionOf(schema), isUpload: upload };
    }),
    result: answer && shapeOf(clean(streams ? answer.item : answer.result)),
  };
}
