// A worker's end of the IPC channel. All backplanes of the process share one pair of listeners on it.

import { type Batch, batchIn, type Reply } from "./messages.ts";
import { Pipe } from "./outbox.ts";

export interface PrimaryListener {
  onBatch(batch: Batch<Reply>): void;
  onDisconnect(): void;
}

export const pipeToPrimary: Pipe = new Pipe((message, onSent) => process.send?.(message, onSent));

const listenersByClient = new Map<string, PrimaryListener>();

function onMessage(message: unknown): void {
  const batch = batchIn<Reply>(message);
  if (batch) listenersByClient.get(batch.client)?.onBatch(batch);
}

function onDisconnect(): void {
  for (const listener of listenersByClient.values()) listener.onDisconnect();
}

/** Returns the way to stop listening. */
export function listenToPrimary(client: string, listener: PrimaryListener): () => void {
  if (listenersByClient.size === 0) process.on("message", onMessage).on("disconnect", onDisconnect);
  listenersByClient.set(client, listener);
  return () => {
    listenersByClient.delete(client);
    if (listenersByClient.size === 0) process.off("message", onMessage).off("disconnect", onDisconnect);
  };
}
