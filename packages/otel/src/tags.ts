import type { Attributes } from "@opentelemetry/api";

export function hubTag(hub: string): Attributes {
  return { "hubwire.hub": hub };
}
