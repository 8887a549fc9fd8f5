import type { VNode } from "preact";
import { writeJson } from "../exact-json.ts";
import { Select, Text } from "../parts.tsx";
import { type Draft, fieldKindOf, type Presence, presenceOf, TIME_EXAMPLE, textOf } from "./drafts.ts";
import { choicesOf, type FieldKind, membersOf, type Slot, typeName } from "./schema.ts";

const ABSENCES = { omitted: "Leave out", null: "null" } as const;
const HOW: Partial<Record<FieldKind, string>> = {
  json: ", as JSON",
  bytes: ", as base64",
  date: `, as ${TIME_EXAMPLE}`,
};

interface SlotFieldProps {
  slot: Slot;
  draft?: Draft;
  onChange(draft: Draft): void;
}

function absencesOf({ isOptional, isNullable }: Slot): (readonly [Presence, string])[] {
  const all = Object.entries(ABSENCES) as [Presence, string][];
  return all.filter(([presence]) => (presence === "omitted" ? isOptional : isNullable));
}

/** Says whether a value is sent at all, since an empty field may mean an empty text. */
function PresenceChoice({ slot, draft, onChange }: SlotFieldProps): VNode {
  return (
    <select
      class="presence"
      aria-label={`Send ${slot.name} as`}
      value={presenceOf(slot, draft)}
      onChange={({ currentTarget }) => onChange({ ...draft, presence: currentTarget.value as Presence })}
    >
      {[...absencesOf(slot), ["value", "A value"]].map(([value, words]) => (
        <option key={value} value={value}>
          {words}
        </option>
      ))}
    </select>
  );
}

/** The field that suits a schema. A value with no field of its own, such as an array, is typed as JSON. */
export function SlotField(props: SlotFieldProps): VNode {
  const { slot, draft, onChange } = props;
  const { name, schema, definitions } = slot;
  const [kind, presence, absences] = [fieldKindOf(slot, draft), presenceOf(slot, draft), absencesOf(slot)];
  const presenceChoice = absences.length > 0 && <PresenceChoice {...props} />;
  if (kind === "object") {
    const members = presence === "value" ? membersOf(slot) : [];
    const drafts = members.map((_, index) => draft?.members?.[index] ?? {});
    return (
      <fieldset>
        <legend>
          {name} <small>{schema.description}</small> {presenceChoice}
        </legend>
        {members.map((member, index) => (
          <SlotField
            key={member.name}
            slot={member}
            draft={drafts[index]}
            onChange={(changed) => onChange({ presence, members: drafts.with(index, changed) })}
          />
        ))}
      </fieldset>
    );
  }
  const type = kind !== "choice" && typeName(schema, definitions) + (HOW[kind] ?? "");
  const fallback = schema.default !== undefined && `${writeJson(schema.default)} if left out`;
  const shared = { label: name, hint: [type, fallback, schema.description].filter(Boolean).join(" · ") };
  if (kind === "choice") {
    const choices = (choicesOf(schema) ?? []).filter((json) => json !== "null" || !slot.isNullable);
    const isAbsence = (value: string): boolean => absences.some(([absence]) => absence === value);
    return (
      <Select
        {...shared}
        value={presence === "value" ? textOf(slot, draft) : presence}
        options={[...absences, ...choices]}
        onChange={(value) =>
          onChange(isAbsence(value) ? { presence: value as Presence } : { presence: "value", text: value })
        }
      />
    );
  }
  const placeholder =
    presence === "value"
      ? kind === "string" && absences.length > 0
        ? "Empty text"
        : ""
      : { omitted: "Left out", null: "null" }[presence];
  return (
    <Text
      {...shared}
      beside={presenceChoice}
      value={presence === "value" ? textOf(slot, draft) : ""}
      // Emptying a field that raw JSON has filled brings back the slot's own.
      onChange={(text) =>
        onChange(text === "" && draft?.isJson ? {} : { presence: "value", text, isJson: draft?.isJson })
      }
      placeholder={placeholder}
      rows={kind === "string" || kind === "json" ? 1 : undefined}
      isCode={kind !== "string"}
    />
  );
}
