import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ConnectionPage, HubContract } from "../answers.ts";
import { Button, Card, Form, InSight } from "../parts.tsx";
import { get, usePoll } from "../requests.ts";
import type { Client, Question } from "./client.ts";
import { type Draft, draftedValue } from "./drafts.ts";
import { type Slot, slotOf } from "./schema.ts";
import { SlotField } from "./slot-field.tsx";

function ValueForm(props: { slot: Slot; verb: string; send(value: unknown): unknown; children: VNode }): VNode {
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

/** The protocol does not tell a client that a question has timed out, so the page asks the inspector. */
async function dropExpired(hub: HubContract, client: Client): Promise<void> {
  const [asked, id] = [[...client.questions], client.connectionId];
  const { connections } = await get<ConnectionPage>("connections", { hub: hub.name, id });
  const awaited = connections.find((row) => row.id === id)?.questions;
  for (const question of asked) if (awaited && !awaited.includes(question.invocationId)) question.expire();
}

function Questions({ hub, client }: { hub: HubContract; client: Client }): VNode {
  usePoll(() => dropExpired(hub, client), 1000, []);
  const answerSlot = (method: string): Slot =>
    slotOf("Your answer", hub.clientMethods.find(({ name }) => name === method)?.returns ?? {}, false);

  async function ifAwaited(question: Question, reply: () => void): Promise<void> {
    await dropExpired(hub, client).catch(() => {});
    if (client.questions.has(question)) reply();
  }

  return (
    <>
      {[...client.questions].map((question) => (
        <InSight key={question.key}>
          <Card title="The server asks">
            <code class="signature">{question.text}</code>
            <ValueForm
              slot={answerSlot(question.method)}
              verb="Answer"
              send={(value) => ifAwaited(question, () => question.answer(value))}
            >
              <Button onClick={() => ifAwaited(question, question.refuse)}>Refuse</Button>
            </ValueForm>
          </Card>
        </InSight>
      ))}
    </>
  );
}

/** The server's open questions, and the streams and uploads that have not ended. */
export function Pending({ hub, client }: { hub: HubContract; client: Client }): VNode {
  return (
    <>
      {client.questions.size > 0 && <Questions hub={hub} client={client} />}
      {[...client.calls]
        .filter(({ uploads, cancel }) => cancel || uploads.length > 0)
        .map(({ key, method, uploads, cancel }) => (
          <InSight key={key}>
            <Card title={`${method} is running`} tools={cancel && <Button onClick={cancel}>Cancel</Button>}>
              {uploads.map(({ slot, send, end }) => (
                <ValueForm key={slot.name} slot={slot} verb="Send item" send={send}>
                  <Button onClick={end}>End upload</Button>
                </ValueForm>
              ))}
            </Card>
          </InSight>
        ))}
    </>
  );
}
