import { Queue } from "@hubwire/support";
import type { RecentEvent } from "./api.ts";

const MAX_OF_A_KIND = 200;

export function isOrdinaryLeave({ event, code, reason }: RecentEvent): boolean {
  return event === "close" && code === "clientLeft" && reason === code;
}

/** The latest closes, refusals and failures. Each kind has its own room, so that a common one pushes out no rare one. */
export class RecentEvents {
  private readonly byKind = new Map<string, Queue<RecentEvent>>();

  add(event: RecentEvent): void {
    // A close's code is one of a fixed few.
    const kind = event.event === "close" ? `${event.code}` : event.event;
    const events = this.byKind.get(kind) ?? new Queue();
    this.byKind.set(kind, events);
    events.push(event);
    if (events.length > MAX_OF_A_KIND) events.shift();
  }

  /** Oldest first. */
  all(): RecentEvent[] {
    return [...this.byKind.values()].flatMap((events) => events.slice()).sort((a, b) => a.at - b.at);
  }
}
