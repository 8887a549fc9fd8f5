import { type Logger, logLine } from "@hubwire/support";
import { Logger as NestLogger } from "@nestjs/common";

/** Writes to whichever logger the application has given Nest. */
export function nestLogger(): Logger {
  const logger = new NestLogger("Hubwire");
  return {
    // Nest prints `debug` by default, and that would be a line for every call.
    debug() {},
    info: (fields, message) => logger.log(logLine(fields, message)),
    warn: (fields, message) => logger.warn(logLine(fields, message)),
    error: (fields, message) => logger.error(logLine(fields, message)),
  };
}
