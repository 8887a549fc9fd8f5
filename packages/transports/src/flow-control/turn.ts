// A socket write is the main cost of sending a message, so each connection writes once per turn of the event loop.

import timers from "node:timers";
import { outsideRequests } from "@hubwire/support";

interface Flushable {
  /** Must not throw. */
  flush(): void;
}

/** A sender that has produced this much in one turn yields, so that sockets are served. */
const BYTES_PER_TURN = 256 * 1024;
/** Counted for each send on top of its size, so that tiny sends and sends to nobody yield too. */
const BYTES_PER_SEND = 128;

/** Taken at start-up: a test's fake timers might never run the flush, and all servers of the process share this state. */
const { setImmediate } = timers;

let waiting: Flushable[] = [];
let produced = 0;
let scheduled = false;
let nextTurn: Promise<void> | undefined;

function endTurn(): void {
  const due = waiting;
  waiting = [];
  produced = 0;
  scheduled = false;
  nextTurn = undefined;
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
  waiting.push(connection);
  schedule();
}

/** Counts a send. Returns a promise for the next turn once this one has produced enough. */
export function yieldIfBusy(bytes: number): Promise<void> | undefined {
  produced += bytes + BYTES_PER_SEND;
  schedule();
  if (produced < BYTES_PER_TURN) return undefined;
  nextTurn ??= new Promise((resolve) => setImmediate(resolve));
  return nextTurn;
}
