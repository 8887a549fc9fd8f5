// zod builds an issue for every fault, and an issue costs far more than the byte that can cause it. So a large value
// is taken apart along its schema. zod sees only small parts, and the first fault ends the check.
import * as z from "zod";
import type { Schema } from "../hub/schema.ts";
import { collection } from "./collections.ts";
import { CLASH, merge } from "./merge.ts";
import { runWithRetry } from "./retry.ts";
import { revive } from "./revive.ts";
import { type Outcome, runnerOf } from "./run-schema.ts";
import {
  ANY,
  type Checked,
  type Checker,
  copyWith,
  type Definition,
  derived,
  isZod,
  parserOf,
  type Steps,
  settled,
  take,
} from "./steps.ts";
import { isLarge } from "./weight.ts";

/** Accepts and gives what the schema does, but an error may be worded differently. A schema that is not zod 4's runs as it is. */
export function checkLargeValue(schema: Schema, value: unknown): Outcome {
  return isZod(schema) ? take(new LargeCheck(true).check(schema, value)) : runnerOf(schema)(value);
}

function isLengthLimit(check: unknown): boolean {
  const { $ZodCheckMinLength, $ZodCheckMaxLength, $ZodCheckLengthEquals } = z.core;
  return [$ZodCheckMinLength, $ZodCheckMaxLength, $ZodCheckLengthEquals].some((type) => check instanceof type);
}

/** A schema's own checks. An array's leading length limits run before its items, and all others after. */
function ownChecks(schema: z.ZodType): Record<"before" | "after", z.ZodType | undefined> {
  return derived(schema, "checks", () => {
    const { type, checks = [], error } = schema.def;
    const firstOther = type === "array" ? checks.findIndex((check) => !isLengthLimit(check)) : 0;
    const limits = firstOther < 0 ? checks.length : firstOther;
    const only = (some: unknown[]) => (some.length > 0 ? copyWith(ANY, { checks: some, error }) : undefined);
    return { before: only(checks.slice(0, limits)), after: only(checks.slice(limits)) };
  });
}

const SCALARS = ["number", "boolean", "bigint", "null", "undefined", "void", "nan", "never"];

/** False if the value's kind alone rules the schema out. Asking zod would cost an issue, for each part of the value. */
function mayFit(schema: Schema, value: unknown): boolean {
  if (!isZod(schema)) return true;
  const { type, coerce } = schema.def as Definition;
  if (type === "array" || type === "tuple") return Array.isArray(value);
  if (type === "object" || type === "record") return typeof value === "object" && !Array.isArray(value);
  return coerce === true || (type === "string" ? typeof value === "string" : !SCALARS.includes(type));
}

class LargeCheck implements Checker {
  /**
   * A fork is an intersection, or a union with several options to try. Its branches may lead to the same part, at each
   * level of a tree. So while one is open, the results of those inside it are kept.
   */
  private forks: Map<Schema, Map<unknown, Checked>> | undefined;

  /** With `retries`, each small part goes through `runWithRetry`: one issue is too few for a retry of the whole value. */
  constructor(private readonly retries: boolean) {}

  run(schema: Schema, value: unknown): Steps {
    const run = isZod(schema) ? parserOf(schema) : runnerOf(schema);
    return settled(this.retries ? runWithRetry(run, schema, value) : run(value));
  }

  check(schema: Schema, sent: unknown, isSide = false): Steps {
    if (!isZod(schema)) return this.run(schema, sent);
    // A retry would check the revived Map or Set all at once.
    const value =
      this.retries && (schema.def.type === "map" || schema.def.type === "set") ? revive(schema, sent) : sent;
    const parts = collection(this, schema, value, isSide) ?? this.compound(schema, value, isSide);
    if (!parts) return this.run(schema, value);
    return schema.def.checks?.length ? this.withOwnChecks(schema, value, parts) : parts;
  }

  private *withOwnChecks(schema: z.ZodType, value: unknown, parts: Steps): Steps {
    const { before, after } = ownChecks(schema);
    const length = before && (yield* this.run(before, value));
    return length?.issues ? length : yield* this.pass(yield* parts, after);
  }

  private *fork(schema: Schema, value: unknown, isSide: boolean, branches: Steps): Steps {
    const outer = this.forks;
    const known = isSide ? undefined : (outer?.get(schema) ?? new Map<unknown, Checked>());
    if (known) outer?.set(schema, known);
    this.forks ??= new Map();
    const result = known?.get(value) ?? (yield* branches);
    this.forks = outer;
    if (typeof value === "object") known?.set(value, result);
    return result;
  }

  /** Gives a result to one more schema as a whole, if there is one. */
  private *pass(result: Checked, next: z.ZodType | undefined): Steps {
    if (result.issues || !next) return result;
    return { ...(yield* settled(parserOf(next)(result.value))), unknownKeys: result.unknownKeys };
  }

  /** A retry inside a plain union or a `catch` could change the result for a valid value. */
  private get exact(): LargeCheck {
    return this.retries ? new LargeCheck(false) : this;
  }

