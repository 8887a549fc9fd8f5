import type { VNode } from "preact";
import type { NodeFigures } from "../answers.ts";
import { bytes, count, duration, messageOf, plural } from "../format.ts";
import { Card, Problem, Table } from "../parts.tsx";
import { get, usePoll } from "../requests.ts";
import { Breaks } from "./breaks.tsx";
import { Chart } from "./chart.tsx";
import { type Sample, sampleBetween } from "./rates.ts";

const CHART_SPAN_MS = 60_000;
const COLUMNS = ["Node", "Backplane", "Connections", "Groups", "Repairs", "Gaps", "Heap", "Uptime"];
const BACKPLANE_TONES = { up: "good", down: "warn", none: "dim" };

interface Survey {
  nodes: NodeFigures[];
  /** True if the totals lack a node. */
  partial: boolean;
  history: Sample[];
  error?: string;
}

async function survey(last?: Survey): Promise<Survey> {
  const recent = last?.history.filter(({ at }) => at >= Date.now() - CHART_SPAN_MS) ?? [];
  try {
    const { nodes, partial } = await get<Pick<Survey, "nodes" | "partial">>("nodes");
    const history = last ? [...recent, sampleBetween(last.nodes, nodes, partial)] : [];
    return { nodes: nodes.toSorted((a, b) => a.id.localeCompare(b.id)), partial, history };
  } catch (error) {
    // Old figures would pass for current ones.
    return { nodes: [], partial: true, history: [...recent, { at: Date.now() }], error: messageOf(error) };
  }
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
          <span class="state warn">Silent</span>{" "}
          <small>
            It did not answer, and was last heard {duration(node.lastHeardMsAgo ?? 0)} ago. It may be busy, cut off or
            gone.
          </small>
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

function Figure({
  name,
  value,
  isPartial,
  children,
}: {
  name: string;
  value?: number;
  isPartial?: boolean;
  children: VNode;
}): VNode {
  return (
    <section aria-label={name} class="figure">
      <h2>{name}</h2>
      <b>{value === undefined ? "–" : `${isPartial ? "≥ " : ""}${count(value)}`}</b>
      {value !== undefined && children}
      {value !== undefined && isPartial && <p class="warn">Partial: a node did not answer.</p>}
    </section>
  );
}

export function Cluster(): VNode {
  const { data } = usePoll(survey, 1000, []);
  const { nodes = [], history = [], partial, error } = data ?? {};
  const known = (value: number): number | undefined => (nodes.length > 0 ? value : undefined);
  const silent = nodes.filter(({ isSilent }) => isSilent).length;
  const gaps = sum(nodes.map((node) => node.gaps));
  return (
    <div class="stack">
      <Problem text={error} />
      <div class="figures">
        <Figure name="Nodes" value={known(nodes.length)}>
          <p class={silent > 0 ? "warn" : "note"}>{silent} silent</p>
        </Figure>
        <Figure name="Connections" value={known(sum(nodes.map(connectionsOn)))} isPartial={partial}>
          <ByTransport nodes={nodes} />
        </Figure>
        <Figure name="Repairs" value={known(sum(nodes.map((node) => node.repairs)))} isPartial={partial}>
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
          empty="No node has answered."
        />
      </Card>
      <Breaks nodes={nodes} />
    </div>
  );
}
