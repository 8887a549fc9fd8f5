import { fileURLToPath } from "node:url";

const dist = fileURLToPath(new URL("../../../../dist/", import.meta.url));

/** The timers that Hubwire has set and that have neither fired nor been cleared, each with the line that set it. */
export const liveTimers = new Map();

/** Vitest's own stack traces apply source maps, which is far too slow for every timer. */
function callerOf(callee) {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_error, [site]) => `${site}`, stackTraceLimit: 1 });
  const trace = {};
  Error.captureStackTrace(trace, callee);
  const origin = trace.stack;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return origin;
}

for (const kind of ["Timeout", "Interval"]) {
  const set = globalThis[`set${kind}`];
  const clear = globalThis[`clear${kind}`];
  globalThis[`set${kind}`] = Object.assign((callback, ...rest) => {
    const origin = callerOf(globalThis[`set${kind}`]);
    if (!origin.includes(dist)) return set(callback, ...rest);
    const timer = set(
      (...args) => {
        if (kind === "Timeout") liveTimers.delete(timer);
        callback(...args);
      },
      ...rest,
    );
    liveTimers.set(timer, origin);
    return timer;
  }, set);
  globalThis[`clear${kind}`] = (timer) => {
    liveTimers.delete(timer);
    clear(timer);
  };
}
