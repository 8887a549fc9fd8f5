import { randomId } from "@hubwire/support";

/**
 * Consecutive events of one publisher in a node's history. From `firstShared` to `lastShared`, the node had delivered
 * the same events of other publishers as every node that was in sync. The range is empty until that is known.
 */
export interface Run {
  readonly publisher: string;
  firstShared: number;
  lastShared: number;
}

/** The id that the publisher writes into an event. */
export function plainId(publisher: string, number: number): string {
  return `${publisher}.${number}`;
}

/** Splits `p.9~7` into the plain id `p.9` and the number 7, up to which the client followed the shared order. */
export function parseId(id: string): { plain: string; shared: number } {
  const plain = id.split("~", 1)[0] as string;
  return { plain, shared: Number(id.slice((plain === id ? id.lastIndexOf(".") : plain.length) + 1)) };
}

/**
 * Chooses the ids that clients see. Around a break, nodes may deliver the events of several publishers in different
 * orders, so the last event alone does not tell another node what a client has had. The id says more:
 *
 * - `p.9`: event 9 of publisher `p`, and all that the backplane carried before it.
 * - `p.9~7`: the same as `p.7`, followed by events 8 and 9 of `p` and nothing else.
 * - `p.9~x…`: an order that only this node knows.
 */
export class EventIds {
  private readonly localMark = `x${randomId()}`;
  private run: Run | undefined;
  private latest = 0;

  next(publisher: string, number: number, isInSharedOrder: boolean): { id: string; run: Run } {
    if (this.run?.publisher !== publisher) {
      // Before its first event, a node has delivered nothing that could be out of order.
      const start = this.run ? undefined : number - 1;
      this.run = { publisher, firstShared: start ?? Infinity, lastShared: start ?? -Infinity };
    }
    const { run } = this;
    this.latest = number;
    const plain = plainId(publisher, number);
    if (!isInSharedOrder) return { id: `${plain}~${run.lastShared >= 0 ? run.lastShared : this.localMark}`, run };
    run.firstShared = Math.min(run.firstShared, number);
    run.lastShared = number;
    return { id: plain, run };
  }

  /** If a repair ends and has brought no other publisher's event, the current run was in the shared order after all. */
  onInSync(): void {
    if (this.run && this.run.lastShared >= 0) this.run.lastShared = this.latest;
  }

  /** Ends the current run, since the missed events may be anybody's. */
  onGap(): void {
    this.run = { publisher: "", firstShared: Infinity, lastShared: -Infinity };
  }
}
