import { inspect } from "node:util";

type Log = (fields: Record<string, unknown>, message: string) => void;

/** The part of pino's interface that Hubwire uses. Text from clients goes into the fields, never the message. */
export interface Logger {
  debug: Log;
  info: Log;
  warn: Log;
  error: Log;
}

export function logLine({ err, ...fields }: Record<string, unknown>, message: string): string {
  const details = Object.keys(fields).length === 0 ? "" : ` ${JSON.stringify(fields)}`;
  if (err === undefined) return `${message}${details}`;
  // An error may quote a client. Indenting keeps that text from posing as a log line of its own.
  const trace = inspect(err).replace(/\p{Cc}/gu, (control) => (control === "\n" ? "\n  " : " "));
  return `${message}${details}\n  ${trace}`;
}

export const consoleLogger: Logger = {
  debug() {},
  info() {},
  warn: (fields, message) => console.warn(`hubwire: ${logLine(fields, message)}`),
  error: (fields, message) => console.error(`hubwire: ${logLine(fields, message)}`),
};
