// A socket write is the main cost of sending a message, so each connection writes once per turn of the event loop.
// When more connections have output than one turn has time for, the rest wait for the following turns.

import timers from "node:timers";
import { outsideRequests } from "@hubwire/support";

interface Flushable {
  /** Must not throw. */
  flush(): void;
}

/** How long one turn writes. Input is read between two turns, so this is about what a broadcast adds to a call. */
const WRITING_MS = 5;
/** A line this short is served within a turn or two, so nothing is gained by passing it. */
const SHORT_LINE = 256;
/** A sender that has produced this much in one turn yields, so that sockets are served. */
const BYTES_PER_TURN = 256 * 1024;
/** Counted for each send on top of its size, so that tiny sends and sends to nobody yield too. */
const BYTES_PER_SEND = 128;

/** Taken at start-up: a test's fake timers might never run the flush, and all servers of the process share this state. */
const { setImmediate } = timers;

let line: Flushable[] = [];
const hurried = new Set<Flushable>();
let produced = 0;
let scheduled = false;
let nextTurn: Promise<void> | undefined;

function endTurn(): void {
  const due = line;
  line = [];
  produced = 0;
  scheduled = false;
  nextTurn = undefined;
  if (hurried.size > 0) flushHurried();
  const deadline = performance.now() + WRITING_MS;
  for (let index = 0; index < due.length; ) {
    (due[index++] as Flushable).flush();
    if (index % 8 > 0 || performance.now() < deadline) continue;
    line = due.slice(index).concat(line);
    return schedule();
  }
}

function flushHurried(): void {
  const due = [...hurried];
  hurried.clear();
  for (const connection of due) connection.flush();
}

function schedule(): void {
  if (scheduled) return;
  scheduled = true;
  outsideRequests(scheduleEndOfTurn);
}

function scheduleEndOfTurn(): void {
  setImmediate(endTurn);
}

export function flushAfterTurn(connection: Flushable): void {
  line.push(connection);
  schedule();
}

/** Lets a connection that is in a long line write at the end of this turn. */
export function passLine(connection: Flushable): void {
  if (line.length > SHORT_LINE) hurried.add(connection);
}

/** Resolves when every connection that has output now has had its turn to write. */
export function lineServed(): Promise<void> {
  return new Promise((flush) => flushAfterTurn({ flush }));
}

/**
 * Counts a send, with a byte more for each recipient. Returns a promise for the next turn once this one has produced
 * enough.
 */
export function yieldIfBusy(bytes: number, recipients = 0): Promise<void> | undefined {
  produced += bytes + BYTES_PER_SEND + recipients;
  schedule();
  if (produced < BYTES_PER_TURN) return undefined;
  nextTurn ??= new Promise((resolve) => setImmediate(resolve));
  return nextTurn;
}
