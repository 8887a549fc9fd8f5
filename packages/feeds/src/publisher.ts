import type { NewEntry, TopicChange, TopicRef } from "@hubwire/mesh";
import { HubError, Queue, Unavailable } from "@hubwire/support";
import type { PatientStore } from "./patient-store.ts";

const MAX_BATCH_ENTRIES = 100;
const MAX_BATCH_BYTES = 1024 * 1024;
const MAX_WAITING_BYTES = 16 * 1024 * 1024;
/** Counted for each waiting entry on top of its text, so that tiny ones are bounded too. */
const ENTRY_BYTES = 100;

interface Waiting {
  readonly request: NewEntry | TopicChange;
  readonly bytes: number;
  isSettled: boolean;
  settle(outcome: string | boolean | Error): void;
}

/** Hands a feed's new entries and other changes to its store. A topic has one request under way at a time, so retries keep the order. */
export class Publisher {
  private readonly queues = new Map<string, Queue<Waiting>>();
  private readonly running = new Set<Promise<void>>();
  private waitingBytes = 0;

  constructor(
    private readonly store: PatientStore,
    private readonly timeoutMs: number,
  ) {}

  async publish(topic: TopicRef, entry: NewEntry): Promise<string> {
    const position = await this.request(topic, entry, entry.value.length + ENTRY_BYTES);
    if (position) return position as string;
    throw new HubError("The topic has ended, and takes no more entries.", { code: "topicEnded" });
  }

  async change(topic: TopicRef, change: TopicChange): Promise<boolean> {
    return (await this.request(topic, change, ENTRY_BYTES)) === true;
  }

  /** Resolves when every entry has been stored or has timed out. */
  async finish(): Promise<void> {
    await Promise.all(this.running);
  }

  private request(topic: TopicRef, request: Waiting["request"], bytes: number): Promise<string | boolean> {
    if (this.waitingBytes + bytes > MAX_WAITING_BYTES) {
      throw new Unavailable(`${MAX_WAITING_BYTES} bytes of entries are waiting for the store. Await each publish.`);
    }
    return new Promise((resolve, reject) => {
      const deadline = setTimeout(() => waiting.settle(this.timedOut(request)), this.timeoutMs);
      const waiting: Waiting = {
        request,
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
        const { request } = batch[0] as Waiting;
        const entries = () => batch.map((waiting) => waiting.request as NewEntry);
        const answer = await ("kind" in request
          ? this.store.change(topic, request, isWanted)
          : this.store.ask((store) => store.append(topic, entries()), isWanted));
        for (const [index, outcome] of [answer ?? []].flat().entries()) batch[index]?.settle(outcome);
      } catch (error) {
        for (const { settle } of batch) settle(error as Error);
      }
    }
    this.queues.delete(topic.topic);
  }

  private timedOut(request: Waiting["request"]): Error {
    const cause = this.store.outage?.message ?? "It did not answer.";
    const [what, cure] =
      "kind" in request
        ? ["change", "The change may have taken effect."]
        : ["entry", "The entry may have been stored; to try again safely, give publish a key."];
    return new Unavailable(
      `The feed's store did not confirm the ${what} within ${this.timeoutMs} ms (publishTimeoutMs). ${cause} ${cure}`,
    );
  }
}

/** Entries that follow each other, or one change. */
function takeBatch(queue: Queue<Waiting>): Waiting[] {
  const batch: Waiting[] = [];
  for (let bytes = 0; queue.length > 0 && batch.length < MAX_BATCH_ENTRIES && bytes < MAX_BATCH_BYTES; ) {
    const waiting = queue.at(0) as Waiting;
    if ("kind" in waiting.request) return batch.length > 0 ? batch : [queue.shift() as Waiting];
    batch.push(queue.shift() as Waiting);
    bytes += waiting.bytes;
  }
  return batch;
}
