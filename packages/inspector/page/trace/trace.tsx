import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { TracePage } from "../answers.ts";
import { count, plural } from "../format.ts";
import { useKept } from "../kept.ts";
import { Button, Card, Form, type Line, Log, Select, Shortfall, Text } from "../parts.tsx";
import { get, usePoll } from "../requests.ts";
import { Recent } from "./recent.tsx";

const MAX_LINES = 1000;
const TONES = { in: "good", out: "accent", event: "warn" } as const;

export const traceLink = (kind: string, id: string): string => `#trace?${new URLSearchParams({ [kind]: id })}`;

interface Buffer {
  lines: Line[];
  /** How many lines have come, including those that no longer fit. */
  received: number;
  /** How many entries the nodes lost before the page fetched them. */
  dropped: number;
  holes: number;
  cursor?: string;
  partial?: boolean;
}

const EMPTY: Buffer = { lines: [], received: 0, dropped: 0, holes: 0 };

const HOLE =
  "Messages may be missing here. The trace was not read for a while, as in a hidden tab, or a node came or went.";

async function readOn(kind: string, id: string, last = EMPTY): Promise<Buffer> {
  const { entries, cursor, dropped, hasHole, partial } = await get<TracePage>("trace", {
    [kind]: id,
    cursor: last.cursor,
  });
  const holes = [
    hasHole && HOLE,
    dropped > 0 && `${count(dropped)} lines are missing here, because they came too fast.`,
  ];
  const marks = holes.flatMap((text) =>
    text ? { at: entries[0]?.at ?? Date.now(), tag: "hole", tone: "warn" as const, text } : [],
  );
  const read = entries.map(({ at, direction, text, connectionId, node }) => ({
    at,
    tag: direction,
    tone: TONES[direction],
    text,
    source: kind === "user" ? `${connectionId} on ${node}` : undefined,
  }));
  const lines = [...marks, ...read].map((line, index) => ({ ...line, key: last.received + index }));
  return {
    lines: [...last.lines, ...lines].slice(-MAX_LINES),
    received: last.received + lines.length,
    dropped: last.dropped + dropped,
    holes: last.holes + marks.length,
    cursor,
    partial,
  };
}

function LiveTrace({ kind, id }: { kind: string; id: string }): VNode {
  const trace = usePoll<Buffer>((last) => readOn(kind, id, last), 1000, []);
  // A pause freezes only what is shown. The polls go on, since the nodes end a trace that nobody reads.
  const [frozen, setFrozen] = useState<Buffer>();
  const [filter, setFilter] = useState("");
  const [firstKey, setFirstKey] = useState(0);
  const live = trace.data ?? EMPTY;
  const shown = frozen ?? live;
  const lines = shown.lines.filter(
    ({ key, tag, text, source = "" }) =>
      key >= firstKey &&
      (tag === "hole" || `${tag} ${text} ${source}`.toLowerCase().includes(filter.trim().toLowerCase())),
  );
  const state = frozen
    ? `Paused, ${count(live.received - frozen.received)} new`
    : trace.data && !trace.error
      ? live.partial
        ? "Partial"
        : "Live"
      : "Waiting";
  return (
    <>
      <div class="fields">
        <Text label="Filter" placeholder="Text that a line must contain" value={filter} onChange={setFilter} />
        <Button onClick={() => setFrozen(frozen ? undefined : live)}>{frozen ? "Resume" : "Pause"}</Button>
        <Button onClick={() => setFirstKey(shown.received)}>Clear</Button>
        <Button onClick={() => location.assign("#trace")}>Stop</Button>
      </div>
      <Shortfall {...trace} />
      <Log
        label="Trace"
        lines={lines}
        empty={filter ? "No line matches the filter." : "Nothing has been sent or received since the trace began."}
      />
      <p class="row spread">
        <span role="status" class={`state ${state === "Live" && live.holes === 0 ? "good" : "warn"}`}>
          {state}
          {live.holes > 0 && `, with ${plural(live.holes, "hole")}`}
        </span>
        <small>
          The page keeps the last {count(MAX_LINES)} lines.
          {live.dropped > 0 && <span class="warn"> {count(live.dropped)} came too fast and were dropped.</span>}
        </small>
      </p>
    </>
  );
}

export function Trace({ query, isInSight }: { query: URLSearchParams; isInSight: boolean }): VNode {
  const tracedKind = query.has("user") ? "user" : "connection";
  const tracedId = query.get(tracedKind) ?? "";
  const [kind, setKind] = useKept<string>(`trace kind ${query}`, tracedKind);
  const [id, setId] = useKept(`trace id ${query}`, tracedId);
  return (
    <div class="stack">
      <Card title="Trace" hint="the messages of one connection or user, on any node">
        <Form class="fields" action={() => location.assign(traceLink(kind, id.trim()))}>
          <Select
            label="Follow"
            value={kind}
            onChange={setKind}
            options={[
              ["connection", "A connection"],
              ["user", "A user"],
            ]}
          />
          <Text label="Id" value={id} onChange={setId} required isCode />
          <button type="submit">Start</button>
        </Form>
        {tracedId && <LiveTrace key={String(query)} kind={tracedKind} id={tracedId} />}
      </Card>
      {isInSight && <Recent />}
    </div>
  );
}
