/** What a program can learn from an error, besides its text. */
export interface ErrorFacts {
  /** Names the kind of error, for the client's code to act on. */
  readonly code?: string | number;
  /** Any value that a hub may send. Classic clients read it as `error.data`. Others get it beside one of the other two. */
  readonly data?: unknown;
  /** Says that the failure is temporary, and how long the client should wait before it tries again. */
  readonly retryAfterMs?: number;
}

/** Not properties, since an application's subclass may have its own of these names, which it never meant to send. */
const facts = new WeakMap<object, ErrorFacts>();

/** The only error whose message reaches the client. Any other is logged, and the client hears only that the call failed. */
export class HubError extends Error {
  override name = "HubError";
  /** The option `data`. */
  declare readonly data?: unknown;

  /** With `code` or `retryAfterMs`, those and `data` reach the client in a trailer at the end of the error's text. */
  constructor(message?: string, options?: { cause?: unknown } & ErrorFacts) {
    super(message, options);
    const [code, data, retryAfterMs] = [options?.code ?? undefined, options?.data, options?.retryAfterMs ?? undefined];
    if (data !== undefined) this.data = data;
    if (retryAfterMs !== undefined && !(Number.isFinite(retryAfterMs) && retryAfterMs >= 0)) {
      throw new RangeError("The retryAfterMs of a HubError must be a number of milliseconds, from 0 up.");
    }
    if (code !== undefined || retryAfterMs !== undefined) facts.set(this, { code, data, retryAfterMs });
  }
}

export function factsGivenTo(error: HubError): ErrorFacts | undefined {
  return facts.get(error);
}
