import { checkZodSchema } from "@hubwire/support";
import * as z from "zod";
import type { FeedItem, FeedMarker } from "./items.ts";

/** Describes what `follow` gives, from a zod 4 schema of the feed's values: `method(...).streams().returns(feedItem(Message))`. */
export function feedItem<Value>(value: z.ZodType<Value>): z.ZodType<FeedItem<Value> | FeedMarker> {
  checkZodSchema("feedItem", value);
  const position = z.string();
  return z.discriminatedUnion("kind", [
    z.object({ kind: z.enum(["start", "gap", "live"]), position }),
    z.object({ kind: z.literal("item"), position, value }),
    z.object({ kind: z.literal("end"), position, outcome: z.enum(["done", "cancelled", "failed"]) }),
  ]) as z.ZodType<FeedItem<Value> | FeedMarker>;
}
