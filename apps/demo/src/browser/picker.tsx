import type { ComponentProps } from "react";

interface PickerProps<Value extends string> extends ComponentProps<"select"> {
  /** The label for each value. */
  choices: Record<Value, string>;
  value: Value;
  onPick(value: NoInfer<Value>): void;
}

/** Without `autoComplete="off"`, the Back button would restore a choice that the page knows nothing of. */
export function Picker<Value extends string>({ choices, onPick, ...select }: PickerProps<Value>) {
  return (
    <select {...select} autoComplete="off" onChange={({ target }) => onPick(target.value as Value)}>
      {Object.entries<string>(choices).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}
