// The mesh carries payloads in formats that it does not know. Its users write a position into each, and read it back.

/** Where a send or command stands among those of its origin. */
export interface Position {
  readonly origin: string;
  readonly number: number;
  /** How many breaks the origin had had when it made this. */
  readonly breaks: number;
  /** True if it went to several channels, each copy under the same number. */
  readonly hasCopies?: boolean;
  /** For how long it waited in its origin's queue. */
  readonly ageMs?: number;
}

/** When a late message was made, by this node's clock. The two bounds are at most a round trip apart. */
export interface Made {
  readonly earliest: number;
  readonly latest: number;
}

/** A payload that has been read, but has not taken effect yet. */
export interface Parcel {
  /** Without one, it is delivered as it comes and cannot be repaired. */
  readonly position: Position | undefined;
  readonly isCommand?: boolean;
  /** For a command: a channel that this node will listen to once the command has taken effect. */
  readonly opens?: string;
  /** `made` is given for a late message. A promise makes the origin hold further sends to the channel. */
  deliver(made?: Made): Promise<unknown> | undefined;
}

/** It may be called more than once for a payload, and throws on garbage. */
export type Reader = (payload: Uint8Array, channel: string) => Parcel | undefined;
