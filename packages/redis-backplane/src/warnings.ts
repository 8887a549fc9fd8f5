import { consoleLogger, type Logger } from "@hubwire/support";

const MAX_CAUSES_PER_OUTAGE = 20;
/** Clients may choose group names, and so could flood the log with refused channels. */
const MAX_REFUSALS_PER_MINUTE = 10;

/** What the backplane tells the log, beyond the changes that it reports to `watch`. */
export class Warnings {
  logger: Logger = consoleLogger;
  private readonly causes = new Set<string>();
  private refusals = { since: Number.NEGATIVE_INFINITY, count: 0 };

  constructor(private mustWarnOfDatabase: boolean) {}

  onUp(): void {
    this.causes.clear();
    if (!this.mustWarnOfDatabase) return;
    this.mustWarnOfDatabase = false;
    this.logger.warn(
      {},
      "Redis pub/sub ignores database numbers, so applications on this Redis hear each other. Give each a channelPrefix.",
    );
  }

  /** An outage's first cause is reported to `watch`. A later one, such as a wrong password, is often the real one. */
  onFailure({ message }: Error): void {
    if (this.causes.has(message) || this.causes.size >= MAX_CAUSES_PER_OUTAGE) return;
    this.causes.add(message);
    if (this.causes.size > 1) this.logger.warn({ reason: message }, "Redis still cannot be used, for a new reason.");
  }

  onRefusedChannel(channel: string): void {
    const now = performance.now();
    if (now - this.refusals.since > 60_000) this.refusals = { since: now, count: 0 };
    if (++this.refusals.count > MAX_REFUSALS_PER_MINUTE) return;
    this.logger.warn(
      { channel },
      "Redis's ACL refuses a channel, so this node misses its messages. Allow it in the ACL.",
    );
  }
}
