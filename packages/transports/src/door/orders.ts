import { Queue } from "@hubwire/support";
import type { ConnectionSettings } from "../settings.ts";

const MEMORY_MS = 600_000;
/** Each order counts as one, and so does each id in it. */
const MAX_WEIGHT = 50_000;

/** How long the door remembers that access was withdrawn. */
export function memoryMsOf({ resumeTimeoutMs = 0 }: ConnectionSettings): number {
  return Math.max(MEMORY_MS, resumeTimeoutMs);
}

/** Whom an order is for. */
export interface Addressees {
  readonly kind: "all" | "user" | "connection";
  readonly names: readonly string[];
  /** Connection ids. */
  readonly except: readonly string[];
}

interface Order<Details> {
  readonly kind: Addressees["kind"];
  readonly names: ReadonlySet<string>;
  readonly except: ReadonlySet<string>;
  readonly details: Details;
  /** By `performance.now()`. An order from another node may be recorded long after it was given. */
  readonly givenAt: number;
  readonly recordedAt: number;
}

const NOBODY: ReadonlySet<string> = new Set();
const setOf = (ids: readonly string[]): ReadonlySet<string> => (ids.length > 0 ? new Set(ids) : NOBODY);
const weightOf = ({ names, except }: Order<unknown>): number => 1 + names.size + except.size;

/**
 * The application's recent calls of `disconnect` or `reauthorize`. They are kept for those whom a call could not find,
 * because they were still on their way in, or away in an outage.
 */
export class Orders<Details> {
  private readonly recent = new Queue<Order<Details>>();
  private weight = 0;
  private forgottenAt: number = Number.NEGATIVE_INFINITY;

  constructor(private readonly memoryMs: number) {}

  record({ kind, names, except }: Addressees, details: Details, givenAt: number = performance.now()): void {
    const order = { kind, names: setOf(names), except: setOf(except), details, givenAt, recordedAt: performance.now() };
    this.recent.push(order);
    this.weight += weightOf(order);
    this.forgetOldest();
  }

  /** False if an order from after `time` may have been forgotten. */
  reachesBackTo(time: number): boolean {
    this.forgetOldest();
    return time >= this.forgottenAt;
  }

  /** The orders since `time` that cover this user or connection, the latest first. */
  since(time: number, userId: string | undefined, connectionId = ""): Details[] {
    this.forgetOldest();
    const found: Details[] = [];
    for (let index = this.recent.length - 1; index >= 0; index--) {
      const { kind, names, except, details, givenAt, recordedAt } = this.recent.at(index) as Order<Details>;
      if (recordedAt <= time) break;
      const isNamed = kind === "all" || names.has((kind === "user" ? userId : connectionId) ?? "");
      if (isNamed && givenAt > time && !except.has(connectionId)) found.push(details);
    }
    return found;
  }

  private forgetOldest(): void {
    for (let oldest = this.recent.at(0); oldest; oldest = this.recent.at(0)) {
      if (this.weight <= MAX_WEIGHT && performance.now() - oldest.recordedAt < this.memoryMs) return;
      this.recent.shift();
      this.weight -= weightOf(oldest);
      this.forgottenAt = Math.max(this.forgottenAt, oldest.givenAt);
    }
  }
}
