import type { VNode } from "preact";
import type { RecentEvents } from "../answers.ts";
import { clock } from "../format.ts";
import { Card, Shortfall, Table } from "../parts.tsx";
import { get, usePoll } from "../requests.ts";

export function Recent(): VNode {
  const recent = usePoll(() => get<RecentEvents>("recent"), 3000, []);
  const rows = recent.data?.events.map(
    ({ at, event, hub, method, connectionId, userId, node, code, reason }, index) => (
      <tr key={index}>
        <td>
          <time>{clock(at)}</time>
        </td>
        <td>
          <b class={event === "refusal" ? "warn" : "dim"}>{event}</b>
        </td>
        <td>
          <span class="clip">{[hub, method].filter(Boolean).join(".")}</span>
        </td>
        <td>
          <code class="clip">{connectionId}</code>
        </td>
        <td>
          <span class="clip">{userId}</span>
        </td>
        <td>
          <code class="clip short" title={node}>
            {node}
          </code>
        </td>
        <td class="prose">
          {code !== undefined && code !== reason && <span class="chip">{code}</span>} {reason}
        </td>
      </tr>
    ),
  );
  return (
    <Card title="Recent closes and refusals" hint="newest first">
      <Shortfall {...recent} />
      <Table
        columns={["Time", "Event", "Where", "Connection", "User", "Node", "Reason"]}
        rows={rows}
        empty="None so far."
      />
    </Card>
  );
}
