import { render, type VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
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
            <a key={name} href={`#${name}`} aria-current={name === view ? "page" : undefined}>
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
        {view === "trace" && <Trace key={String(query)} query={query} />}
      </main>
    </>
  );
}

get<Contracts>("hubs").then(
  (contracts) => render(<App {...contracts} />, document.body),
  (error) => render(<Problem text={messageOf(error)} />, document.body),
);
