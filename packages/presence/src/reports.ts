// What the nodes of one roster tell each other. docs/internals/between-nodes.md describes the exchanges.
import { decodeValue } from "@hubwire/hub-protocol";
import * as z from "zod";
import type { Member } from "./member.ts";
import type { Room } from "./room.ts";

const PAGE_BYTES = 256 * 1024;
const BYTES_PER_ENTRY = 16;

/** A member's streams on the sending node, and the grace that it knows of. */
export type Entry = [
  id: string,
  states: readonly string[],
  isAway: boolean,
  isAnonymous: boolean,
  grace: [states: readonly string[], ms: number] | null,
  ...ofLaterReleases: unknown[],
];

interface Numbered {
  /** Rises with each report or answer of one node. */
  number: number;
  breaks: number;
}

export interface RosterMessages {
  /** On the room's channel. With `count`, it is the last page of all that the sender has there, which is so many parts. */
  report: Numbered & { room: string; entries: Entry[]; count?: number };
  /** Asks one node for whole reports. */
  question: { id: number; rooms: string[] };
  /** Names the rooms of a question that the sender has nothing in. */
  answer: Numbered & { id: number; emptyRooms: string[] };
  /** From a node that is closing, to all: the graces that it can no longer keep. */
  bequest: { entries: [room: string, entry: Entry][] };
  /** To all: members who have come back here, for the nodes that hold their graces but do not hear the room. */
  returns: { members: [room: string, id: string][] };
}

const count = z.int().min(0);
const names = z.array(z.string());
// A state that cannot be read must fail here, where it is skipped with a warning.
const states = z.array(z.string().refine((text) => decodeValue(text) !== undefined));
const entry = z.tuple(
  [z.string(), states, z.boolean(), z.boolean(), z.tuple([states, z.number()]).nullable()],
  z.unknown(),
);

export const SCHEMAS: { [Kind in keyof RosterMessages]: z.ZodType<RosterMessages[Kind]> } = {
  report: z.object({
    number: count,
    breaks: count,
    room: z.string(),
    entries: z.array(entry),
    count: count.optional(),
  }),
  question: z.object({ id: count, rooms: names }),
  answer: z.object({ number: count, breaks: count, id: count, emptyRooms: names }),
  bequest: z.object({ entries: z.array(z.tuple([z.string(), entry])) }),
  returns: z.object({ members: z.array(z.tuple([z.string(), z.string()])) }),
};

export function entryOf(id: string, member: Member | undefined, node: string): Entry {
  const part = member?.partOf(node);
  const graceMs = Math.ceil((member?.grace?.until ?? 0) - performance.now());
  const grace: Entry[4] = member?.grace && graceMs > 0 ? [member.grace.states, graceMs] : null;
  return [id, part?.states ?? [], part?.isAway ?? false, part?.isAnonymous ?? false, grace];
}

/** All that this node can say of a room: its own members, and every grace, since a grace outlives its node. */
export function allEntriesOf(room: Room): Entry[] {
  const entries = [...room.members.values()].map((member) => entryOf(member.id, member, room.owner.node));
  return entries.filter(([, own, , , grace]) => own.length > 0 || grace);
}

export function bytesOf([id, own, , , grace]: Entry): number {
  return [id, ...own, ...(grace?.[0] ?? [])].reduce((sum, text) => sum + text.length, BYTES_PER_ENTRY);
}

export function pagesOf<Item>(items: Iterable<Item>, sizeOf: (item: Item) => number): Item[][] {
  const pages: Item[][] = [];
  let bytes = Number.POSITIVE_INFINITY;
  for (const item of items) {
    if (bytes > PAGE_BYTES) {
      pages.push([]);
      bytes = 0;
    }
    pages.at(-1)?.push(item);
    bytes += sizeOf(item);
  }
  return pages;
}
