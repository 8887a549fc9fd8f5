import type { VNode } from "preact";
import { Select, Text } from "../parts.tsx";
import { choicesOf, type Draft, membersOf, type Slot, textOf, typeName } from "./schema.ts";

/** The field that suits a schema. A value with no field of its own, such as an array, is typed as JSON. */
export function SlotField({
  slot,
  draft,
  onChange,
}: {
  slot: Slot;
  draft?: Draft;
  onChange(draft: Draft): void;
}): VNode {
  const { name, schema, isOptional } = slot;
  const members = membersOf(schema);
  if (members.length > 0) {
    const drafts = members.map((_, index) => draft?.members?.[index] ?? {});
    return (
      <fieldset>
        <legend>
          {name} <small>{[isOptional && "optional", schema.description].filter(Boolean).join(" · ")}</small>
        </legend>
        {members.map((member, index) => (
          <SlotField
            key={member.name}
            slot={member}
            draft={drafts[index]}
            onChange={(changed) => onChange({ members: drafts.with(index, changed) })}
          />
        ))}
      </fieldset>
    );
  }
  const choices = choicesOf(schema);
  const isJson = !choices && !["string", "number", "integer"].includes(String(schema.type));
  const type = !choices && typeName(schema) + (isJson ? ", as JSON" : "");
  const shared = {
    label: name,
    hint: [type, isOptional && "optional", schema.description].filter(Boolean).join(" · "),
    value: textOf(slot, draft),
    onChange: (text: string) => onChange({ text }),
  };
  if (choices) return <Select {...shared} options={isOptional ? [["", "Leave out"], ...choices] : choices} />;
  return <Text {...shared} isCode={isJson} placeholder={JSON.stringify(schema.default)} />;
}
