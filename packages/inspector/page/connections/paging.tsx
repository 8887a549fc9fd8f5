import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../parts.tsx";
import { get, type Polled, usePoll } from "../requests.ts";

const PAGE_SIZE = 25;
const REFRESH_MS = 3000;
const TYPING_PAUSE_MS = 200;

/** The text as it stood when the typing last paused. Each search asks all nodes, so a keystroke must not start one. */
export function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

/** One live page of a list. A new query returns to the first page, and a new `revision` reloads the page at once. */
export function usePages<T extends { next?: string }>(
  path: string,
  query: Record<string, string | undefined>,
  revision: number,
): Polled<T> & { pager: VNode | false; isCurrent: boolean } {
  const queryKey = JSON.stringify(query);
  const [trail, setTrail] = useState({ queryKey, cursors: [] as string[] });
  if (trail.queryKey !== queryKey) setTrail({ queryKey, cursors: [] });
  const cursors = trail.queryKey === queryKey ? trail.cursors : [];
  const after = cursors.at(-1);
  const load = async () => ({ ...(await get<T>(path, { ...query, after, limit: PAGE_SIZE })), queryKey });
  const polled = usePoll(load, REFRESH_MS, [queryKey, after, revision]);
  const next = polled.data?.next;
  const pager = (cursors.length > 0 || next !== undefined) && (
    <div class="row spread">
      <Button disabled={cursors.length === 0} onClick={() => setTrail({ queryKey, cursors: cursors.slice(0, -1) })}>
        Previous
      </Button>
      <small>Page {cursors.length + 1}</small>
      {/* `next` equals `after` until the page that was asked for has come. */}
      <Button
        disabled={!next}
        onClick={() => next && next !== after && setTrail({ queryKey, cursors: [...cursors, next] })}
      >
        Next
      </Button>
    </div>
  );
  return { ...polled, pager, isCurrent: polled.data?.queryKey === queryKey };
}
