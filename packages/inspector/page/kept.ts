import { useState } from "preact/hooks";

const kept = new Map<string, unknown>();

/** State that outlasts its component, so that a change of view, hub or method throws nothing away. */
export function useKept<Value>(key: string, initial: Value): [Value, (value: Value) => void] {
  const [, redraw] = useState({});
  function set(value: Value): void {
    kept.set(key, value);
    redraw({});
  }
  return [kept.has(key) ? (kept.get(key) as Value) : initial, set];
}
