export { type InstrumentOptions, instrument } from "@hubwire/otel";
