import type { ConnectionSettings, User } from "../settings.ts";

/** `true` admits any signed-in user. A function admits the users for whom it gives exactly `true`. */
export type Policy = boolean | ((user: User) => boolean | Promise<boolean>);

export async function passes(
  policy: Policy | undefined,
  user: User | undefined,
  { logger }: Pick<ConnectionSettings, "logger">,
): Promise<boolean> {
  if (!policy) return true;
  if (!user) return false;
  try {
    return policy === true || (await policy(user)) === true;
  } catch (err) {
    logger.error({ err }, "An authorize policy threw, which counts as a refusal.");
    return false;
  }
}
