import { Buffer } from "node:buffer";
import type { Backplane } from "@hubwire/mesh";
import { asBuffer, DONE, outsideRequests, Queue, randomId, within } from "@hubwire/support";
import type { Batch, Reply, Request } from "./messages.ts";
import { Outbox } from "./outbox.ts";
import { listenToPrimary, pipeToPrimary } from "./primary.ts";

const TICK_MS = 250;
/** How long the primary may leave a question open. Counting ticks leaves out the time for which this worker froze. */
const MAX_SILENT_TICKS = { greeting: 8, linked: 20 };
/** `close` waits no longer than this for a primary that does not read. */
const GOODBYE_MS = 2000;

const CAUSES = {
  unlinked:
    "The primary does not answer. Call linkWorkers() from hubwire/workers in the primary. " +
    "Under pm2 the primary is pm2's daemon, which cannot do that, so use redisBackplane there.",
  silent: `The primary was silent for ${MAX_SILENT_TICKS.linked * TICK_MS} ms. Keep blocking work out of it.`,
  overflow: "This worker fell too far behind in reading, so the primary broke its link. Keep blocking work out of it.",
  disconnected: "This worker is disconnected from its primary. Close the HubServer before you disconnect the worker.",
  closed: "The backplane was closed.",
};

type Listener = (payload: Uint8Array) => void;
type Watcher = (isUp: boolean, cause?: Error) => void;

interface Question {
  resolve(receivers: number): void;
  reject(cause: Error): void;
}

/** Runs in a worker, as one client of the primary's broker. */
export class WorkerBackplane implements Backplane {
  private readonly client = randomId();
  private readonly wanted = new Map<string, { listeners: Set<Listener>; ready: Promise<void> }>();
  private readonly watchers = new Set<Watcher>();
  private readonly unanswered = new Queue<Question>();
  private readonly ticker = outsideRequests(() => setInterval(() => this.tick(), TICK_MS).unref());
  private readonly stopListening = listenToPrimary(this.client, {
    onBatch: (batch) => this.onBatch(batch),
    onDisconnect: () => this.onDisconnect(),
  });
  private outbox = new Outbox<Request>(pipeToPrimary, { client: this.client, link: 0 });
  private state: { isUp: boolean; cause?: Error } | undefined;
  /** True from when the link can take subscriptions, a little before it counts as up. */
  private isWelcome = false;
  private isHelloWaiting = false;
  private silentTicks = 0;
  private closing: Promise<void> | undefined;

  constructor() {
    this.sayHello();
  }

  get isClosedForGood(): boolean {
    return this.closing !== undefined;
  }

  watch(listener: Watcher): () => void {
    this.watchers.add(listener);
    const { state } = this;
    if (state) queueMicrotask(() => state === this.state && listener(state.isUp, state.cause));
    return () => void this.watchers.delete(listener);
  }

  publish(channel: string, payload: Uint8Array): Promise<number> {
    if (!this.state?.isUp) return Promise.reject(this.state?.cause ?? new Error("The primary has not answered yet."));
    return this.ask(["publish", channel, asBuffer(payload).toString("base64")]);
  }

  subscribe(channel: string, listener: Listener): Promise<void> {
    const entry = this.wanted.get(channel) ?? { listeners: new Set(), ready: this.subscribeNow(channel) };
    this.wanted.set(channel, entry);
    entry.listeners.add(listener);
    return entry.ready;
  }

  unsubscribe(channel: string, listener: Listener): void {
    const listeners = this.wanted.get(channel)?.listeners;
    if (!listeners?.delete(listener) || listeners.size > 0) return;
    this.wanted.delete(channel);
    if (this.isWelcome) this.outbox.add(["unsubscribe", channel]);
  }

  close(): Promise<void> {
    if (this.closing) return this.closing;
    clearInterval(this.ticker);
    this.stopListening();
    this.watchers.clear();
    this.closing = within(GOODBYE_MS, this.outbox.sendNow(["goodbye"]));
    this.break(CAUSES.closed);
    return this.closing;
  }

  private ask(request: Request): Promise<number> {
    return new Promise((resolve, reject) => {
      this.unanswered.push({ resolve, reject });
      this.outbox.add(request);
    });
  }

  private subscribeNow(channel: string): Promise<void> {
    const ignore = (): void => {};
    // A break rejects the question, and the next link subscribes again.
    return this.isWelcome ? this.ask(["subscribe", channel]).then(ignore, ignore) : DONE;
  }

  /** One at a time, so that hellos do not pile up in front of a frozen primary. */
  private async sayHello(): Promise<void> {
    if (this.isHelloWaiting || this.closing) return;
    this.isHelloWaiting = true;
    await this.outbox.sendNow(["hello"]);
    this.isHelloWaiting = false;
  }

  private onBatch({ link, items }: Batch<Reply>): void {
    this.silentTicks = 0;
    for (const reply of items) {
      if (link !== this.outbox.address.link) return;
      if (reply[0] === "message") this.deliver(reply[1], Buffer.from(reply[2], "base64"));
      else if (reply[0] === "done") this.unanswered.shift()?.resolve(reply[1]);
      else if (reply[0] === "welcome") this.restore();
      else if (reply[0] === "overflow") this.break(CAUSES.overflow);
    }
  }

  private deliver(channel: string, payload: Uint8Array): void {
    for (const listener of this.wanted.get(channel)?.listeners ?? []) listener(payload);
  }

  private async restore(): Promise<void> {
    const { outbox } = this;
    this.isWelcome = true;
    for (const [channel, entry] of this.wanted) entry.ready = this.subscribeNow(channel);
    await Promise.all([...this.wanted.values()].map(({ ready }) => ready));
    if (outbox === this.outbox) this.report(true);
  }

  private tick(): void {
    if (!process.connected) this.onDisconnect();
    else if (!this.isWelcome) {
      if (++this.silentTicks >= MAX_SILENT_TICKS.greeting) this.report(false, new Error(CAUSES.unlinked));
      this.sayHello();
    } else if (this.unanswered.length > 0 && ++this.silentTicks > MAX_SILENT_TICKS.linked) this.break(CAUSES.silent);
  }

  /** An IPC channel never opens again, so there is no point in trying. */
  private onDisconnect(): void {
    clearInterval(this.ticker);
    this.break(CAUSES.disconnected);
  }

  private break(reason: string): void {
    const cause = new Error(reason);
    const { outbox } = this;
    // What the old link still holds must leave before anything of the new link does.
    outbox.flush();
    this.outbox = new Outbox(pipeToPrimary, { client: this.client, link: outbox.address.link + 1 });
    this.isWelcome = false;
    for (const question of this.unanswered.takeAll()) question.reject(cause);
    this.report(false, cause);
    this.sayHello();
  }

  private report(isUp: boolean, cause?: Error): void {
    if (this.state?.isUp === isUp) return;
    this.state = { isUp, cause };
    for (const watcher of [...this.watchers]) watcher(isUp, cause);
  }
}
