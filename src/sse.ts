export * from "@hubwire/event-streams";
