import type { Presence } from "@hubwire/hub-runtime";
import {
  type Audience,
  type DisconnectOptions,
  type GroupNames,
  type GroupQuery,
  localGroupNames,
  present,
} from "@hubwire/hub-runtime/delivery";
import type { Outcome } from "@hubwire/mesh";
import * as z from "zod";
import type { Members } from "./members.ts";
import { maps, type Surveys } from "./surveys.ts";

const Request = z.object({
  hub: z.string(),
  /** The nodes that have answered a disconnect that an earlier release repeats. */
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
  hub: z.string(),
  query: z.object({ connectionId: z.string().optional(), prefix: z.string(), limit: z.int() }),
});
const GroupsAnswer = z.object({ groups: z.array(z.string()), holds: z.boolean() });
const Connections = z.array(z.object({ connectionId: z.string(), userId: z.string().optional() }));

/** `list`, `count` and `disconnect` on the other Hubwire nodes. Nothing is stored, so nothing outlives a node. */
export class RemotePresence {
  constructor(
    ownId: string,
    private readonly surveys: Surveys,
    membersOf: (hub: string, askingNode: string) => Members | undefined,
  ) {
    const here = ({ hub, audience }: z.infer<typeof Request>, from: string): Presence[] =>
      present(membersOf(hub, from)?.registry.select(audience) ?? []);
    surveys.serve("list", Request, (request, { from }) => here(request, from));
    surveys.serve("count", Request, (request, { from }) => here(request, from).length);
    surveys.serve("groups", GroupsRequest, ({ hub, query }, { from }) => {
      const registry = membersOf(hub, from)?.registry;
      const holds = query.connectionId !== undefined && registry?.get(query.connectionId) !== undefined;
      return { groups: registry ? localGroupNames(registry, query) : [], holds };
    });
    surveys.serve(
      "disconnect",
      Request,
      ({ hub, answered, audience, ...options }, { from, madeAt }) => {
        // A repeated disconnect must not close the clients that have come back since the first.
        if (!answered.includes(ownId)) membersOf(hub, from)?.disconnect(audience, options, madeAt);
        return null;
      },
      true,
    );
  }

  async list(hub: string, audience: Audience): Promise<{ connections: Presence[]; partial: boolean }> {
    const { answers, missing } = await this.ask("list", { hub, audience }, Connections);
    const connections = answers.flat().map(({ connectionId, userId }) => ({ connectionId, userId }));
    return { connections, partial: missing !== "none" };
  }

  async count(hub: string, audience: Audience): Promise<{ count: number; partial: boolean }> {
    const { answers, missing } = await this.ask("count", { hub, audience }, z.int());
    return { count: answers.reduce((total, count) => total + count, 0), partial: missing !== "none" };
  }

  async groupNames(hub: string, query: GroupQuery): Promise<GroupNames> {
    const { answers, missing } = await this.ask("groups", { hub, query }, GroupsAnswer);
    const partial = missing !== "none" && !answers.some(({ holds }) => holds);
    return { groups: answers.flatMap(({ groups }) => groups), partial };
  }

  disconnect(hub: string, audience: Audience, options: DisconnectOptions): Promise<void> {
    return this.surveys.command("disconnect", { hub, audience, ...options }, maps(hub));
  }

  private ask<Value>(
    kind: string,
    body: { hub: string; [field: string]: unknown },
    answer: z.ZodType<Value>,
  ): Promise<Outcome<Value>> {
    return this.surveys.ask(kind, body, { answer, concerns: maps(body.hub) });
  }
}
