import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { HubContract } from "../answers.ts";
import { useKept } from "../kept.ts";
import { Button, Card, Log, Select } from "../parts.tsx";
import { traceLink } from "../trace/trace.tsx";
import { Client } from "./client.ts";
import { ConnectForm } from "./connect-form.tsx";
import { MethodForm } from "./method-form.tsx";
import { Pending } from "./pending.tsx";
import { signature } from "./schema.ts";

/** A client that redraws the component once per frame at most, however fast messages come. */
function useClient(hub: HubContract | undefined): Client {
  const [, redraw] = useState({});
  const [client] = useState(() => {
    let frame = 0;
    return new Client(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => redraw({}));
    });
  });
  useEffect(() => () => void client.disconnect(), [hub]);
  return client;
}

function Methods({ hub, client }: { hub: HubContract; client: Client }): VNode {
  const [chosen, choose] = useKept(`method of ${hub.name}`, hub.methods[0]);
  return (
    <>
      <Card title="Methods">
        <ul class="methods">
          {hub.methods.map((method) => (
            <li key={method.name}>
              <button type="button" aria-pressed={method === chosen} onClick={() => choose(method)}>
                {method.name}{" "}
                <small>
                  {[method.params.some(({ isUpload }) => isUpload) && "upload", method.streams && "stream"]
                    .filter(Boolean)
                    .join(", ")}
                </small>
              </button>
            </li>
          ))}
        </ul>
        {hub.clientMethods.length > 0 && <h3>The server sends</h3>}
        <ul class="client-methods">
          {hub.clientMethods.map((method) => (
            <li key={method.name}>
              <b>{method.name}</b> <code>{signature(method)}</code>
              <p class="note">{method.description}</p>
            </li>
          ))}
        </ul>
      </Card>
      {chosen ? (
        <MethodForm key={chosen.name} hub={hub.name} method={chosen} client={client} />
      ) : (
        <p class="empty">This hub has no methods.</p>
      )}
    </>
  );
}

export function TryIt({ hubs }: { hubs: HubContract[] }): VNode {
  const [index, setIndex] = useState("0");
  const hub = hubs[Number(index)];
  const client = useClient(hub);
  if (!hub) return <p class="empty">This server has no hubs. Add one with hubs.map().</p>;
  const { state, connectionId } = client;
  return (
    <div class="stack">
      <section aria-label="Connection" class="connect">
        <Select
          label="Hub"
          value={index}
          onChange={setIndex}
          options={hubs.map(({ name }, position) => [String(position), name])}
        />
        <ConnectForm key={index} hub={hub} client={client} />
      </section>
      <div class="workbench">
        <Methods key={index} hub={hub} client={client} />
        <div class="stack activity">
          <Pending hub={hub} client={client} />
          <Card
            title="Messages"
            tools={
              <div class="row">
                <span
                  role="status"
                  class={`state ${{ Connected: "good", Connecting: "warn", Disconnected: "dim" }[state]}`}
                >
                  {state}
                </span>
                {connectionId && <a href={traceLink("connection", connectionId)}>Trace this</a>}
                <Button onClick={() => client.clear()}>Clear</Button>
              </div>
            }
          >
            <Log label="Messages" lines={client.lines} empty="Connect, and calls, results and pushes appear here." />
          </Card>
        </div>
      </div>
    </div>
  );
}
