// A follower's items as server-sent events.
import { encodeOnce, gapEvent, isShared, SseEvent, share } from "@hubwire/support";
import type { FeedItem, FeedMarker } from "./items.ts";

/** The id of "end" differs from that of the last entry, so a client that has missed only the end still gets it. */
const END = "~end";

export function isIdOfEnd(id: string): boolean {
  return id.endsWith(END);
}

export function positionIn(id: string): string {
  return isIdOfEnd(id) ? id.slice(0, -END.length) : id;
}

export async function* asEvents(items: AsyncIterable<FeedItem | FeedMarker>): AsyncGenerator<SseEvent> {
  for await (const item of items) {
    const { kind, position: id, value } = item;
    if (item.kind === "end") yield new SseEvent(item.outcome, { event: kind, id: id + END });
    else if (isShared(item)) yield encodeOnce(item, SseEvent, "", () => share(new SseEvent(value, { id })));
    else if (kind === "item") yield new SseEvent(value, { id });
    else yield kind === "gap" ? gapEvent(id) : new SseEvent("", { event: kind, id });
  }
}
