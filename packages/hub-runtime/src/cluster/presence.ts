import * as z from "zod";
import type { DisconnectOptions, Presence } from "../hub/clients.ts";
import type { Audience } from "../targets/audience.ts";
import { disconnect, present } from "../targets/local.ts";
import type { Registry } from "../targets/registry.ts";
import { ALL_NODES, type ClusterNode } from "./node.ts";
import type { Outcome, Surveys } from "./surveys.ts";

const Request = z.object({
  survey: z.int(),
  hub: z.string(),
  audience: z.object({
    kind: z.enum(["all", "connection", "group", "user"]),
    names: z.array(z.string()),
    except: z.array(z.string()),
  }),
  reason: z.string().optional(),
  allowReconnect: z.boolean().optional(),
});
const Connections = z.array(z.object({ connectionId: z.string(), userId: z.string().optional() }));

/** `list`, `count` and `disconnect` on the other Hubwire nodes. Nothing is stored, so nothing outlives a node. */
export class RemotePresence {
  readonly registries: Map<string, Registry> = new Map();

  constructor(
    private readonly node: ClusterNode,
    private readonly surveys: Surveys,
  ) {
    this.serve("list", (members) => present(members));
    this.serve("count", (members) => present(members).length);
    this.serve("disconnect", (members, options) => disconnect(members, options) ?? null);
  }

  async list(hub: string, audience: Audience): Promise<{ connections: Presence[]; partial: boolean }> {
    const { answers, reach } = await this.ask("list", { hub, audience }, Connections);
    return {
      connections: answers.flat().map(({ connectionId, userId }) => ({ connectionId, userId })),
      partial: reach !== "all",
    };
  }

  async count(hub: string, audience: Audience): Promise<{ count: number; partial: boolean }> {
    const { answers, reach } = await this.ask("count", { hub, audience }, z.int());
    return { count: answers.reduce((total, count) => total + count, 0), partial: reach !== "all" };
  }

  async disconnect(hub: string, audience: Audience, options: DisconnectOptions): Promise<void> {
    const { reach, isOverdue } = await this.ask("disconnect", { hub, audience, ...options }, z.unknown());
    if (reach !== "unasked" && !isOverdue) return;
    const cause = isOverdue ? "a node did not answer" : "the backplane is down";
    throw new Error(`Connections on other nodes may still be open, because ${cause}.`);
  }

  private ask<Value>(kind: string, request: object, answer: z.ZodType<Value>): Promise<Outcome<Value>> {
    return this.surveys.run({ ask: (survey) => this.node.publish(ALL_NODES, kind, { survey, ...request }), answer });
  }

  private serve(
    kind: string,
    act: (members: ReturnType<Registry["select"]>, options: DisconnectOptions) => unknown,
  ): void {
    this.node.handle(kind, (body, from) => {
      const { survey, hub, audience, ...options } = Request.parse(body);
      this.surveys.answer(from, survey, act(this.registries.get(hub)?.select(audience) ?? [], options));
    });
  }
}
