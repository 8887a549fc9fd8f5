export * from "@hubwire/event-streams";
export type { EventFields } from "@hubwire/support";
