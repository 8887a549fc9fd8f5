import { inspect } from "node:util";

/** The part of pino's interface that Hubwire uses. Text from clients goes into the fields, never the message. */
export interface Logger {
  debug: (fields: Record<string, unknown>, message: string) => void;
  info: (fields: Record<string, unknown>, message: string) => void;
  warn: (fields: Record<string, unknown>, message: string) => void;
  error: (fields: Record<string, unknown>, message: string) => void;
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

/** An error with its causes, on one line. It never throws, whatever was thrown. */
export function errorText(error: unknown, depth = 0): string {
  if (!(error instanceof Error)) return typeof error === "string" ? error : "a value that is not an Error";
  try {
    const cause = error.cause !== undefined && depth < 3 ? `, caused by ${errorText(error.cause, depth + 1)}` : "";
    return `${error.name}: ${error.message}${cause}`;
  } catch {
    return "an error that cannot be read";
  }
}
