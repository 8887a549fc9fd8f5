import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ConnectionPage, ConnectionRow, GroupPage, HubContract } from "../answers.ts";
import { bytes, count } from "../format.ts";
import { useKept } from "../kept.ts";
import { Button, Card, Select, Shortfall, Table, Text } from "../parts.tsx";
import { traceLink } from "../trace/trace.tsx";
import { Actions, type Target, targetOf } from "./actions.tsx";
import { Details } from "./details.tsx";
import { usePages, useSettled } from "./paging.tsx";

const COLUMNS = ["Connection", "User", "Transport", "Node", "Groups", "Streams", "Backlog", "Actions"];
const GROUPS_IN_A_ROW = 3;

/** Whom the list shows, where one target says that. Otherwise the target is left to be filled in, and is never all. */
function listedTarget(search: string, group: string | undefined, page: ConnectionPage | undefined): Target {
  if (search === "") return { kind: group === undefined ? "all" : "group", names: { group } };
  const [first, ...others] = page && page.total === page.connections.length ? page.connections : [];
  const isOneUser = first?.userId !== undefined && others.every(({ userId }) => userId === first.userId);
  if (first && isOneUser && group === undefined) return { kind: "user", names: { user: first.userId } };
  return first && others.length === 0 ? targetOf(first) : { kind: "connection", names: {} };
}

function Row({ row, act, onDetails }: { row: ConnectionRow; act?(target: Target): void; onDetails(): void }): VNode {
  const { id, userId, groups, groupCount, streams = [], streamCount } = row;
  return (
    <tr>
      <th scope="row">
        <a class="code clip" href={traceLink("connection", id)} title={`Trace ${id}`}>
          {id}
        </a>
      </th>
      <td>
        {userId === undefined ? (
          <small>–</small>
        ) : (
          <a class="clip" href={traceLink("user", userId)} title={`Trace ${userId}`}>
            {userId}
          </a>
        )}
      </td>
      <td>
        {row.transport} <small>{row.protocol}</small> {!row.isAttached && <span class="chip warn">detached</span>}
      </td>
      <td>
        <code class="clip short" title={row.node}>
          {row.node}
        </code>
      </td>
      <td>
        <ul class="chips" title={groups.join("\n")}>
          {groups.slice(0, GROUPS_IN_A_ROW).map((group) => (
            <li key={group} class="chip clip">
              {group}
            </li>
          ))}
          {groupCount > GROUPS_IN_A_ROW && <li class="note">+{count(groupCount - GROUPS_IN_A_ROW)}</li>}
        </ul>
      </td>
      <td title={streams.map(({ method, reads }) => (reads ? `${method}: ${reads}` : method)).join("\n")}>
        {streamCount === undefined ? <small>–</small> : count(streamCount)}
      </td>
      <td class={row.backlogBytes > 0 ? "warn" : "dim"}>{bytes(row.backlogBytes)}</td>
      <td>
        <Button onClick={onDetails}>Details</Button> {act && <Button onClick={() => act(targetOf(row))}>Act…</Button>}
      </td>
    </tr>
  );
}

interface ListsProps {
  hub: string;
  readOnly: boolean;
  hubChooser: VNode;
}

function Lists({ hub, readOnly, hubChooser }: ListsProps): VNode {
  const [search, setSearch] = useKept("search", "");
  const [groupSearch, setGroupSearch] = useKept("group search", "");
  const [group, setGroup] = useKept<string | undefined>(`group of ${hub}`, undefined);
  const [detailed, setDetailed] = useState<string>();
  const [target, setTarget] = useState<Target>();
  const [revision, setRevision] = useState(0);
  const settled = useSettled(search);
  const connections = usePages<ConnectionPage>("connections", { hub, group, search: settled }, revision);
  const current = connections.isCurrent && settled === search ? connections.data : undefined;
  const groups = usePages<GroupPage>("groups", { hub, search: useSettled(groupSearch) }, revision);
  const act = readOnly ? undefined : setTarget;
  return (
    <div class="lists">
      <Card
        title="Connections"
        hint={
          connections.data && `${connections.data.partial ? "at least " : ""}${count(connections.data.total)} found`
        }
      >
        <div class="fields">
          {hubChooser}
          <Text label="Search connections" placeholder="Id, user or group" value={search} onChange={setSearch} />
          {act && <Button onClick={() => act(listedTarget(search.trim(), group, current))}>Send or disconnect…</Button>}
        </div>
        {group !== undefined && (
          <p class="row">
            Members of <span class="chip clip">{group}</span>
            <Button onClick={() => setGroup(undefined)}>Show all</Button>
          </p>
        )}
        <Shortfall {...connections} />
        <Table
          columns={COLUMNS}
          rows={connections.data?.connections.map((row) => (
            <Row key={row.id} row={row} act={act} onDetails={() => setDetailed(row.id)} />
          ))}
          empty="No connections found."
        />
        {connections.pager}
      </Card>
      <Card title="Groups">
        <Text label="Search groups" placeholder="Name" value={groupSearch} onChange={setGroupSearch} />
        <Shortfall {...groups} />
        <Table
          columns={["Group", "Members"]}
          rows={groups.data?.groups.map(({ name, members }) => (
            <tr key={name}>
              <th scope="row">
                <Button class="link clip" title={`Show the members of ${name}`} onClick={() => setGroup(name)}>
                  {name}
                </Button>
              </th>
              <td>{count(members)}</td>
            </tr>
          ))}
          empty="No groups found."
        />
        {groups.pager}
      </Card>
      {detailed && <Details hub={hub} id={detailed} onClose={() => setDetailed(undefined)} />}
      {target && (
        <Actions
          hub={hub}
          target={target}
          onChange={() => setRevision((last) => last + 1)}
          onClose={() => setTarget(undefined)}
        />
      )}
    </div>
  );
}

export function Connections({ hubs, readOnly }: { hubs: HubContract[]; readOnly: boolean }): VNode {
  const names = [...new Set(hubs.map(({ name }) => name))];
  const [hub, setHub] = useKept("listed hub", names[0]);
  if (hub === undefined) return <p class="empty">This server has no hubs.</p>;
  return (
    <Lists
      hub={hub}
      readOnly={readOnly}
      hubChooser={<Select label="Hub" value={hub} onChange={setHub} options={names} />}
    />
  );
}
