import { HubError } from "../hub/hub-error.ts";
import type { SchemaResult } from "../hub/schema.ts";
import { describeIssues } from "../schemas/validate.ts";
import { disconnected } from "../targets/pending-results.ts";
import type { Caller } from "./caller.ts";

/** One stream from the client: the items that its method has not taken yet, and how it ended. */
export class Upload {
  bufferedBytes = 0;
  private arrived: { value: unknown; bytes: number }[] = [];
  private ending: { error: Error | undefined } | undefined;
  private wake: (() => void) | undefined;
  private isDiscarded = false;

  constructor(
    readonly id: string,
    private readonly owner: Uploads,
  ) {}

  push(value: unknown, bytes: number): void {
    this.arrived.push({ value, bytes });
    this.bufferedBytes += bytes;
    this.owner.bufferedBytes += bytes;
    this.wake?.();
  }

  /** The method still gets the items that came before. */
  end(error?: Error): void {
    this.ending ??= { error };
    this.owner.forget(this);
    this.wake?.();
  }

  /** Ends now and frees the buffer. Items that the client still sends are ignored. */
  discard(error?: Error): void {
    if (this.isDiscarded) return;
    this.isDiscarded = true;
    if (error && this.bufferedBytes > 0) this.ending = { error };
    this.end(error);
    this.arrived = [];
    this.free(this.bufferedBytes);
  }

  async *items(validate: (item: unknown) => SchemaResult | Promise<SchemaResult>): AsyncGenerator<unknown, void> {
    try {
      let count = 0;
      while (this.arrived.length > 0 || !this.ending) {
        if (this.arrived.length === 0) await new Promise<void>((resolve) => this.wakeBy(resolve));
        for (const { value, bytes } of this.arrived.splice(0)) {
          if (this.isDiscarded) break;
          this.free(bytes);
          count++;
          const result = await validate(value);
          const { connection } = this.owner.caller;
          if (connection.dismissal) throw disconnected(connection.id);
          if (result.issues)
            throw new HubError(`Failed to bind Stream message. Item ${count}${describeIssues(result.issues)}`);
          yield result.value;
        }
      }
      if (this.ending.error) throw this.ending.error;
    } finally {
      this.discard();
    }
  }

  private wakeBy(resolve: () => void): void {
    this.wake = () => {
      this.wake = undefined;
      resolve();
    };
  }

  private free(bytes: number): void {
    this.bufferedBytes -= bytes;
    this.owner.bufferedBytes -= bytes;
    this.owner.onFreed();
  }
}

/** A connection's open uploads, which share one buffer limit. */
export class Uploads {
  bufferedBytes = 0;
  /** How long the buffer has been full without any method taking an item. */
  stuckMs = 0;
  private readonly open = new Map<string, Upload>();

  constructor(readonly caller: Pick<Caller, "connection" | "readMore">) {}

  get(id: string): Upload | undefined {
    return this.open.get(id);
  }

  /** The first of these ids that is open already or given twice. */
  firstInUse(ids: readonly string[]): string | undefined {
    return ids.find((id, index) => this.open.has(id) || ids.indexOf(id) < index);
  }

  start(id: string): Upload {
    const upload = new Upload(id, this);
    this.open.set(id, upload);
    return upload;
  }

  endAll(error: Error): void {
    for (const upload of this.open.values()) upload.end(error);
  }

  forget(upload: Upload): void {
    if (this.open.get(upload.id) === upload) this.open.delete(upload.id);
  }

  onFreed(): void {
    this.stuckMs = 0;
    this.caller.readMore();
  }
}
