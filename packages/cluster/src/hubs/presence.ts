import type { Presence } from "@hubwire/hub-runtime";
import {
  type Audience,
  type DisconnectOptions,
  disconnect,
  type GroupNames,
  type GroupQuery,
  localGroupNames,
  present,
  type Registry,
} from "@hubwire/hub-runtime/delivery";
import * as z from "zod";
import { ALL_NODES, type ClusterNode } from "../nodes/node.ts";
import type { Question, Surveys } from "../nodes/surveys.ts";
import type { IncomingSends } from "../repair/incoming-sends.ts";
import type { HubNames } from "./hub-names.ts";

const Request = z.object({
  survey: z.int(),
  hub: z.string(),
  answered: z.array(z.string()).default([]),
  audience: z.object({
    kind: z.enum(["all", "connection", "group", "user"]),
    names: z.array(z.string()),
    except: z.array(z.string()),
  }),
  reason: z.string().optional(),
  allowReconnect: z.boolean().optional(),
});
const GroupsRequest = z.object({
  survey: z.int(),
  hub: z.string(),
  query: z.object({ connectionId: z.string().optional(), prefix: z.string(), limit: z.int() }),
});
const GroupsAnswer = z.object({ groups: z.array(z.string()), holds: z.boolean() });
const Connections = z.array(z.object({ connectionId: z.string(), userId: z.string().optional() }));

/** `list`, `count` and `disconnect` on the other Hubwire nodes. Nothing is stored, so nothing outlives a node. */
export class RemotePresence {
  readonly registries: Map<string, Registry> = new Map();

  constructor(
    private readonly node: ClusterNode,
    private readonly surveys: Surveys,
    private readonly incoming: IncomingSends,
    private readonly names: HubNames,
  ) {
    node.handle("groups", (body, from) => {
      const { survey, hub, query } = GroupsRequest.parse(body);
      const registry = this.registryFor(hub, from);
      const holds = query.connectionId !== undefined && registry?.get(query.connectionId) !== undefined;
      surveys.answer(from, survey, { groups: registry ? localGroupNames(registry, query) : [], holds });
    });
    this.serve("list", [], (registry, audience) => present(registry.select(audience)));
    this.serve("count", 0, (registry, audience) => present(registry.select(audience)).length);
    this.serve("disconnect", null, (registry, audience, options) => disconnect(registry, audience, options) ?? null);
  }

  async list(hub: string, audience: Audience): Promise<{ connections: Presence[]; partial: boolean }> {
    const { answers, missing } = await this.surveys.run(this.question("list", hub, { audience }, Connections));
    const connections = answers.flat().map(({ connectionId, userId }) => ({ connectionId, userId }));
    return { connections, partial: missing !== "none" };
  }

  async count(hub: string, audience: Audience): Promise<{ count: number; partial: boolean }> {
    const { answers, missing } = await this.surveys.run(this.question("count", hub, { audience }, z.int()));
    return { count: answers.reduce((total, count) => total + count, 0), partial: missing !== "none" };
  }

  async groupNames(hub: string, query: GroupQuery): Promise<GroupNames> {
    const { answers, missing } = await this.surveys.run(this.question("groups", hub, { query }, GroupsAnswer));
    const partial = missing !== "none" && !answers.some(({ holds }) => holds);
    return { groups: answers.flatMap(({ groups }) => groups), partial };
  }

  async disconnect(hub: string, audience: Audience, options: DisconnectOptions): Promise<void> {
    await this.surveys.insist(this.question("disconnect", hub, { audience, ...options }, z.unknown()));
  }

  private registryFor(hub: string, askingNode: string): Registry | undefined {
    return this.names.isOtherHub(hub, askingNode) ? undefined : this.registries.get(hub);
  }

  private question<Value>(kind: string, hub: string, request: object, answer: z.ZodType<Value>): Question<Value> {
    return {
      hub,
      answer,
      ask: (survey, answered) => this.node.publish(ALL_NODES, kind, { survey, hub, answered, ...request }),
    };
  }

  /** `nobody` is the answer of a node that does not map the hub. */
  private serve(
    kind: string,
    nobody: unknown,
    act: (registry: Registry, audience: Audience, options: DisconnectOptions) => unknown,
  ): void {
    this.node.handle(kind, (body, from) => {
      const { survey, hub, answered, audience, ...options } = Request.parse(body);
      // A repeated disconnect must not close the clients that have come back since the first.
      const registry = answered.includes(this.node.id) ? undefined : this.registryFor(hub, from);
      const answer = (): void =>
        this.surveys.answer(from, survey, registry ? act(registry, audience, options) : nobody);
      if (kind === "disconnect") this.incoming.afterSendsOf(from, answer);
      else answer();
    });
  }
}
