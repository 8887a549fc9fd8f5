import { useEffect, useRef, useState } from "preact/hooks";
import { writeJson } from "./exact-json.ts";
import { messageOf } from "./format.ts";

type Query = Record<string, string | number | undefined>;

const REQUEST_TIMEOUT_MS = 20_000;

async function request<T>(path: string, init?: RequestInit): Promise<T> {
  // A browser refuses to fetch a URL that holds a password, and the page's own URL may hold one.
  const url = new URL(`api/${path}`, location.origin + location.pathname);
  const response = await fetch(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) }).catch(() => {
    throw new Error("The server does not answer. Check that it is running.");
  });
  if (response.ok) return response.json();
  const body = await response.json().catch(() => undefined);
  throw new Error(body?.error ?? `The server answered with status ${response.status}.`);
}

export function get<T>(path: string, query: Query = {}): Promise<T> {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return request(given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path);
}

export function post<T>(path: string, body: object): Promise<T> {
  const headers = { "Content-Type": "application/json", "X-Hubwire-Inspector": "1" };
  return request(path, { method: "POST", headers, body: writeJson(body) });
}

export interface Polled<T> {
  data?: T;
  error?: string;
}

/**
 * Loads again and again, one request at a time, while the component is mounted and the tab is visible.
 * `load` gets its own last result. A change in `inputs` starts afresh, and the old data stays until the new arrives.
 */
export function usePoll<T>(load: (last?: T) => Promise<T>, intervalMs: number, inputs: unknown[]): Polled<T> {
  const [polled, setPolled] = useState<Polled<T>>({});
  const latestLoad = useRef(load);
  latestLoad.current = load;
  useEffect(() => {
    const stopped = new AbortController();
    let timer: number | undefined;
    let isLoading = false;
    let last: T | undefined;
    async function poll(): Promise<void> {
      clearTimeout(timer);
      if (isLoading || document.hidden) return;
      isLoading = true;
      let error: string | undefined;
      try {
        last = await latestLoad.current(last);
      } catch (cause) {
        error = messageOf(cause);
      }
      isLoading = false;
      if (stopped.signal.aborted) return;
      setPolled({ data: last, error });
      timer = setTimeout(poll, intervalMs);
    }
    document.addEventListener("visibilitychange", poll, { signal: stopped.signal });
    void poll();
    return () => {
      stopped.abort();
      clearTimeout(timer);
    };
  }, [intervalMs, ...inputs]);
  return polled;
}
