export * from "@hubwire/presence";