  /** Gives `undefined` for a schema that has no others in it. */
  private compound(schema: z.ZodType, value: unknown, isSide: boolean): Steps | undefined {
    const def = schema.def as Definition;
    switch (def.type) {
      case "optional":
      case "nullable":
      case "prefault":
        return this.check(def.innerType as Schema, value, isSide);
      case "lazy":
        return this.check(derived(schema, "inner", def.getter as () => Schema), value, isSide);
      case "default":
      case "nonoptional":
      case "readonly":
      case "success":
      case "promise":
        return this.wrapper(schema, value, isSide);
      case "catch":
        return this.catch(schema, value);
      case "pipe":
        return this.pipe(schema, value, isSide);
      case "union":
        return this.union(schema, value, isSide);
      case "intersection":
        return this.fork(schema, value, isSide, this.intersection(def, value, isSide));
      default:
        return undefined;
    }
  }

  private *wrapper(schema: z.ZodType, value: unknown, isSide: boolean): Steps {
    const inner = yield* this.check((schema.def as Definition).innerType as Schema, value, isSide);
    return yield* this.pass(
      inner,
      derived(schema, "outer", () => copyWith(schema, { innerType: ANY })),
    );
  }

  private *catch(schema: z.ZodType, value: unknown): Steps {
    const inner = yield* this.exact.check((schema.def as Definition).innerType as Schema, value);
    if (!inner.issues) return inner;
    const failing = z.custom(() => false, { error: inner.issues[0]?.message });
    return yield* this.run(copyWith(schema, { innerType: failing }), value);
  }

  private *pipe(schema: z.ZodType, value: unknown, isSide: boolean): Steps {
    const def = schema.def as Definition;
    // A codec has a function between its two schemas.
    const codec = def.transform ? derived(schema, "codec", () => copyWith(schema, { in: ANY, out: ANY })) : undefined;
    const first = yield* this.pass(yield* this.check(def.in as Schema, value, isSide && !codec), codec);
    if (first.issues) return first;
    const out = def.out as Schema;
    const second = yield* isLarge(first.value) ? this.check(out, first.value, isSide) : this.run(out, first.value);
    return { ...second, unknownKeys: new Map([...(first.unknownKeys ?? []), ...(second.unknownKeys ?? [])]) };
  }

  private *union(schema: z.ZodType, value: unknown, isSide: boolean): Steps {
    const { discriminator, unionFallback } = schema.def as Definition;
    if (typeof discriminator === "string") {
      const option = this.optionFor(schema, value as Record<string, unknown>, discriminator);
      if (option) return yield* this.check(option, value, isSide);
      if (!unionFallback) return yield* settled(parserOf(schema)(value));
    }
    if (!this.retries) return yield* this.tryOptions(schema, value, isSide);
    return yield* settled(runWithRetry((tried) => take(this.exact.tryOptions(schema, tried, isSide)), schema, value));
  }

  private optionFor(schema: z.ZodType, value: Record<string, unknown>, key: string): Schema | undefined {
    const find = (tag: unknown): Schema | undefined => {
      try {
        return z.core.getDiscriminatedOption(schema as z.ZodDiscriminatedUnion, tag as never);
      } catch {
        // Several options have no tag.
        return undefined;
      }
    };
    const tag = value[key];
    const isLoose = this.retries && (tag === null || typeof tag === "bigint");
    return find(tag) ?? (isLoose ? find(tag === null ? undefined : Number(tag)) : undefined);
  }

  private tryOptions(schema: z.ZodType, value: unknown, isSide: boolean): Steps {
    const { options } = schema.def as Definition & { options: Schema[] };
    if (options.length === 1) return this.check(options[0] as Schema, value, isSide);
    const candidates = options.filter((option) => mayFit(option, value));
    const tries = this.tryEach(schema, candidates, value, isSide);
    return candidates.length > 1 ? this.fork(schema, value, isSide, tries) : tries;
  }

  private *tryEach(schema: z.ZodType, options: Schema[], value: unknown, isSide: boolean): Steps {
    const { inclusive, discriminator, error } = schema.def as Definition;
    const isExclusive = inclusive === false && discriminator === undefined;
    const matches: Checked[] = [];
    for (const option of options) {
      const result = yield* this.check(option, value, isSide && !isExclusive);
      if (!result.issues && !result.unknownKeys?.size && !isExclusive) return result;
      if (!result.issues) matches.push(result);
    }
    if (matches.length === 1) return matches[0] as Checked;
    const noOption = derived(schema, "noOption", () => z.union([z.never(), z.never()], { error: error as never }));
    return yield* settled(parserOf(noOption)(value));
  }

  private *intersection(def: Definition, value: unknown, isSide: boolean): Steps {
    const left = yield* this.check(def.left as Schema, value, true);
    if (left.issues) return left;
    const right = yield* this.check(def.right as Schema, value, true);
    if (right.issues) return right;
    const unknownKeys = new Map([...(left.unknownKeys ?? [])].filter(([key]) => right.unknownKeys?.has(key)));
    const [issue] = unknownKeys.values();
    if (issue && !isSide) return { issues: [issue] };
    const merged = merge(left.value, right.value);
    return merged === CLASH ? { issues: [{ message: CLASH.description as string }] } : { value: merged, unknownKeys };
  }
}
