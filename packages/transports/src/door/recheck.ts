// What all checks of somebody who is in already have in common.
import { type Logger, within } from "@hubwire/support";
import { type CloseReason, closeReason } from "../connections/close-reason.ts";
import type { Verdict } from "../users/policy.ts";

/** Access goes on while a policy thinks, so it may not think for long. */
const RECHECK_MS = 5000;

export const WITHDRAWALS: Record<Exclude<Verdict, "passed">, CloseReason> = {
  refused: closeReason("disconnected", { message: "This user is not allowed here." }),
  failed: closeReason("disconnected", { message: "This user's rights could not be checked.", allowReconnect: true }),
};

export async function inTime(verdict: Promise<Verdict>, logger: Logger): Promise<Verdict> {
  const given = await within(RECHECK_MS, verdict);
  if (!given) logger.error({}, `An authorize policy took over ${RECHECK_MS} ms, which counts as a refusal.`);
  return given ?? "failed";
}
