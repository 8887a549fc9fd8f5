import type { Logger } from "@hubwire/support";
import { createRemoteJWKSet, errors, type JWTVerifyGetKey } from "jose";

const FRESH_MS = 10 * 60_000;
/** While the key server is down, the keys of the last successful fetch stay in use until they are this old. */
const USABLE_MS = 24 * 3_600_000;
/** A token with an unknown key id causes a fetch only if the keys are this old, since anybody can send such tokens. */
const UNKNOWN_KEY_PAUSE_MS = 30_000;
const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 60_000;

/** The keys at a JWKS address. jose fetches and holds them; this class decides when to fetch. */
export class RemoteKeys {
  private readonly keys: ReturnType<typeof createRemoteJWKSet>;
  private loadedAt = Number.NEGATIVE_INFINITY;
  private outage: { error: unknown; pauseMs: number; retryAt: number } | undefined;
  private loading: Promise<void> | undefined;

  constructor(
    url: URL,
    private readonly logger: Logger,
  ) {
    const never = Number.POSITIVE_INFINITY;
    this.keys = createRemoteJWKSet(url, { cacheMaxAge: never, cooldownDuration: never });
  }

  readonly find: JWTVerifyGetKey = async (header, token) => {
    if (this.ageMs >= FRESH_MS) {
      const loading = this.load();
      // Once the server is known to be down, a request that the old keys can serve does not wait for it.
      if (!this.outage || this.ageMs >= USABLE_MS) await loading;
      if (this.ageMs >= USABLE_MS) throw this.outage?.error;
    }
    try {
      return await this.keys(header, token);
    } catch (error) {
      if (!(error instanceof errors.JWKSNoMatchingKey) || this.ageMs < UNKNOWN_KEY_PAUSE_MS) throw error;
      await this.load();
      return this.keys(header, token);
    }
  };

  private get ageMs(): number {
    return Date.now() - this.loadedAt;
  }

  /** Joins the fetch under way or starts one, unless it is too soon after a failure. Never rejects. */
  private load(): Promise<void> | undefined {
    if (this.outage && Date.now() < this.outage.retryAt) return undefined;
    this.loading ??= this.fetch();
    return this.loading;
  }

  private async fetch(): Promise<void> {
    try {
      await this.keys.reload();
      this.loadedAt = Date.now();
      this.outage = undefined;
    } catch (error) {
      const pauseMs = this.outage ? Math.min(2 * this.outage.pauseMs, LAST_RETRY_MS) : FIRST_RETRY_MS;
      this.outage = { error, pauseMs, retryAt: Date.now() + pauseMs };
      if (this.ageMs < USABLE_MS) this.warnOfOldKeys(error);
    } finally {
      this.loading = undefined;
    }
  }

  private warnOfOldKeys(error: unknown): void {
    const fields = { reason: String(error), usableUntil: new Date(this.loadedAt + USABLE_MS).toISOString() };
    this.logger.warn(fields, "The signing keys could not be fetched, so the last good ones serve. Check jwksUrl.");
  }
}
