import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ConnectionPage, ConnectionRow, GroupPage, HubContract } from "../answers.ts";
import { bytes, count } from "../format.ts";
import { Button, Card, Select, Shortfall, Table, Text } from "../parts.tsx";
import { traceLink } from "../trace/trace.tsx";
import { Actions, type Target } from "./actions.tsx";
import { usePages, useSettled } from "./paging.tsx";

const COLUMNS = ["Connection", "User", "Transport", "Node", "Groups", "Backlog"];
const GROUPS_IN_A_ROW = 4;

function Row({ row, act }: { row: ConnectionRow; act?(target: Target): void }): VNode {
  const { id, userId, groups, groupCount } = row;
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
      <td class={row.backlogBytes > 0 ? "warn" : "dim"}>{bytes(row.backlogBytes)}</td>
      {act && (
        <td>
          <Button onClick={() => act({ kind: "connection", name: id })}>Act…</Button>
        </td>
      )}
    </tr>
  );
}

interface ListsProps {
  hub: string;
  readOnly: boolean;
  hubChooser: VNode;
}

function Lists({ hub, readOnly, hubChooser }: ListsProps): VNode {
  const [search, setSearch] = useState("");
  const [groupSearch, setGroupSearch] = useState("");
  const [group, setGroup] = useState<string>();
  const [target, setTarget] = useState<Target>();
  const [revision, setRevision] = useState(0);
  const connections = usePages<ConnectionPage>("connections", { hub, group, search: useSettled(search) }, revision);
  const groups = usePages<GroupPage>("groups", { hub, search: useSettled(groupSearch) }, revision);
  const act = readOnly ? undefined : setTarget;
  return (
    <div class="lists">
      <Card title="Connections" hint={connections.data && `${count(connections.data.total)} found`}>
        <div class="fields">
          {hubChooser}
          <Text label="Search connections" placeholder="Id, user or group" value={search} onChange={setSearch} />
          {act && (
            <Button onClick={() => act(group === undefined ? { kind: "all" } : { kind: "group", name: group })}>
              Send or disconnect…
            </Button>
          )}
        </div>
        {group !== undefined && (
          <p class="row">
            Members of <span class="chip clip">{group}</span>
            <Button onClick={() => setGroup(undefined)}>Show all</Button>
          </p>
        )}
        <Shortfall {...connections} />
        <Table
          columns={act ? [...COLUMNS, "Actions"] : COLUMNS}
          rows={connections.data?.connections.map((row) => <Row key={row.id} row={row} act={act} />)}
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
  const [hub, setHub] = useState(names[0]);
  if (hub === undefined) return <p class="empty">This server has no hubs.</p>;
  return (
    <Lists
      hub={hub}
      readOnly={readOnly}
      hubChooser={<Select label="Hub" value={hub} onChange={setHub} options={names} />}
    />
  );
}
