import { fileURLToPath } from "node:url";

const dist = fileURLToPath(new URL("../../../../dist/", import.meta.url));

/** The timers that Hubwire has set and that have neither fired nor been cleared, each with the line that set it. */
export const liveTimers = new Map();

for (const kind of ["Timeout", "Interval"]) {
  const set = globalThis[`set${kind}`];
  const clear = globalThis[`clear${kind}`];
  globalThis[`set${kind}`] = Object.assign((callback, ...rest) => {
    const origin = new Error().stack.split("\n")[2] ?? "";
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
