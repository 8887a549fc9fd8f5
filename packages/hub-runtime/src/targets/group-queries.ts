import { checkOptions } from "@hubwire/support";
import * as z from "zod";
import type { GroupNames, Groups } from "../hub/clients.ts";
import { checkName, type GroupQuery } from "./audience.ts";
import type { Delivery } from "./delivery.ts";
import type { Registry } from "./registry.ts";

const MAX_LISTED_GROUPS = 10_000;
const LIST_RULES = { prefix: z.string(), limit: z.int().min(1).max(MAX_LISTED_GROUPS) };

export function localGroupNames(registry: Registry, { connectionId, prefix, limit }: GroupQuery): string[] {
  const names = connectionId === undefined ? registry.groupNames : (registry.get(connectionId)?.groups ?? []);
  return firstOf(
    [...names].filter((name) => name.startsWith(prefix)),
    limit,
  );
}

function isSignal(value: unknown): boolean {
  return typeof (value as AbortSignal | null)?.aborted === "boolean";
}

function firstOf(names: string[], limit: number): string[] {
  return names.sort().slice(0, limit);
}

/** A hub's `groups`. */
export function groupsOf(delivery: Delivery): Groups {
  async function find(query: GroupQuery, isAllHere: boolean): Promise<GroupNames> {
    const local = localGroupNames(delivery.registry, query);
    const remote = isAllHere ? undefined : await delivery.otherNodes?.groupNames(query);
    return {
      groups: firstOf([...new Set(local.concat(remote?.groups ?? []))], query.limit),
      partial: remote?.partial ?? false,
    };
  }
  return {
    add(connectionId, group, options) {
      // `forEach` and `map` pass an index here.
      if (typeof options === "object") delivery.warnOfUnknown.add(options);
      const signal = options?.signal;
      if (signal === undefined) return delivery.changeGroup("add", connectionId, group);
      const holding = isSignal(signal)
        ? delivery.holdInGroup(connectionId, group, signal)
        : Promise.reject(new TypeError("The option signal must be an AbortSignal, such as context.signal."));
      return delivery.guard("groups.add", holding);
    },
    remove: (connectionId, group) => delivery.changeGroup("remove", connectionId, group),
    async of(connectionId) {
      const isHere = delivery.registry.get(checkName("connection", connectionId)) !== undefined;
      return find({ connectionId, prefix: "", limit: Number.MAX_SAFE_INTEGER }, isHere);
    },
    async list(options = {}) {
      const { prefix = "", limit = 1000 } = checkOptions(options, LIST_RULES);
      return find({ prefix, limit }, false);
    },
  };
}
