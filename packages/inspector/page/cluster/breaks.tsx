import type { VNode } from "preact";
import type { Break, NodeFigures } from "../answers.ts";
import { clock, duration } from "../format.ts";
import { Card, Table } from "../parts.tsx";

function describe({ kind, at, until }: Break): string {
  if (kind === "repaired") return "A break was repaired, and nothing was lost.";
  if (kind === "gap") return "A break left a gap, so messages may have been lost.";
  return until
    ? `The backplane was down for ${duration(until - at)}, until ${clock(until)}.`
    : "The backplane is down.";
}

export function Breaks({ nodes }: { nodes: NodeFigures[] }): VNode | null {
  const breaks = nodes.flatMap(({ id, breaks = [] }) => breaks.map((each) => ({ ...each, id })));
  if (breaks.length === 0) return null;
  const rows = breaks
    .sort((a, b) => b.at - a.at)
    .map((each, index) => (
      <tr key={index}>
        <td>
          <time>{new Date(each.at).toLocaleString("en-GB")}</time>
        </td>
        <td>
          <code>{each.id}</code>
        </td>
        <td class={each.kind === "repaired" ? "prose" : "prose warn"}>{describe(each)}</td>
      </tr>
    ));
  return (
    <Card title="Outages and repairs" hint="newest first, from when each node noticed">
      <Table columns={["Time", "Node", "What happened"]} rows={rows} empty="" />
    </Card>
  );
}
