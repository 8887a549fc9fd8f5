import type { Logger } from "@hubwire/support";

/**
 * Carries bytes between nodes on named channels, and knows nothing of what they mean.
 *
 * **Delivery is at most once.** While the link is up, each subscriber, on the publishing node too, gets each message
 * once, and gets one node's messages in the order of its `publish` calls: on each channel, and if the host allows across
 * channels too. A message may be lost only if its `publish` rejects, or a break is reported to `watch`. Hubwire's repair
 * relies on that.
 */
export interface Backplane {
  /**
   * Reports the link's state as soon as it is known, and each change after that.
   * "Up" comes only once all subscriptions are back in force. Returns the way to stop watching.
   */
  watch(listener: (isUp: boolean, cause?: Error) => void): () => void;
  /**
   * Resolves to the number of subscribers that got the message, which is only a hint. Give `undefined` if it is
   * unknown, or if the host may not keep order across channels. Rejects while down, and if the host refuses.
   */
  publish(channel: string, payload: Uint8Array): Promise<number | undefined>;
  /** Resolves once messages will arrive; while down, at once. Never rejects. The subscription outlasts breaks. */
  subscribe(channel: string, listener: (payload: Uint8Array) => void): Promise<void>;
  unsubscribe(channel: string, listener: (payload: Uint8Array) => void): void;
  /**
   * Reports each subscription that the host refuses while the link stays up, and again if the host takes it after all.
   * Returns the way to stop watching.
   */
  watchRefusals?(listener: (channel: string) => void): () => void;
  /** Called with the logger of whoever uses the backplane, for warnings that are not changes of state. */
  setLogger?(logger: Logger): void;
  /** True once `close` has been called, so that others who share the backplane stop waiting for it. */
  readonly isClosedForGood?: boolean;
  /** Safe to call twice. */
  close(): Promise<void>;
}
