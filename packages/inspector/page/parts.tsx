// The small components that several views share.
import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { clock, messageOf } from "./format.ts";

interface Parent {
  children?: ComponentChildren;
}

export function Card({
  title,
  hint,
  tools,
  children,
}: Parent & { title: string; hint?: string; tools?: VNode }): VNode {
  return (
    <section aria-label={title}>
      <div class="row spread">
        <h2>
          {title} <small>{hint}</small>
        </h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

export function Problem({ text }: { text?: string }): VNode | null {
  return text ? (
    <p role="alert" class="problem">
      {text}
    </p>
  ) : null;
}

/** Says why a polled list is stale or incomplete. */
export function Shortfall({ error, data }: { error?: string; data?: { partial?: boolean } }): VNode {
  return <Problem text={error ?? (data?.partial ? "A node did not answer, so this may be incomplete." : undefined)} />;
}

interface FieldProps {
  label: string;
  hint?: string;
  value: string;
  onChange(value: string): void;
  disabled?: boolean;
}

function Labelled({ id, label, hint, children }: Parent & { id: string; label: string; hint?: string }): VNode {
  return (
    <div class="field">
      <span>
        <label for={id}>{label}</label> <small id={`${id}-hint`}>{hint}</small>
      </span>
      {children}
    </div>
  );
}

type TextProps = FieldProps & {
  placeholder?: string;
  required?: boolean;
  isCode?: boolean;
  isSecret?: boolean;
  rows?: number;
};

export function Text({ label, hint, onChange, isCode, isSecret, rows, ...attributes }: TextProps): VNode {
  const id = useId();
  const shared = {
    ...attributes,
    id,
    "aria-describedby": `${id}-hint`,
    class: isCode ? "code" : undefined,
    autocomplete: "off",
    spellcheck: false,
    onInput: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
  };
  return (
    <Labelled id={id} label={label} hint={hint}>
      {rows ? (
        <textarea rows={rows} {...shared} />
      ) : isSecret ? (
        <input type="password" {...shared} />
      ) : (
        <input {...shared} />
      )}
    </Labelled>
  );
}

/** Each option is a value, or a value and the words to show for it. */
type SelectProps = FieldProps & { options: readonly (string | readonly [string, string])[] };

export function Select({ label, hint, onChange, options, ...attributes }: SelectProps): VNode {
  const id = useId();
  return (
    <Labelled id={id} label={label} hint={hint}>
      <select id={id} {...attributes} onChange={(event) => onChange(event.currentTarget.value)}>
        {options
          .map((option) => (typeof option === "string" ? [option, option] : option))
          .map(([value, words]) => (
            <option key={value} value={value}>
              {words}
            </option>
          ))}
      </select>
    </Labelled>
  );
}

export function Button(props: Parent & { onClick(): void; disabled?: boolean; class?: string; title?: string }): VNode {
  return <button type="button" class="quiet" {...props} />;
}

/** A form that shows what its action throws, or the sentence that the action returns. */
export function Form({ action, children, ...attributes }: Parent & { action(): unknown; class?: string }): VNode {
  const [outcome, setOutcome] = useState<{ done?: string; error?: string }>({});
  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    setOutcome({});
    try {
      const done = await action();
      if (typeof done === "string") setOutcome({ done });
    } catch (error) {
      setOutcome({ error: messageOf(error) });
    }
  }
  return (
    <form {...attributes} onSubmit={submit}>
      {children}
      <Problem text={outcome.error} />
      <p role="status" class="done">
        {outcome.done}
      </p>
    </form>
  );
}

export function Dialog({ title, onClose, children }: Parent & { title: string; onClose(): void }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <div class="row spread">
        <h2>{title}</h2>
        <Button onClick={() => dialog.current?.close()}>Close</Button>
      </div>
      {children}
    </dialog>
  );
}

export function Table({ columns, rows, empty }: { columns: string[]; rows?: VNode[]; empty: string }): VNode {
  if (!rows?.length) return <p class="empty">{rows ? empty : "Loading…"}</p>;
  return (
    <div class="table">
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{rows}</tbody>
      </table>
    </div>
  );
}

export type Tone = "accent" | "good" | "warn" | "dim";

export interface Line {
  key: number;
  at: number;
  tag: string;
  tone: Tone;
  text: string;
  source?: string;
}

/** Follows the newest line, unless the reader has scrolled up. */
export function Log({ label, lines, empty }: { label: string; lines: Line[]; empty: string }): VNode {
  const box = useRef<HTMLDivElement>(null);
  const isAtEnd = useRef(true);
  useLayoutEffect(() => {
    if (isAtEnd.current) box.current?.scrollTo(0, box.current.scrollHeight);
  });
  function onScroll({ currentTarget }: { currentTarget: HTMLElement }): void {
    isAtEnd.current = currentTarget.scrollHeight - currentTarget.scrollTop - currentTarget.clientHeight < 40;
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: The keyboard can scroll only what has the focus.
    <div ref={box} class="log" role="log" aria-label={label} tabIndex={0} onScroll={onScroll}>
      {lines.length === 0 && <p class="empty">{empty}</p>}
      <ol>
        {lines.map(({ key, at, tag, tone, text, source }) => (
          <li key={key}>
            <time>{clock(at)}</time>
            <b class={tone}>{tag}</b>
            <code>{text}</code>
            {source && <small>{source}</small>}
          </li>
        ))}
      </ol>
    </div>
  );
}
