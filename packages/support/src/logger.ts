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
  if (typeof error === "string") return error;
  try {
    const { name = "An object", message, code, cause, errors } = Object(error);
    // A refused connection to several addresses has no message of its own.
    const inner = cause ?? errors?.[0];
    const own = [message, code].find((text) => typeof text === "string" && text !== "");
    if (own === undefined && !(error instanceof Error)) return "a value that is not an Error";
    return `${name}${own ? `: ${own}` : ""}${inner !== undefined && depth < 3 ? `, caused by ${errorText(inner, depth + 1)}` : ""}`;
  } catch {
    return "an error that cannot be read";
  }
}
