export * from "@hubwire/inspector";
