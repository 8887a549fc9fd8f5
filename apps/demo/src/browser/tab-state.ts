import { type Dispatch, type SetStateAction, useLayoutEffect, useState } from "react";

/** State that outlasts a reload, or a visit elsewhere. `revive` adjusts what an earlier page has left. */
export function useTabState<Value>(
  name: string,
  initial: Value,
  revive = (stored: Value) => stored,
): [Value, Dispatch<SetStateAction<Value>>] {
  const key = `demo:${name}`;
  const [value, setValue] = useState(() => {
    const stored = sessionStorage.getItem(key);
    return stored === null ? initial : revive(JSON.parse(stored));
  });
  useLayoutEffect(() => sessionStorage.setItem(key, JSON.stringify(value)), [key, value]);
  return [value, setValue];
}
