/**
 * A source that keeps no item for its reader, who takes one only when there is room for it. So a slow reader pins no
 * memory, and one that keeps up needs no promise for an item.
 */
export abstract class ReadySource<Item> {
  /** Sources that fetch from the same place have the same one. */
  abstract readonly origin: object;
  /** After "waiting", `wake` is called once, when there is reason to ask again. "behind" asks for `catchUp`. */
  abstract poll(wake: () => void): "ready" | "waiting" | "behind";
  /** Call it right after "ready". Gives `undefined` at the end, and throws if the source has failed. */
  abstract take(): Item | undefined;
  /** Fetches the next items. The source is "waiting" meanwhile. It never rejects. */
  abstract catchUp(): Promise<void>;
  abstract stop(): void;
}
