import { type Response, reply, wasSent } from "@hubwire/support";
import type { Batch } from "./batch.ts";
import { PollAnswers } from "./poll-answers.ts";
import type { Transport, TransportOwner } from "./transport.ts";

const ANSWER_HEADERS = { "Content-Type": "application/octet-stream" };

export function unframed(batch: Batch): Buffer {
  return batch.toBuffer();
}

/** Answers each poll with the oldest part of the backlog. Input comes by POST. */
export class LongPollingTransport implements Transport {
  readonly name = "LongPolling";
  hasWritten = false;
  private waiting: Response | undefined;
  private waitedMs = 0;
  private readonly answers = new PollAnswers();
  /** The answer that is still on its way out. */
  private answering: Response | undefined;

  constructor(
    private readonly owner: TransportOwner,
    private readonly pollTimeoutMs: number,
  ) {}

  get isAttached(): boolean {
    return this.waiting !== undefined || this.isCongested;
  }

  get isCongested(): boolean {
    return this.answering !== undefined;
  }

  get capacity(): number {
    return this.waiting && !this.waiting.headersSent && !this.answering ? this.answers.capacity : 0;
  }

  poll(response: Response): void {
    this.answerEmpty(204);
    this.answers.onPoll();
    this.waiting = response;
    this.waitedMs = 0;
    response.on("close", () => {
      if (this.waiting === response) this.waiting = undefined;
    });
    if (!this.answering) this.owner.onDrain(this);
  }

  write(batches: readonly Batch[]): void {
    const response = this.waiting as Response;
    const parts: Buffer[] = [];
    for (const batch of batches) parts.push(...(batch.parts ?? [batch.framed(unframed)]));
    this.waiting = undefined;
    this.answering = response;
    this.hasWritten = true;
    const { socket } = response;
    response.on("close", () => {
      this.answering = undefined;
      // Data is never sent twice, so going on after a broken answer would leave a gap.
      if (wasSent(response) && !socket?.errored) return this.owner.onDrain(this);
      this.answerEmpty(204);
      this.owner.onTransportEnd(this, false);
    });
    this.answers.send(response, ANSWER_HEADERS, parts, () => this.owner.onDrain(this));
  }

  tick(elapsedMs: number): void {
    if (this.waitedMs >= this.pollTimeoutMs) this.answerEmpty(200);
    this.waitedMs += elapsedMs;
  }

  /** Ends the waiting poll with 204. If no poll is waiting, the connection calls `end` again when the next arrives. */
  end(): void {
    if (!this.waiting) return;
    this.answerEmpty(204);
    this.owner.onTransportEnd(this, true);
  }

  abort(): void {
    this.answerEmpty(204);
    this.answering?.destroy();
  }

  private answerEmpty(status: 200 | 204): void {
    if (this.waiting) reply(this.waiting, status);
    this.waiting = undefined;
  }
}
