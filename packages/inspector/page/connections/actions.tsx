import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { parseArguments } from "../format.ts";
import { Dialog, Form, Select, Text } from "../parts.tsx";
import { post } from "../requests.ts";

const KINDS = [
  ["connection", "A connection"],
  ["user", "A user"],
  ["group", "A group"],
  ["all", "All connections"],
] as const;

export interface Target {
  kind: (typeof KINDS)[number][0];
  name?: string;
}

interface ActionsProps {
  hub: string;
  target: Target;
  onChange(): void;
  onClose(): void;
}

/** Sends to a target, changes a connection's groups, or disconnects a target. */
export function Actions({ hub, target: initial, onChange, onClose }: ActionsProps): VNode {
  const [kind, setKind] = useState<string>(initial.kind);
  const [name, setName] = useState(initial.name ?? "");
  const [method, setMethod] = useState("");
  const [args, setArgs] = useState("[]");
  const [change, setChange] = useState("add");
  const [group, setGroup] = useState("");
  const [reason, setReason] = useState("");
  const target = kind === "all" ? { kind } : { kind, name };

  async function act(path: string, body: object, done: string): Promise<string> {
    await post(path, { hub, ...body });
    onChange();
    return done;
  }

  function disconnect(): Promise<string> | undefined {
    if (kind === "all" && !confirm(`Disconnect every client of ${hub}, on all nodes?`)) return undefined;
    return act("disconnect", { target, reason: reason || undefined }, "Disconnected.");
  }

  return (
    <Dialog title={`Act on ${hub}`} onClose={onClose}>
      <div class="fields">
        <Select label="Target" value={kind} onChange={setKind} options={KINDS} />
        {kind !== "all" && <Text label={kind === "group" ? "Name" : "Id"} value={name} onChange={setName} isCode />}
      </div>
      <Form class="fields" action={() => act("send", { target, method, args: parseArguments(args) }, "Sent.")}>
        <Text label="Client method" value={method} onChange={setMethod} required />
        <Text label="Arguments" hint="a JSON array" value={args} onChange={setArgs} isCode />
        <button type="submit">Send</button>
      </Form>
      {kind === "connection" && (
        <Form
          class="fields"
          action={() => act("groups", { change, connectionId: name, group }, change === "add" ? "Added." : "Removed.")}
        >
          <Select
            label="Change"
            value={change}
            onChange={setChange}
            options={[
              ["add", "Add to"],
              ["remove", "Remove from"],
            ]}
          />
          <Text label="Group" value={group} onChange={setGroup} required />
          <button type="submit">Apply</button>
        </Form>
      )}
      <Form class="fields" action={disconnect}>
        <Text label="Reason" hint="optional" value={reason} onChange={setReason} />
        <button type="submit" class="danger">
          Disconnect
        </button>
      </Form>
    </Dialog>
  );
}
