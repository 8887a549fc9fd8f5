import type { NewEntry, TopicRef } from "@hubwire/mesh";
import { Queue, Unavailable } from "@hubwire/support";
import type { PatientStore } from "./patient-store.ts";

const MAX_BATCH_ENTRIES = 100;
const MAX_BATCH_BYTES = 1024 * 1024;
const MAX_WAITING_BYTES = 16 * 1024 * 1024;
/** Counted for each waiting entry on top of its text, so that tiny ones are bounded too. */
const ENTRY_BYTES = 100;

interface Waiting {
  readonly entry: NewEntry;
  readonly bytes: number;
  isSettled: boolean;
  settle(outcome: string | Error): void;
}

/** Hands a feed's new entries to its store. A topic has one request under way at a time, so retries keep the order. */
export class Publisher {
  private readonly queues = new Map<string, Queue<Waiting>>();
  private readonly running = new Set<Promise<void>>();
  private waitingBytes = 0;

  constructor(
    private readonly store: PatientStore,
    private readonly timeoutMs: number,
  ) {}

  publish(topic: TopicRef, entry: NewEntry): Promise<string> {
    const bytes = entry.value.length + ENTRY_BYTES;
    if (this.waitingBytes + bytes > MAX_WAITING_BYTES) {
      throw new Unavailable(`${MAX_WAITING_BYTES} bytes of entries are waiting for the store. Await each publish.`);
    }
    return new Promise((resolve, reject) => {
      const deadline = setTimeout(() => waiting.settle(this.timedOut()), this.timeoutMs);
      const waiting: Waiting = {
        entry,
        bytes,
        isSettled: false,
        settle: (outcome) => {
          if (waiting.isSettled) return;
          waiting.isSettled = true;
          this.waitingBytes -= bytes;
          clearTimeout(deadline);
          if (outcome instanceof Error) reject(outcome);
          else resolve(outcome);
        },
      };
      this.waitingBytes += bytes;
      this.enqueue(topic, waiting);
    });
  }

  /** Resolves when every entry has been stored or has timed out. */
  async finish(): Promise<void> {
    await Promise.all(this.running);
  }

  private enqueue(topic: TopicRef, waiting: Waiting): void {
    const known = this.queues.get(topic.topic);
    const queue = known ?? new Queue();
    queue.push(waiting);
    if (known) return;
    this.queues.set(topic.topic, queue);
    const run = this.drain(topic, queue).then(() => void this.running.delete(run));
    this.running.add(run);
  }

  private async drain(topic: TopicRef, queue: Queue<Waiting>): Promise<void> {
    while (queue.length > 0) {
      let batch = takeBatch(queue);
      const isWanted = (): boolean => {
        batch = batch.filter(({ isSettled }) => !isSettled);
        return batch.length > 0;
      };
      try {
        const positions = await this.store.ask(
          (store) =>
            store.append(
              topic,
              batch.map(({ entry }) => entry),
            ),
          isWanted,
        );
        for (const [index, position] of positions?.entries() ?? []) batch[index]?.settle(position);
      } catch (error) {
        for (const { settle } of batch) settle(error as Error);
      }
    }
    this.queues.delete(topic.topic);
  }

  private timedOut(): Error {
    const cause = this.store.outage?.message ?? "It did not answer.";
    return new Unavailable(
      `The feed's store did not confirm the entry within ${this.timeoutMs} ms (publishTimeoutMs). ${cause} ` +
        "The entry may have been stored; to try again safely, give publish a key.",
    );
  }
}

function takeBatch(queue: Queue<Waiting>): Waiting[] {
  const batch: Waiting[] = [];
  for (let bytes = 0; queue.length > 0 && batch.length < MAX_BATCH_ENTRIES && bytes < MAX_BATCH_BYTES; ) {
    const waiting = queue.shift() as Waiting;
    batch.push(waiting);
    bytes += waiting.bytes;
  }
  return batch;
}
