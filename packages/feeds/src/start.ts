// Where a follower begins that brings no position.
import type { EntryRange, TopicRef } from "@hubwire/mesh";
import { beginningOf, type Jump } from "./live-topic.ts";
import type { PatientStore } from "./patient-store.ts";
import { firstPosition, partsOf } from "./positions.ts";

/** A later answer does not show the topic as it was when the stream opened. */
const PROMPT_MS = 1000;
const FIRST_ENTRY = { maxEntries: 1, omitsValues: true };

/** Gives `undefined` if `isWanted` turned false first. */
export type FindStart = (isWanted: () => boolean) => Promise<Jump | undefined>;

/** The head is asked for at once, so that an entry published after `follow` returns comes after the start. */
export function startFinder(store: PatientStore, topic: TopicRef, last: number | "all"): FindStart {
  const openedAt = performance.now();
  const firstTry = store.peek(topic).then((page) => (performance.now() - openedAt < PROMPT_MS ? page : undefined));
  return async (isWanted) => {
    const read = (range: Partial<EntryRange>) => store.read(topic, range, isWanted);
    const prompt = await firstTry;
    const page = prompt ?? (await read({ maxEntries: 0 }));
    if (!page) return undefined;
    if (last === "all") return { position: firstPosition(partsOf(page.head).epoch), isGap: false };

    // By the store's clock. The answer's way here makes it a little early, so nothing is missed.
    const opening = Math.floor((page.now ?? Date.now()) - (performance.now() - openedAt));
    const since = prompt ?? (await read({ ...FIRST_ENTRY, newerThan: opening - 1 }));
    if (!since) return undefined;
    const position = beginningOf(since);
    const { epoch, number, time } = partsOf(position);
    const isGap = !prompt && time >= opening;
    const earlier =
      isGap || last === 0 || number === 0
        ? undefined
        : await read({ ...FIRST_ENTRY, from: Math.max(0, number - last) });
    const previous = earlier?.entries[0]?.previous ?? position;
    const isOfUse = partsOf(previous).epoch === epoch && partsOf(previous).number < number;
    return { position: isOfUse ? previous : position, isGap };
  };
}
