import { decodeValue } from "@hubwire/hub-protocol";
import type { RosterMember } from "./items.ts";

/** A member's streams on one node. States are in the form of `encodeValue`. */
export interface Part {
  readonly node: string;
  readonly states: readonly string[];
  readonly isAway: boolean;
  readonly isAnonymous: boolean;
  /** For another node's part, the number of the report that brought it. */
  readonly number?: number;
}

/** What stays of a member whose streams were lost, so that a reconnect shows no leave. */
export interface Grace {
  readonly states: readonly string[];
  /** By `performance.now()`. */
  readonly until: number;
}

/** One open `join` on this node. */
export interface Place {
  readonly state: string;
  readonly isAway: boolean;
}

/** What a member takes in a snapshot besides its states. */
export function bytesAround(id: string): number {
  return Buffer.byteLength(id) + '{"id":"","states":[],"isAway":false},'.length;
}

function inShownOrder(a: Part, b: Part): number {
  return Number(a.isAway) - Number(b.isAway) || (a.node < b.node ? -1 : 1);
}

const NONE: readonly never[] = [];

/** All that this node knows of one member of a room. */
export class Member {
  places: readonly Place[] = NONE;
  /** Live ones first, and then by the nodes' ids, so that every node lists the states alike. */
  parts: readonly Part[] = NONE;
  grace: Grace | undefined;
  /** What the watchers have been told. */
  shown: RosterMember | undefined;
  private shownStates: readonly string[] = NONE;

  constructor(readonly id: string) {}

  get streams(): number {
    return this.parts.reduce((sum, { states }) => sum + states.length, 0);
  }

  get isPresent(): boolean {
    return this.parts.length > 0 || this.grace !== undefined;
  }

  /** About what its streams take in a snapshot. */
  get bytes(): number {
    const texts = this.parts.flatMap(({ states }) => states);
    return texts.length === 0 ? 0 : texts.reduce((sum, text) => sum + Buffer.byteLength(text), bytesAround(this.id));
  }

  partOf(node: string): Part | undefined {
    return this.parts.find((part) => part.node === node);
  }

  /** A part with no states is removed. */
  setPart(part: Part): void {
    // A new stream is the reconnect that the grace was waiting for.
    if (part.states.length > (this.partOf(part.node)?.states.length ?? 0)) this.grace = undefined;
    const others = this.parts.filter(({ node }) => node !== part.node);
    this.parts = part.states.length === 0 ? others : others.concat(part).sort(inShownOrder);
  }

  /** Brings `shown` up to date. It stays the same object if nothing has changed. */
  refresh(): void {
    const { parts, shown, shownStates } = this;
    const states = parts.length > 1 ? parts.flatMap((part) => part.states) : ((parts[0] ?? this.grace)?.states ?? NONE);
    const isAway = parts.every((part) => part.isAway);
    const hasSameStates = states.length === shownStates.length && states.every((text, at) => text === shownStates[at]);
    this.shownStates = states;
    if (states.length === 0) this.shown = undefined;
    else if (!hasSameStates || isAway !== shown?.isAway) {
      const values = hasSameStates && shown ? shown.states : Object.freeze(states.map(decodeValue));
      this.shown = Object.freeze({ id: this.id, states: values, isAway });
    }
  }
}
