import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { HubContract } from "../answers.ts";
import { Button, Card, Form } from "../parts.tsx";
import type { Client } from "./client.ts";
import { type Draft, draftedValue, type Slot } from "./schema.ts";
import { SlotField } from "./slot-field.tsx";

function ValueForm(props: { slot: Slot; verb: string; send(value: unknown): void; children: VNode }): VNode {
  const [draft, setDraft] = useState<Draft>();
  return (
    <Form action={() => props.send(draftedValue(props.slot, draft))}>
      <SlotField slot={props.slot} draft={draft} onChange={setDraft} />
      <div class="row">
        <button type="submit">{props.verb}</button>
        {props.children}
      </div>
    </Form>
  );
}

/** The server's open questions, and the streams and uploads that have not ended. */
export function Pending({ hub, client }: { hub: HubContract; client: Client }): VNode {
  const answerSlot = (method: string): Slot => ({
    name: "Your answer",
    schema: hub.clientMethods.find(({ name }) => name === method)?.returns ?? {},
    isOptional: false,
  });
  return (
    <>
      {[...client.questions].map(({ key, method, text, answer, refuse }) => (
        <Card key={key} title="The server asks">
          <code class="signature">{text}</code>
          <ValueForm slot={answerSlot(method)} verb="Answer" send={answer}>
            <Button onClick={refuse}>Refuse</Button>
          </ValueForm>
        </Card>
      ))}
      {[...client.calls]
        .filter(({ uploads, cancel }) => cancel || uploads.length > 0)
        .map(({ key, method, uploads, cancel }) => (
          <Card key={key} title={`${method} is running`} tools={cancel && <Button onClick={cancel}>Cancel</Button>}>
            {uploads.map(({ slot, send, end }) => (
              <ValueForm key={slot.name} slot={slot} verb="Send item" send={send}>
                <Button onClick={end}>End upload</Button>
              </ValueForm>
            ))}
          </Card>
        ))}
    </>
  );
}
