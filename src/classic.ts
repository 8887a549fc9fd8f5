export { mapClassic } from "@hubwire/classic";
