import * as z from "zod";
import type { Logger } from "./logger.ts";

/** Node's timers overflow beyond this. */
export const MAX_TIMER_MS: number = 2 ** 31 - 1;

export function hasMethods(...names: string[]): z.ZodType {
  const has = (value: unknown): boolean => names.every((name) => typeof Object(value)[name] === "function");
  return z.custom(has, `expected an object with the methods ${names.join(", ")}`);
}

/** For the options that several import paths share. */
export const OPTION_RULES: Record<"positive" | "logger" | "backplane", z.ZodType> = {
  positive: z.int().min(1).max(MAX_TIMER_MS),
  logger: hasMethods("debug", "info", "warn", "error"),
  backplane: hasMethods("watch", "publish", "subscribe", "unsubscribe", "close"),
};

/** Throws on an unknown or wrong option, naming it. Returns the options that have a value. */
export function checkOptions<Options extends object>(options: Options, rules: Record<string, z.ZodType>): Options {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) throw new TypeError(`Unknown option "${name}". The options here are: ${Object.keys(rules).join(", ")}.`);
    const { error } = rule.safeParse(value);
    if (error) throw new TypeError(`Invalid option "${name}": ${error.issues[0]?.message}.`);
  }
  return Object.fromEntries(given) as Options;
}

/** For a call that has always ignored unknown options, and so may not throw. Its check warns once. */
export function unknownOptionWarner(call: string, known: readonly string[], logger: Logger): (options: object) => void {
  let hasWarned = false;
  return (options) => {
    for (const option in options) {
      if (hasWarned || known.includes(option)) continue;
      hasWarned = true;
      logger.warn({ option }, `${call} ignores an unknown option. Its options are: ${known.join(", ")}.`);
    }
  };
}

export function checkZodSchema(caller: string, schema: unknown): void {
  if (!(schema instanceof z.core.$ZodType))
    throw new TypeError(`${caller} takes a schema of zod 4, such as z.string().`);
}
