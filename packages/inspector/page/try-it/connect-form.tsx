import type { VNode } from "preact";
import type { HubContract } from "../answers.ts";
import { useKept } from "../kept.ts";
import { Form, Select, Text } from "../parts.tsx";
import type { Client } from "./client.ts";

const PROTOCOL_NAMES: Record<string, string> = { json: "JSON", messagepack: "MessagePack" };

export function ConnectForm({ hub, client }: { hub: HubContract; client: Client }): VNode {
  const [url, setUrl] = useKept(`url of ${hub.name}`, hub.prefix + hub.path);
  const [transport, setTransport] = useKept(`transport of ${hub.name}`, "");
  const [chosenProtocol, setProtocol] = useKept(`protocol of ${hub.name}`, "json");
  const [token, setToken] = useKept(`token of ${hub.name}`, "");
  // An event stream carries only text.
  const protocols = hub.protocols.filter(
    (name) => name === "json" || (name === "messagepack" && transport !== "ServerSentEvents"),
  );
  const protocol = protocols.includes(chosenProtocol) ? chosenProtocol : (protocols[0] ?? "json");
  const isBusy = client.state !== "Disconnected";

  function toggle(): void {
    if (isBusy) return void client.disconnect();
    const address = new URL(url, location.origin);
    const [parameter] = /(?<=\/)[:*]\w+/.exec(address.pathname) ?? [];
    if (parameter && hub.path.includes(parameter)) throw new Error(`Replace ${parameter} in the URL with a value.`);
    void client.connect({ url: address.href, transport, protocol, token: token.trim() });
  }

  return (
    <Form class="fields" action={toggle}>
      <Text label="URL" value={url} onChange={setUrl} disabled={isBusy} required isCode />
      <Select
        label="Transport"
        value={transport}
        onChange={setTransport}
        disabled={isBusy}
        options={[["", "Automatic"], ...hub.transports]}
      />
      <Select
        label="Protocol"
        value={protocol}
        onChange={setProtocol}
        disabled={isBusy}
        options={protocols.map((name) => [name, PROTOCOL_NAMES[name] ?? name])}
      />
      <Text
        label="Token"
        hint={hub.needsUser ? "this hub needs a user" : "optional"}
        value={token}
        onChange={setToken}
        disabled={isBusy}
        isSecret
      />
      <button type="submit" class={isBusy ? "quiet" : undefined}>
        {isBusy ? "Disconnect" : "Connect"}
      </button>
    </Form>
  );
}
