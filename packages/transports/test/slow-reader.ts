import { Duplex } from "node:stream";

/** A stream whose far end takes one write each time that the test says so. */
export class SlowReader extends Duplex {
  readonly chunks: Buffer[] = [];
  private finishWrite: (() => void) | undefined;

  constructor(private readonly takesAtOnce: () => boolean = () => false) {
    super({ writableHighWaterMark: 16 * 1024 });
  }

  /** Returns false if there was nothing to take. */
  take(): boolean {
    const finish = this.finishWrite;
    this.finishWrite = undefined;
    finish?.();
    return finish !== undefined;
  }

  override _read(): void {}

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.chunks.push(chunk);
    if (this.takesAtOnce()) done();
    else this.finishWrite = done;
  }
}
