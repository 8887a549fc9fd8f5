import type { ConnectionSettings } from "../settings.ts";

/** A client that has been silent for this share of `clientTimeoutMs` is pinged, even if other output flows. */
const PROMPT_SHARE = 2 / 3;

type Times = Pick<ConnectionSettings, "keepAliveMs" | "clientTimeoutMs">;

/** Says when to ping a client, and when its silence means that it is gone. */
export class Heartbeat {
  /**
   * What the client is known to send regularly: its own pings, or pongs in answer to WebSocket pings. A client that
   * sends neither never times out.
   */
  expects: "nothing" | "pongs" | "pings" = "nothing";
  /** How long nothing has been written. */
  private quietMs = 0;
  /** How long nothing has been heard. */
  private silentMs = 0;
  private hasPrompted = false;

  constructor(private readonly times: Times) {}

  /** The time until `tick` next reports a ping or a timeout, if there is no traffic before then. */
  get msUntilDue(): number {
    const { keepAliveMs, clientTimeoutMs } = this.times;
    const silenceMs = clientTimeoutMs * (this.hasPrompted ? 1 : PROMPT_SHARE);
    return Math.min(keepAliveMs - this.quietMs, silenceMs - this.silentMs);
  }

  /** False for a client that is not known to send anything regularly, since its silence is not counted. */
  wasHeardWithin(ms: number): boolean {
    return this.expects !== "nothing" && this.silentMs < ms;
  }

  onWritten(): void {
    this.quietMs = 0;
  }

  onHeard(): void {
    this.silentMs = 0;
    this.hasPrompted = false;
  }

  /** Counts time. Silence does not count while the server is not reading. */
  advance(elapsedMs: number, isReading: boolean): void {
    this.quietMs += elapsedMs;
    if (this.expects !== "nothing" && isReading) this.silentMs += elapsedMs;
  }

  /** Counts time, and says what is due. The timeout is checked first, so that it never fires early. */
  tick(elapsedMs: number, isReading: boolean): "ping" | "timeout" | undefined {
    const { keepAliveMs, clientTimeoutMs } = this.times;
    if (isReading && this.silentMs >= clientTimeoutMs) return "timeout";
    this.advance(elapsedMs, isReading);
    // A client that only ever answers pings would get none while output flows, and so would seem to be gone.
    const needsPrompt = !this.hasPrompted && this.silentMs >= PROMPT_SHARE * clientTimeoutMs;
    if (this.quietMs < keepAliveMs && !needsPrompt) return undefined;
    this.hasPrompted ||= needsPrompt;
    this.quietMs = 0;
    return "ping";
  }
}
