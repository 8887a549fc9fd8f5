import type { IncomingHttpHeaders } from "node:http";
import type { Logger } from "@hubwire/support";
import type { User } from "../settings.ts";

/** What a policy sees of a request. Once the transport is open, it is what `context` shows. */
export interface PolicyRequest {
  readonly params: Readonly<Record<string, string>>;
  readonly query: URLSearchParams;
  readonly headers: IncomingHttpHeaders;
}

/** `true` admits any signed-in user. A function admits the users for whom it gives exactly `true`. */
export type Policy =
  | boolean
  | ((user: User) => boolean | Promise<boolean>)
  // The generic overloads make the compiler infer `request` only for a function that requires it. So one whose second
  // parameter has a default, and which gets no request, compiles too.
  | {
      (user: User, request: PolicyRequest): boolean | Promise<boolean>;
      (user: User): boolean | Promise<boolean>;
      <_>(user: User): boolean | Promise<boolean>;
    }
  | {
      (user: User, request: PolicyRequest): boolean | Promise<boolean>;
      (user: User, ...unused: never[]): boolean | Promise<boolean>;
      <_>(user: User, ...unused: never[]): boolean | Promise<boolean>;
    };

/** "failed" means that a policy gave no answer. That admits nobody, but trying again may help. */
export type Verdict = "passed" | "refused" | "failed";

/** A function of one parameter gets no request, which could land in a default parameter. */
export function readsRequest(policy: Policy | undefined): boolean {
  return typeof policy === "function" && policy.length !== 1;
}

export async function verdictOf(
  ask: () => unknown,
  logger: Logger,
  onThrow?: (error: unknown) => void,
): Promise<Verdict> {
  try {
    return (await ask()) === true ? "passed" : "refused";
  } catch (err) {
    logger.error({ err }, "An authorize policy threw, which counts as a refusal.");
    onThrow?.(err);
    return "failed";
  }
}
