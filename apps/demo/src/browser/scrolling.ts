import { useLayoutEffect, useRef } from "react";

const NEAR_END_PX = 24;

/** Keeps a list at its end as it grows, unless its reader has scrolled away from there. */
export function useStickyEnd() {
  const ref = useRef<HTMLOListElement>(null);
  /** Where the end was after the last render. A scroll event could come too late to tell. */
  const lastEnd = useRef(0);

  useLayoutEffect(() => {
    const list = ref.current as HTMLOListElement;
    const end = list.scrollHeight - list.clientHeight;
    if (list.scrollTop >= Math.min(lastEnd.current, end) - NEAR_END_PX) list.scrollTop = end;
    lastEnd.current = end;
  });

  return ref;
}
