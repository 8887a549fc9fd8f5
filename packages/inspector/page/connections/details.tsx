import type { VNode } from "preact";
import type { ConnectionPage } from "../answers.ts";
import { count } from "../format.ts";
import { Dialog, Shortfall, Table } from "../parts.tsx";
import { get, usePoll } from "../requests.ts";

/** All of one connection's groups and open streams. */
export function Details({ hub, id, onClose }: { hub: string; id: string; onClose(): void }): VNode {
  const found = usePoll(() => get<ConnectionPage>("connections", { hub, id }), 3000, [hub, id]);
  const row = found.data?.connections.find((connection) => connection.id === id);
  const streams = row?.streams?.map(({ method, reads }, index) => (
    <tr key={index}>
      <th scope="row">{method}</th>
      <td class="prose">{reads ?? <small>–</small>}</td>
    </tr>
  ));
  return (
    <Dialog title={`Connection ${id}`} onClose={onClose}>
      <Shortfall {...found} />
      {found.data?.partial === false && !row && <p class="empty">This connection has gone.</p>}
      {row && (
        <>
          <h3>Open streams and uploads</h3>
          <Table
            columns={["Method", "Follows"]}
            rows={streams ?? []}
            empty={streams ? "None." : "Its node is too old to say."}
          />
          <h3>
            Groups{" "}
            <small>
              {row.groups.length < row.groupCount && `${row.groups.length} of `}
              {count(row.groupCount)}
            </small>
          </h3>
          <ul class="chips wrapping" aria-label="Groups">
            {row.groups.toSorted().map((group) => (
              <li key={group} class="chip">
                {group}
              </li>
            ))}
          </ul>
        </>
      )}
    </Dialog>
  );
}
