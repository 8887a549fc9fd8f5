import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ConnectionRow, Reach } from "../answers.ts";
import { parseArguments, plural } from "../format.ts";
import { Dialog, Form, Select, Text } from "../parts.tsx";
import { post } from "../requests.ts";

const KINDS = [
  ["connection", "A connection"],
  ["user", "A user"],
  ["group", "A group"],
  ["all", "All connections"],
] as const;

type Kind = (typeof KINDS)[number][0];

/** What the dialog opens with. Each kind has a name of its own, so that a connection's id is never taken for a user's. */
export interface Target {
  kind: Kind;
  names: Partial<Record<Kind, string>>;
}

export function targetOf({ id, userId }: ConnectionRow): Target {
  return { kind: "connection", names: { connection: id, user: userId } };
}

const NOBODY: Record<Kind, string> = {
  connection: "This hub has no connection with that id. It may have gone.",
  user: "That user has no connection to this hub. Ids are case-sensitive.",
  group: "That group has no member in this hub. Names are case-sensitive.",
  all: "This hub has no connections.",
};

/** Gives how many were reached, or throws if that is none. */
function howMany({ reached, partial }: Reach, kind: Kind): string {
  if (reached > 0) return `${partial ? "at least " : ""}${plural(reached, "connection")}`;
  throw new Error(
    partial
      ? "Nobody was reached on the nodes that answered. Another did not answer, and it may still take effect there."
      : `Nobody was reached. ${NOBODY[kind]}`,
  );
}

interface ActionsProps {
  hub: string;
  target: Target;
  onChange(): void;
  onClose(): void;
}

/** Sends to a target, changes a connection's groups, or disconnects a target. */
export function Actions({ hub, target: initial, onChange, onClose }: ActionsProps): VNode {
  const [kind, setKind] = useState(initial.kind);
  const [names, setNames] = useState(initial.names);
  const [method, setMethod] = useState("");
  const [args, setArgs] = useState("[]");
  const [change, setChange] = useState("add");
  const [group, setGroup] = useState("");
  const [reason, setReason] = useState("");
  const name = names[kind] ?? "";
  const nameLabel = kind === "group" ? "Name" : "Id";
  const target = kind === "all" ? { kind } : { kind, name };
  const subjectOf = (...fields: string[]): string => JSON.stringify([target, ...fields]);

  function act(path: string, body: object): Promise<Reach> {
    if (kind !== "all" && name === "") throw new Error(`Fill in the target's ${nameLabel.toLowerCase()}.`);
    return post<Reach>(path, { hub, ...body }).finally(onChange);
  }

  async function send(): Promise<string | undefined> {
    const body = { target, method, args: parseArguments(args) };
    if (kind === "all" && !confirm(`Send to every client of ${hub}, on all nodes?`)) return undefined;
    return `Sent to ${howMany(await act("send", body), kind)}.`;
  }

  async function changeGroup(): Promise<string> {
    const reach = await act("groups", { change, connectionId: name, group });
    howMany(reach, kind);
    if (reach.wasMember === (change === "remove")) return change === "add" ? "Added." : "Removed.";
    throw new Error(`Nothing changed. It was ${reach.wasMember ? "in that group already" : "not in that group"}.`);
  }

  async function disconnect(): Promise<string | undefined> {
    if (kind === "all" && !confirm(`Disconnect every client of ${hub}, on all nodes?`)) return undefined;
    return `Disconnected ${howMany(await act("disconnect", { target, reason: reason || undefined }), kind)}.`;
  }

  return (
    <Dialog title={`Act on ${hub}`} onClose={onClose}>
      <div class="fields">
        <Select label="Target" value={kind} onChange={(chosen) => setKind(chosen as Kind)} options={KINDS} />
        {kind !== "all" && (
          <Text label={nameLabel} value={name} onChange={(text) => setNames({ ...names, [kind]: text })} isCode />
        )}
      </div>
      <Form class="fields" action={send} subject={subjectOf(method, args)}>
        <Text label="Client method" value={method} onChange={setMethod} required />
        <Text label="Arguments" hint="a JSON array" value={args} onChange={setArgs} isCode />
        <button type="submit">Send</button>
      </Form>
      {kind === "connection" && (
        <Form class="fields" action={changeGroup} subject={subjectOf(change, group)}>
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
      <Form class="fields" action={disconnect} subject={subjectOf(reason)}>
        <Text label="Reason" hint="optional" value={reason} onChange={setReason} />
        <button type="submit" class="danger">
          Disconnect
        </button>
      </Form>
    </Dialog>
  );
}
