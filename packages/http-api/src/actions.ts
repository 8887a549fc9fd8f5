import {
  describeIssues,
  type HubHandle,
  type MappedHub,
  type Schema,
  type Target,
  validatorFor,
} from "@hubwire/hub-runtime";
import { coreOf, type HubServer } from "@hubwire/server";
import * as z from "zod";
import { Problem } from "./problem.ts";

/** How long a send waits for the backplane to take it. */
const TAKEN_MS = 3000;

/** Whom a request means. */
export type TargetSpec = { kind: "all" } | { kind: "group" | "user" | "connection"; name: string };

const name = z
  .string()
  .min(1)
  .max(1024)
  .refine((text) => text.isWellFormed(), "expected well-formed text");

/** The schemas of the fields that requests share. A target that names somebody is never taken for all. */
export const ACTION_FIELDS: {
  name: z.ZodType<string>;
  target: z.ZodType<TargetSpec>;
  change: z.ZodType<"add" | "remove">;
} = {
  name,
  target: z.discriminatedUnion("kind", [
    z.strictObject({ kind: z.literal("all") }),
    z.strictObject({ kind: z.enum(["group", "user", "connection"]), name }),
  ]),
  change: z.enum(["add", "remove"]),
};

/** What a caller outside the application may do with one hub. Each resolves only if it has been accepted. */
export class Actions {
  private readonly core: ReturnType<typeof coreOf>;
  private readonly hub: MappedHub;

  constructor(hubs: HubServer, hubName: string) {
    this.core = coreOf(hubs);
    const found = this.core.hubs.find(({ hub }) => hub.name.toLowerCase() === hubName.toLowerCase());
    const names = this.core.hubs.map(({ hub }) => hub.name).join(", ");
    if (!found) throw new Problem(404, `No hub has that name. The hubs are: ${names}.`);
    this.hub = found.hub;
  }

  get groups(): HubHandle["groups"] {
    return this.hub.handle.groups;
  }

  target(target: TargetSpec): Target {
    const { clients } = this.hub.handle as HubHandle;
    return target.kind === "all"
      ? clients.all
      : clients[target.kind === "connection" ? "client" : target.kind](target.name);
  }

  /** The hub's own send would queue while the backplane is down, and its caller would take that for a success. */
  async send(target: TargetSpec, method: string, args: unknown[], except: readonly string[] = []): Promise<void> {
    const mesh = this.core.cluster?.mesh;
    if (mesh?.link.state === "starting") await mesh.link.started();
    if (this.core.isClosing) throw new Problem(503, "This node is shutting down, so nothing was sent. Ask another.");
    if (mesh && mesh.link.state !== "up") throw new Problem(503, "The backplane is down, so nothing was sent.");
    const sent = this.target(target)
      .except(...except)
      .send(method, ...args);
    const [, isTaken = true] = await Promise.all([sent, mesh?.isTaken(TAKEN_MS)]);
    if (!isTaken) {
      throw new Problem(
        503,
        "The backplane did not confirm the message. This node's clients have it, and the others may still get it.",
      );
    }
  }

  /** Holds a call to the hub's `clientMethods`, if it has any. Gives the arguments as their schemas give them. */
  async checked(method: string, args: unknown[]): Promise<unknown[]> {
    const { onClients } = this.hub.methods;
    if (onClients.length === 0) return args;
    const found = onClients.find((known) => known.name === method);
    const names = onClients.map((known) => known.name).join(", ");
    if (!found) throw new Problem(400, `The hub's clientMethods have no such method. They are: ${names}.`);
    const { params } = found;
    if (args.length > params.length) {
      throw new Problem(400, `${method} takes ${params.length} argument(s), but args has ${args.length}.`);
    }
    const checked: unknown[] = [];
    for (const [index, schema] of params.entries()) {
      const result = await (async () => validatorFor("json")(schema as Schema, args[index]))().catch(
        (cause: unknown) => {
          throw new Error(`The schema of args.${index} threw, so nothing was sent.`, { cause });
        },
      );
      if (result.issues) throw new Problem(400, `Invalid args.${index}${describeIssues(result.issues)}`);
      checked.push(result.value);
    }
    return checked;
  }
}
