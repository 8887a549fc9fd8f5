import { outsideRequests } from "@hubwire/support";
import type { Identity } from "../users/identity.ts";
import type { Packet } from "../wire/batch.ts";

const MAX_FAREWELLS = 10_000;

/** What a disconnected client has yet to hear, should it come back with its connection's token. */
export interface Farewell {
  /** Enough to tell its user from another, without the claims. */
  readonly identity: Identity;
  readonly lastWords: readonly Packet[];
}

/** One path's farewells, by token. Without them, such a client would find its connection gone, and make a new one. */
export class Farewells {
  private readonly byToken = new Map<string, Farewell & { readonly keptUntil: number }>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly memoryMs: number,
    private readonly onDeleted: (token: string) => void,
  ) {}

  get(token: string): Farewell | undefined {
    return this.byToken.get(token);
  }

  add(token: string, { user, userId }: Identity, lastWords: readonly Packet[]): void {
    const identity = { user: user && {}, userId };
    this.byToken.set(token, { identity, lastWords, keptUntil: performance.now() + this.memoryMs });
    this.deleteOldest();
  }

  delete(token: string): void {
    if (this.byToken.delete(token)) this.onDeleted(token);
  }

  clear(): void {
    for (const token of this.byToken.keys()) this.delete(token);
    this.deleteOldest();
  }

  private deleteOldest(): void {
    clearTimeout(this.timer);
    for (const [token, { keptUntil }] of this.byToken) {
      const leftMs = keptUntil - performance.now();
      if (leftMs > 0 && this.byToken.size <= MAX_FAREWELLS) {
        this.timer = outsideRequests(() => setTimeout(() => this.deleteOldest(), leftMs).unref());
        return;
      }
      this.delete(token);
    }
  }
}
