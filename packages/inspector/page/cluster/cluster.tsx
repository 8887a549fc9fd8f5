import type { VNode } from "preact";
import type { NodeFigures } from "../answers.ts";
import { bytes, count, duration, plural } from "../format.ts";
import { Card, Problem, Table } from "../parts.tsx";
import { get, usePoll } from "../requests.ts";
import { Chart } from "./chart.tsx";
import { type Rates, ratesBetween } from "./rates.ts";

const CHART_SPAN_MS = 60_000;
const COLUMNS = ["Node", "Backplane", "Connections", "Groups", "Repairs", "Gaps", "Heap", "Uptime"];
const BACKPLANE_TONES = { up: "good", down: "warn", none: "dim" };

interface Survey {
  nodes: NodeFigures[];
  history: Rates[];
}

async function survey(last?: Survey): Promise<Survey> {
  const { nodes } = await get<{ nodes: NodeFigures[] }>("nodes");
  const history = last ? [...last.history, ratesBetween(last.nodes, nodes)] : [];
  return {
    nodes: nodes.toSorted((a, b) => a.id.localeCompare(b.id)),
    history: history.filter(({ at }) => at >= Date.now() - CHART_SPAN_MS),
  };
}

const sum = (values: (number | undefined)[]): number => values.reduce<number>((total, value = 0) => total + value, 0);

function ByTransport({ nodes }: { nodes: NodeFigures[] }): VNode {
  const transports = new Set(nodes.flatMap((node) => Object.keys(node.connections ?? {})));
  const totals = [...transports]
    .sort()
    .map((name) => ({ name, total: sum(nodes.map((node) => node.connections?.[name])) }));
  return (
    <ul class="chips">
      {totals
        .filter(({ total }) => total > 0)
        .map(({ name, total }) => (
          <li key={name} class="chip">
            {name} <b>{count(total)}</b>
          </li>
        ))}
    </ul>
  );
}

const connectionsOn = (node: NodeFigures): number => sum(Object.values(node.connections ?? {}));

function NodeRow({ node }: { node: NodeFigures }): VNode {
  const { id, isSelf, isSilent, host, pid, backplane = "none", groups = 0, repairs = 0, gaps = 0 } = node;
  const name = (
    <th scope="row">
      <code>{id}</code> {isSelf && <span class="chip">this node</span>}
      {host && (
        <p class="note">
          {host}, process {pid}
        </p>
      )}
    </th>
  );
  if (isSilent) {
    return (
      <tr>
        {name}
        <td colSpan={COLUMNS.length - 1}>
          <span class="state warn">Silent</span> <small>It did not answer. It may be busy, cut off or gone.</small>
        </td>
      </tr>
    );
  }
  return (
    <tr>
      {name}
      <td>
        <span class={`state ${BACKPLANE_TONES[backplane]}`}>{backplane}</span>
      </td>
      <td>{connectionsOn(node) > 0 ? <ByTransport nodes={[node]} /> : 0}</td>
      <td>{count(groups)}</td>
      <td>{count(repairs)}</td>
      <td class={gaps > 0 ? "warn" : undefined}>{count(gaps)}</td>
      <td>{bytes(node.heapBytes ?? 0)}</td>
      <td>{duration(node.uptimeMs ?? 0)}</td>
    </tr>
  );
}

function Figure({ name, value, children }: { name: string; value: number; children: VNode }): VNode {
  return (
    <section aria-label={name} class="figure">
      <h2>{name}</h2>
      <b>{count(value)}</b>
      {children}
    </section>
  );
}

export function Cluster(): VNode {
  const { data, error } = usePoll(survey, 1000, []);
  const { nodes = [], history = [] } = data ?? {};
  const silent = nodes.filter(({ isSilent }) => isSilent).length;
  const gaps = sum(nodes.map((node) => node.gaps));
  return (
    <div class="stack">
      <Problem text={error} />
      <div class="figures">
        <Figure name="Nodes" value={nodes.length}>
          <p class={silent > 0 ? "warn" : "note"}>{silent} silent</p>
        </Figure>
        <Figure name="Connections" value={sum(nodes.map(connectionsOn))}>
          <ByTransport nodes={nodes} />
        </Figure>
        <Figure name="Repairs" value={sum(nodes.map((node) => node.repairs))}>
          <p class={gaps > 0 ? "warn" : "note"}>{plural(gaps, "gap")}</p>
        </Figure>
      </div>
      <div class="halves">
        <Chart title="Messages" measure="messages" history={history} format={count} />
        <Chart title="Bytes" measure="bytes" history={history} format={bytes} />
      </div>
      <Card title="Each node">
        <Table
          columns={COLUMNS}
          rows={data?.nodes.map((node) => <NodeRow key={node.id} node={node} />)}
          empty="No nodes."
        />
      </Card>
    </div>
  );
}
