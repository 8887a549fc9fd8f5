import { once } from "node:events";
import { LEASE_MS, MAX_RUN_ENTRIES, type NewEntry, type RunProof, type TopicRef } from "@hubwire/mesh";
import { coalesced, forEachItem, Turnstile } from "@hubwire/support";
import { entryOf } from "./new-entry.ts";
import type { PatientStore } from "./patient-store.ts";

const MAX_RUN_BYTES = 8 * 1024 * 1024;
/** The source is not read further while this much waits behind the batch that is on its way. */
const BATCH = { entries: 200, bytes: 256 * 1024 };
const RENEW_MS = LEASE_MS / 4;
/** How long a run waits for a store that is down. */
const PATIENCE_MS = 60_000;
/** A failure need not wait as long to be stored, since the lease ends the topic in the same way. */
const FAILING_MS = 1000;

/** A source that never waits must not stall the event loop. Each entry counts as 256 bytes more than it has. */
const reading = new Turnstile(256 * 1024);

/** Gives what a run publishes, until `signal` aborts. */
export type RunSource<Value> = (signal: AbortSignal) => AsyncIterable<Value> | PromiseLike<AsyncIterable<Value>>;

/** Publishes what a source yields, for as long as it holds the topic's lease, and then ends the topic. */
export class Run {
  private after: string | undefined;
  private readonly aborting = new AbortController();
  private waiting: NewEntry[] = [];
  private waitingBytes = 0;
  private readonly total = { entries: 0, bytes: 0 };
  private isOver = false;
  private readonly flush = coalesced(() => this.appendWaiting());
  private readonly renew = coalesced(() =>
    this.insist((isWanted) => this.store.change(this.topic, { kind: "renew", run: this.proof }, isWanted)),
  );

  constructor(
    private readonly store: PatientStore,
    readonly topic: TopicRef,
    private readonly token: string,
  ) {}

  get proof(): RunProof {
    return { token: this.token, after: this.after };
  }

  /** Call it once the store has granted the claim. It never rejects. */
  async perform(source: RunSource<unknown>): Promise<void> {
    const { signal } = this.aborting;
    const renewing = setInterval(this.renew, RENEW_MS);
    // A change of the topic may be its end, which the answer to a renewal tells.
    const unsubscribe = this.store.store.subscribe(this.topic, (entry) => entry ?? this.renew());
    // A source may ignore its signal.
    const isWhole =
      !signal.aborted && (await Promise.race([once(signal, "abort"), this.read(source, signal)])) === true;
    await this.flush();
    if (!isWhole) this.abort();
    this.isOver = true;
    clearInterval(renewing);
    unsubscribe();
    const end = { kind: "end", outcome: signal.aborted ? "failed" : "done", run: this.proof } as const;
    const deadline = performance.now() + (signal.aborted ? FAILING_MS : PATIENCE_MS);
    const isWanted = (): boolean => performance.now() < deadline && (end.outcome === "failed" || !signal.aborted);
    await this.store.change(this.topic, end, isWanted).catch((error: unknown) => this.report(error));
  }

  abort(): void {
    this.aborting.abort();
  }

  /** Gives false if the source has failed. */
  private async read(source: RunSource<unknown>, signal: AbortSignal): Promise<boolean> {
    try {
      const items = await source(signal);
      if (!(Symbol.asyncIterator in Object(items))) throw new TypeError("A run's source must give an async iterable.");
      await forEachItem(items, signal, (value) => this.add(value));
      return true;
    } catch (error) {
      if (!signal.aborted) this.report(error);
      return false;
    }
  }

  private add(value: unknown): Promise<void> {
    const entry = entryOf(value);
    const bytes = Buffer.byteLength(entry.value);
    this.total.bytes += bytes;
    if (++this.total.entries > MAX_RUN_ENTRIES || this.total.bytes > MAX_RUN_BYTES) {
      throw new RangeError(`A run may publish ${MAX_RUN_ENTRIES} entries, and ${MAX_RUN_BYTES} bytes in all.`);
    }
    this.waiting.push(entry);
    this.waitingBytes += bytes;
    const stored = this.flush();
    return this.waiting.length >= BATCH.entries || this.waitingBytes >= BATCH.bytes
      ? stored
      : reading.pass(256 + bytes);
  }

  private async appendWaiting(): Promise<void> {
    const entries = this.waiting;
    [this.waiting, this.waitingBytes] = [[], 0];
    if (entries.length === 0) return;
    await this.insist(async (isWanted) => {
      const last = (await this.store.ask((store) => store.append(this.topic, entries, this.proof), isWanted))?.at(-1);
      if (last) this.after = last;
      return last === undefined ? undefined : last !== "";
    });
  }

  /** Aborts the run unless the store grants the request. */
  private async insist(request: (isWanted: () => boolean) => Promise<boolean | undefined>): Promise<void> {
    const deadline = performance.now() + PATIENCE_MS;
    const isRunning = (): boolean => !this.isOver && !this.aborting.signal.aborted;
    try {
      const isGranted = await request(() => isRunning() && performance.now() < deadline);
      if (isGranted || !isRunning()) return;
      if (isGranted === undefined) throw new Error(`The feed's store was unavailable for ${PATIENCE_MS} ms.`);
    } catch (error) {
      if (!isRunning()) return;
      this.report(error);
    }
    this.abort();
  }

  private report(err: unknown): void {
    this.store.logger.error({ err, feed: this.topic.feed }, "A run failed.");
  }
}
