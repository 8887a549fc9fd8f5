export { rosterItem } from "./item-schema.ts";
export type { RosterItem, RosterList, RosterMember } from "./items.ts";
export { Roster, type RosterOptions } from "./roster.ts";
