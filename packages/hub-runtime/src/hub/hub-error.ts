/** The only error whose message reaches the client. Any other is logged, and the client hears only that the call failed. */
export class HubError extends Error {
  override name = "HubError";
  /** Classic clients read it as `error.data`. The modern protocol has no place for it. */
  declare readonly data?: unknown;

  constructor(message?: string, options?: { cause?: unknown; data?: unknown }) {
    super(message, options);
    if (options?.data !== undefined) this.data = options.data;
  }
}

/** The text to append to a standard error message for the client. Clients look for the name `HubException`. */
export function errorDetail(error: unknown, detailedErrors: boolean): string {
  if (error instanceof HubError) return ` HubException: ${error.message}`;
  if (!detailedErrors) return "";
  return error instanceof Error ? ` ${error.name}: ${error.message}` : " A value that is not an Error was thrown.";
}
