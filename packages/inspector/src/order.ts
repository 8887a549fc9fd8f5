// How lists are ordered and paged. An exact match comes first, since its key begins with a character that sorts early.
import type { ConnectionRow } from "./api.ts";

const FIRST = "\u0001";

export function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** `search` is trimmed and in lower case. */
export function isExactly(search: string, text: string | undefined): boolean {
  return search !== "" && text?.trim().toLowerCase() === search;
}

/** A classic connection is in several hubs under one id. */
export function connectionKey({ id, hub, isExact }: Pick<ConnectionRow, "id" | "hub" | "isExact">): string {
  return `${isExact ? FIRST : ""}${id} ${hub}`;
}

export function groupKey(search: string, name: string): string {
  return isExactly(search, name) ? FIRST + name : name;
}

/** The first `limit` items whose keys come after `after`. */
export function pageAfter<Item>(items: Item[], keyOf: (item: Item) => string, after: string, limit: number): Item[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .filter(({ key }) => key > after)
    .sort((a, b) => compare(a.key, b.key))
    .slice(0, limit)
    .map(({ item }) => item);
}
