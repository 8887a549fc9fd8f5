// The mesh carries payloads in formats that it does not know. Its users write a position into each, and read it back.

/** Where a send or command stands among those of its origin. */
export interface Position {
  readonly origin: string;
  readonly number: number;
  /** How many breaks the origin had had when it made this. */
  readonly breaks: number;
  /** True if it went to several channels, each copy under the same number. */
  readonly hasCopies?: boolean;
  /** When it was made, by its origin's clock. Release 0.2 and event channels do not say. */
  readonly time?: number;
}

/** A payload that has been read, but has not taken effect yet. */
export interface Parcel {
  /** Without one, it is delivered as it comes and cannot be repaired. */
  readonly position: Position | undefined;
  readonly isCommand?: boolean;
  /** For a command: a channel that this node will listen to once the command has taken effect. */
  readonly opens?: string;
  /** For a command: a channel that an earlier command may have opened, and that its origin sends to next. */
  readonly heralds?: string;
  /**
   * `madeAt` dates a late message, by this node's clock, and `isRepaired` says that it comes from a backlog. A promise
   * makes the origin hold further sends to the channel.
   */
  deliver(madeAt?: number, isRepaired?: boolean): Promise<unknown> | undefined;
}

/** It may be called more than once for a payload, and throws on garbage. */
export type Reader = (payload: Uint8Array, channel: string) => Parcel | undefined;
