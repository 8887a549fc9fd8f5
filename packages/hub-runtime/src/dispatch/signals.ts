import { getEventListeners } from "node:events";

/** Keeps a controller alive for as long as somebody holds its signal. */
const controllers = new WeakMap<AbortSignal, AbortController>();

/**
 * The signals that a connection's calls and hooks have asked for, to abort when it ends. A signal outlives
 * its call only while somebody holds it or listens to it, so a long-lived connection does not collect them.
 */
export class Signals {
  private readonly held = new Set<AbortController>();
  private readonly loose = new Set<WeakRef<AbortController>>();
  private pruneAt = 64;

  add(controller: AbortController): void {
    this.held.add(controller);
  }

  onCallEnded(controller: AbortController): void {
    const { signal } = controller;
    if (!signal.aborted && getEventListeners(signal, "abort").length > 0) return;
    this.held.delete(controller);
    controllers.set(signal, controller);
    this.loose.add(new WeakRef(controller));
    if (this.loose.size < this.pruneAt) return;
    for (const reference of this.loose) if (!reference.deref()) this.loose.delete(reference);
    this.pruneAt = 2 * this.loose.size + 64;
  }

  abortAll(): void {
    for (const controller of this.held) controller.abort();
    for (const reference of this.loose) reference.deref()?.abort();
  }
}
