import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { MethodContract } from "../answers.ts";
import { writeJson } from "../exact-json.ts";
import { messageOf, parseArguments } from "../format.ts";
import { useKept } from "../kept.ts";
import { Card, Form, InSight, Problem, Text } from "../parts.tsx";
import type { Call, Client } from "./client.ts";
import { type Draft, draftedValue, draftOf } from "./drafts.ts";
import { type Slot, signature, slotOf } from "./schema.ts";
import { SlotField } from "./slot-field.tsx";

function slotsOf({ params }: MethodContract, isUpload: boolean): Slot[] {
  return params
    .filter((param) => param.isUpload === isUpload)
    .map(({ name, schema, isOptional }) => slotOf(isUpload ? `Item of ${name}` : name, schema, isOptional));
}

export function MethodForm({ hub, method, client }: { hub: string; method: MethodContract; client: Client }): VNode {
  const [slots, uploads] = [slotsOf(method, false), slotsOf(method, true)];
  const key = JSON.stringify([hub, method.name]);
  const [drafts, setDrafts] = useKept<Draft[]>(
    `drafts ${key}`,
    slots.map(() => ({})),
  );
  const [rawJson, setRawJson] = useKept<string | undefined>(`raw ${key}`, undefined);
  const [asksForStream, setAsksForStream] = useKept(`stream ${key}`, method.streams);
  const [latest, setLatest] = useState<{ call: Call; typed: string }>();
  const typed = JSON.stringify([drafts, rawJson]);
  const shown = latest?.typed === typed ? latest.call : undefined;
  const [rawProblem, setRawProblem] = useState<string>();
  const isConnected = client.state === "Connected";

  /** An argument that is left out before another travels as `null`. */
  function draftedArguments(isLenient: boolean): unknown[] {
    const args = slots.map((slot, index) => draftedValue(slot, drafts[index], isLenient));
    const sent = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
    const mistaken = slots.find((slot, index) => index < sent.length && sent[index] === undefined && slot.isNullable);
    if (mistaken && !isLenient)
      throw new Error(`${mistaken.name} cannot be left out before a later argument. It would arrive as null.`);
    return sent.map((arg) => arg ?? null);
  }

  function toggleRawJson(): void {
    setRawProblem(undefined);
    const fromForm = writeJson(draftedArguments(true));
    if (rawJson === undefined) return setRawJson(fromForm);
    try {
      const args = parseArguments(rawJson);
      if (args.length > slots.length) throw new Error("The form has no field for the last argument.");
      if (rawJson !== fromForm) setDrafts(slots.map((slot, index) => draftOf(slot, args[index])));
      setRawJson(undefined);
    } catch (error) {
      setRawProblem(`${messageOf(error)} Mend that to return to the form.`);
    }
  }

  function call(): void {
    setLatest(undefined);
    const args = rawJson === undefined ? draftedArguments(false) : parseArguments(rawJson);
    setLatest({ call: client.call(method.name, args, { streams: asksForStream, uploads }), typed });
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
            <input type="checkbox" checked={rawJson !== undefined} onChange={toggleRawJson} />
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
        <Problem text={rawProblem} />
        {shown && (
          <InSight signal={`${shown.key} ${shown.hasEnded}`}>
            <output aria-label="Outcome" class={`signature outcome code ${shown.outcome.tone}`}>
              {shown.outcome.text}
            </output>
          </InSight>
        )}
      </Form>
    </Card>
  );
}
