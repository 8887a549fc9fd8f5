import { getEventListeners } from "node:events";

const MIN_PRUNE_SIZE = 64;

/** Keeps a controller alive for as long as somebody holds its signal. */
const controllers = new WeakMap<AbortSignal, AbortController>();

/**
 * The abort signals of a connection's calls and hooks, all of which abort when the connection ends. After its call, a
 * signal is kept only while something holds it or listens to it, so they do not pile up on a long-lived connection.
 */
export class Signals {
  private readonly active = new Set<AbortController>();
  private readonly ended = new Set<AbortController>();
  private readonly unheard = new Set<WeakRef<AbortController>>();
  private pruneAt = MIN_PRUNE_SIZE;

  add(controller: AbortController): void {
    this.active.add(controller);
  }

  onCallEnded(controller: AbortController): void {
    this.active.delete(controller);
    if (!controller.signal.aborted) this.ended.add(controller);
    if (this.ended.size + this.unheard.size >= this.pruneAt) this.prune();
  }

  abortAll(): void {
    for (const controller of [...this.active, ...this.ended]) controller.abort();
    for (const reference of this.unheard) reference.deref()?.abort();
  }

  private prune(): void {
    for (const reference of this.unheard) if (!reference.deref()) this.unheard.delete(reference);
    for (const controller of this.ended) {
      if (getEventListeners(controller.signal, "abort").length > 0) continue;
      this.ended.delete(controller);
      controllers.set(controller.signal, controller);
      this.unheard.add(new WeakRef(controller));
    }
    this.pruneAt = 2 * (this.ended.size + this.unheard.size) + MIN_PRUNE_SIZE;
  }
}
