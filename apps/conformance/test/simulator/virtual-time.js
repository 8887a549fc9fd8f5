// Replaces the process's clocks and timers, so that a minute takes milliseconds and a seed replays exactly.
// Import it before Hubwire, which keeps some of these functions.
import { syncBuiltinESMExports } from "node:module";
import timers from "node:timers";
import timerPromises from "node:timers/promises";

const realImmediate = setImmediate;
export const realNow = performance.now.bind(performance);

/** What runs by itself, and can be frozen or killed: a node, a link or the broker. */
export class Process {
  frozenUntil = 0;
  isDead = false;

  freeze(ms) {
    this.frozenUntil = Math.max(this.frozenUntil, time.now + ms);
  }
}

/** A binary heap of tasks, by time and then by the order in which they were made. */
const heap = [];
const precedes = (a, b) => a.at < b.at || (a.at === b.at && a.order < b.order);

function push(task) {
  let index = heap.length;
  for (; index > 0 && precedes(task, heap[(index - 1) >> 1]); index = (index - 1) >> 1) {
    heap[index] = heap[(index - 1) >> 1];
  }
  heap[index] = task;
}

function pop() {
  const [first, last] = [heap[0], heap.pop()];
  let index = 0;
  for (let child = 1; child < heap.length; index = child, child = 2 * child + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], last)) break;
    heap[index] = heap[child];
  }
  if (heap.length > 0) heap[index] = last;
  return first;
}

class Task {
  isCancelled = false;
  order = time.tasks++;

  constructor(at, owner, work) {
    Object.assign(this, { at, owner, work });
    push(this);
  }
  ref() {
    return this;
  }
  unref() {
    return this;
  }
}

export const time = {
  now: 0,
  tasks: 0,
  /** The process whose task is running. The timers that it sets are its own. */
  running: undefined,

  at: (at, owner, work) => new Task(Math.max(at, time.now), owner, work),

  /** Runs the tasks up to `end`, each with the promises that it settles. */
  async runUntil(end) {
    while (heap.length > 0 && heap[0].at <= end) {
      const task = pop();
      const { owner } = task;
      if (task.isCancelled || (owner?.isDead && !task.isShared)) continue;
      if (owner?.frozenUntil > task.at && !task.isShared) {
        task.at = owner.frozenUntil;
        push(task);
        continue;
      }
      time.now = task.at;
      time.running = owner;
      task.work();
      await new Promise(realImmediate);
    }
    time.now = end;
    time.running = undefined;
  },

  /** Drops all timers. Hubwire shares some immediates between servers, so those must run first. */
  async reset() {
    await time.runUntil(time.now);
    heap.length = time.now = time.tasks = 0;
  },
};

const cancel = (task) => task && Object.assign(task, { isCancelled: true });
const virtual = {
  setTimeout: (work, ms = 1) => time.at(time.now + Math.max(1, ms), time.running, work),
  setImmediate: (work) => Object.assign(time.at(time.now, time.running, work), { isShared: true }),
  setInterval(work, ms) {
    const task = time.at(time.now + ms, time.running, () => {
      task.at = time.now + ms;
      push(task);
      work();
    });
    return task;
  },
  clearTimeout: cancel,
  clearInterval: cancel,
  clearImmediate: cancel,
};
for (const holder of [globalThis, timers]) Object.assign(holder, virtual);
timerPromises.setTimeout = (ms, value) => new Promise((resolve) => virtual.setTimeout(() => resolve(value), ms));
syncBuiltinESMExports();
performance.now = () => time.now;
Date.now = () => 1.8e12 + Math.floor(time.now);
