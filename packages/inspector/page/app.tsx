import { render, type VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Contracts } from "./answers.ts";
import { Cluster } from "./cluster/cluster.tsx";
import { Connections } from "./connections/connections.tsx";
import { messageOf } from "./format.ts";
import { Problem } from "./parts.tsx";
import { get } from "./requests.ts";
import { Trace } from "./trace/trace.tsx";
import { TryIt } from "./try-it/try-it.tsx";

const VIEWS = { try: "Try it", cluster: "Cluster", connections: "Connections", trace: "Trace" };

/** The address after "#" names the view and its subject, as in "#trace?user=ann". */
function useRoute(): { view: string; query: URLSearchParams } {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    addEventListener("hashchange", () => setHash(location.hash));
    setHash(location.hash);
  }, []);
  const [view = "", query] = hash.slice(1).split("?");
  return { view: Object.hasOwn(VIEWS, view) ? view : "try", query: new URLSearchParams(query) };
}

function App({ hubs, node, readOnly }: Contracts): VNode {
  const { view, query } = useRoute();
  const traced = useRef(new URLSearchParams());
  if (view === "trace") traced.current = query;
  const linkTo = (name: string): string =>
    name === "trace" && traced.current.size > 0 ? `#trace?${traced.current}` : `#${name}`;
  return (
    <>
      <header>
        <div>
          <h1>
            Hubwire <span>inspector</span>
          </h1>
          <p class="note">
            Served by node <code>{node}</code> · <a href="asyncapi.json">AsyncAPI document</a>{" "}
            {readOnly && <span class="chip">Read-only</span>}
          </p>
        </div>
        <nav aria-label="Views">
          {Object.entries(VIEWS).map(([name, title]) => (
            <a key={name} href={linkTo(name)} aria-current={name === view ? "page" : undefined}>
              {title}
            </a>
          ))}
        </nav>
      </header>
      <main>
        {/* This view stays mounted, so that the other views can show and trace its connection. */}
        <div hidden={view !== "try"}>
          <TryIt hubs={hubs} />
        </div>
        {view === "cluster" && <Cluster />}
        {view === "connections" && <Connections hubs={hubs} readOnly={readOnly} />}
        {/* A trace goes on while another view makes the calls that it is to show. */}
        {(view === "trace" || traced.current.size > 0) && (
          <div hidden={view !== "trace"}>
            <Trace key={String(traced.current)} query={traced.current} isInSight={view === "trace"} />
          </div>
        )}
      </main>
    </>
  );
}

get<Contracts>("hubs").then(
  (contracts) => render(<App {...contracts} />, document.body),
  (error) => render(<Problem text={messageOf(error)} />, document.body),
);
