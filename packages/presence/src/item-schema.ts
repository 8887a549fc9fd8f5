import { checkZodSchema } from "@hubwire/support";
import * as z from "zod";
import type { RosterItem } from "./items.ts";

/** Describes what `join` and `watch` give, from a zod 4 schema of the state: `method(...).streams().returns(rosterItem(Status))`. */
export function rosterItem<State>(state: z.ZodType<State>): z.ZodType<RosterItem<State>> {
  checkZodSchema("rosterItem", state);
  const members = z.array(z.object({ id: z.string(), states: z.array(state), isAway: z.boolean() }));
  const partial = z.boolean();
  return z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("snapshot"), members, partial }),
    z.object({ kind: z.literal("change"), joined: members, updated: members, left: z.array(z.string()), partial }),
  ]);
}
