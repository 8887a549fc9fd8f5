import type { VNode } from "preact";
import type { RecentEvents } from "../answers.ts";
import { useSettled } from "../connections/paging.tsx";
import { clock, count } from "../format.ts";
import { useKept } from "../kept.ts";
import { Card, Select, Shortfall, Table, Text } from "../parts.tsx";
import { get, usePoll } from "../requests.ts";

export function Recent(): VNode {
  const [search, setSearch] = useKept("recent search", "");
  const [leaves, setLeaves] = useKept("recent leaves", "hidden");
  const settled = useSettled(search);
  // Whoever looks for somebody wants to hear that they have simply left, too.
  const query = { search: settled, leaves: settled.trim() ? "shown" : leaves };
  const recent = usePoll(() => get<RecentEvents>("recent", query), 3000, [query.search, query.leaves]);
  const { events = [], total = 0 } = recent.data ?? {};
  const rows = recent.data?.events.map(
    ({ at, event, hub, method, connectionId, userId, node, code, reason }, index) => (
      <tr key={index}>
        <td>
          <time>{clock(at)}</time>
        </td>
        <td>
          <b class={event === "close" ? "dim" : "warn"}>{event}</b>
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
    <Card
      title="Recent closes and refusals"
      hint={total > events.length ? `the newest ${events.length} of ${count(total)}` : "newest first"}
    >
      <div class="fields">
        <Text
          label="Search events"
          placeholder="Connection, user, method or reason"
          value={search}
          onChange={setSearch}
        />
        <Select
          label="Ordinary leaves"
          value={query.leaves}
          onChange={setLeaves}
          disabled={settled.trim() !== ""}
          options={[
            ["hidden", "Hide"],
            ["shown", "Show"],
          ]}
        />
      </div>
      <Shortfall {...recent} />
      <Table
        columns={["Time", "Event", "Where", "Connection", "User", "Node", "Reason"]}
        rows={rows}
        empty="None found."
      />
    </Card>
  );
}
