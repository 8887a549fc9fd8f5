import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { MethodContract } from "../answers.ts";
import { parseArguments } from "../format.ts";
import { Card, Form, Text } from "../parts.tsx";
import type { Client } from "./client.ts";
import { type Draft, draftedValue, type Schema, type Slot, signature } from "./schema.ts";
import { SlotField } from "./slot-field.tsx";

function slotsOf({ params }: MethodContract, isUpload: boolean): Slot[] {
  return params.flatMap((param, index) => {
    const schema: Schema = param.schema;
    const name = schema.title ?? `${isUpload ? "Item of argument" : "Argument"} ${index + 1}`;
    return param.isUpload === isUpload ? { name, schema, isOptional: !isUpload && param.isOptional } : [];
  });
}

export function MethodForm({ method, client }: { method: MethodContract; client: Client }): VNode {
  const [slots, uploads] = [slotsOf(method, false), slotsOf(method, true)];
  const [drafts, setDrafts] = useState<Draft[]>(slots.map(() => ({})));
  const [rawJson, setRawJson] = useState<string>();
  const [asksForStream, setAsksForStream] = useState(method.streams);
  const isConnected = client.state === "Connected";

  function draftedArguments(): unknown[] {
    const args = slots.map((slot, index) => draftedValue(slot, drafts[index]));
    return args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  }

  function draftedJson(): string {
    try {
      return JSON.stringify(draftedArguments());
    } catch {
      return "[]";
    }
  }

  function call(): void {
    const args = rawJson === undefined ? draftedArguments() : parseArguments(rawJson);
    client.call(method.name, args, { streams: asksForStream, uploads });
  }

  return (
    <Card
      title={method.name}
      hint={method.hasPolicy ? "guarded by a policy" : method.needsUser ? "needs a user" : undefined}
    >
      <code class="signature">{signature(method)}</code>
      {method.description && <p>{method.description}</p>}
      <Form action={call}>
        {rawJson === undefined ? (
          slots.map((slot, index) => (
            <SlotField
              key={index}
              slot={slot}
              draft={drafts[index]}
              onChange={(draft) => setDrafts(drafts.with(index, draft))}
            />
          ))
        ) : (
          <Text label="Arguments" hint="a JSON array" rows={5} value={rawJson} onChange={setRawJson} isCode />
        )}
        {uploads.length > 0 && <p class="note">You send the items of an upload once the call has begun.</p>}
        <div class="row">
          <button type="submit" disabled={!isConnected}>
            {asksForStream ? "Stream" : "Call"}
          </button>
          <label class="check">
            <input
              type="checkbox"
              checked={rawJson !== undefined}
              onChange={() => setRawJson(rawJson === undefined ? draftedJson() : undefined)}
            />
            Raw JSON
          </label>
          {/* The server cannot tell that a plain function returns a stream, unless the method declares it. */}
          {!method.streams && (
            <label class="check">
              <input type="checkbox" checked={asksForStream} onChange={() => setAsksForStream(!asksForStream)} />
              As a stream
            </label>
          )}
          {!isConnected && <small>Connect first.</small>}
        </div>
      </Form>
    </Card>
  );
}
