// Where a follower begins that brings no position.
import type { EntryRange, TopicRef } from "@hubwire/mesh";
import { beginningOf, type Jump } from "./live-topic.ts";
import { PAGE, type PatientStore } from "./patient-store.ts";
import { firstPosition, partsOf } from "./positions.ts";

/** A later answer does not show the topic as it was when the stream opened. */
const PROMPT_MS = 1000;
const FIRST_ENTRY = { maxEntries: 1, omitsValues: true };

/** Gives `undefined` if `isWanted` turned false first. */
export type FindStart = (isWanted: () => boolean) => Promise<Jump | undefined>;

/** The first try is made at once, so that an entry published after `follow` returns comes after the start. */
export function startFinder(store: PatientStore, topic: TopicRef, last: number | "all"): FindStart {
  const openedAt = performance.now();
  const range = last === "all" || last === 0 ? { maxEntries: 0 } : { ...FIRST_ENTRY, from: -last };
  const firstTry = store.store.read(topic, { ...PAGE, ...range }).then(
    (page) => (last === "all" || performance.now() - openedAt < PROMPT_MS ? page : undefined),
    () => undefined,
  );
  return async (isWanted) => {
    const read = (some: Partial<EntryRange>) => store.read(topic, some, isWanted);
    const prompt = await firstTry;
    const page = prompt ?? (await read({ maxEntries: 0 }));
    if (!page) return undefined;
    if (last === "all") return { position: firstPosition(partsOf(page.head).epoch), isGap: false };
    if (prompt) return { position: beginningOf(prompt), isGap: false };

    // By the store's clock. The answer's way here makes it a little early, so nothing is missed.
    const opening = Math.floor((page.now ?? Date.now()) - (performance.now() - openedAt));
    const since = await read({ ...FIRST_ENTRY, newerThan: opening - 1 });
    if (!since) return undefined;
    const position = beginningOf(since);
    const { number, time } = partsOf(position);
    if (time >= opening || last === 0) return { position, isGap: time >= opening };
    const earlier = await read({ ...FIRST_ENTRY, from: Math.max(0, number - last) });
    const isOfUse = earlier && partsOf(beginningOf(earlier)).number < number && earlier.entries.length > 0;
    return { position: isOfUse ? beginningOf(earlier) : position, isGap: false };
  };
}
