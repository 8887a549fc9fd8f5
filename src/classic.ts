export { type ClassicOptions, mapClassic } from "@hubwire/classic";
