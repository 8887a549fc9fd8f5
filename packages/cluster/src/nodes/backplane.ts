import type { Logger } from "@hubwire/support";

/**
 * Carries bytes between nodes on named channels, and knows nothing of what they mean.
 *
 * **Delivery is at most once.** While the link is up, each subscriber, on the publishing node too, gets each message
 * once, and gets one node's messages in the order of its `publish` calls, across all channels. Around a break,
 * messages may be lost, but never without the break being reported to `watch`. Hubwire's repair relies on that.
 */
export interface Backplane {
  /**
   * Reports the link's state as soon as it is known, and each change after that.
   * "Up" comes only once all subscriptions are back in force. Returns the way to stop watching.
   */
  watch(listener: (isUp: boolean, cause?: Error) => void): () => void;
  /**
   * Resolves to the number of nodes that got the message, or `undefined` if that is unknown. Rejects while down.
   * The number is only a hint: it may be too low, as it is behind a Redis Cluster's endpoint.
   */
  publish(channel: string, payload: Uint8Array): Promise<number | undefined>;
  /** Resolves once messages will arrive; while down, at once. Never rejects. The subscription outlasts breaks. */
  subscribe(channel: string, listener: (payload: Uint8Array) => void): Promise<void>;
  unsubscribe(channel: string, listener: (payload: Uint8Array) => void): void;
  /** Called with the logger of whoever uses the backplane, for warnings that are not changes of state. */
  setLogger?(logger: Logger): void;
  /** Safe to call twice. */
  close(): Promise<void>;
}
