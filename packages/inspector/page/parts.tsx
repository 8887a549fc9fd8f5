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
  /** A further control, shown beside the label. */
  beside?: VNode | false;
}

function Labelled({
  id,
  label,
  hint,
  beside,
  children,
}: Parent & { id: string } & Pick<FieldProps, "label" | "hint" | "beside">): VNode {
  return (
    <div class="field">
      <span>
        <label for={id}>{label}</label> <small id={`${id}-hint`}>{hint}</small> {beside}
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
  /** With one row, it grows with its text. Enter then submits, and Shift and Enter make a new line. */
  rows?: number;
};

function submitOnEnter(event: KeyboardEvent): void {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  (event.currentTarget as HTMLTextAreaElement).form?.querySelector<HTMLElement>("[type=submit]")?.click();
}

export function Text({ label, hint, beside, onChange, isCode, isSecret, rows, ...attributes }: TextProps): VNode {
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
    <Labelled id={id} label={label} hint={hint} beside={beside}>
      {rows ? (
        <textarea rows={rows} onKeyDown={rows === 1 ? submitOnEnter : undefined} {...shared} />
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

export function Select({ label, hint, beside, onChange, options, ...attributes }: SelectProps): VNode {
  const id = useId();
  return (
    <Labelled id={id} label={label} hint={hint} beside={beside}>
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

/** Scrolls itself into sight when it appears, and whenever `signal` changes. */
export function InSight({ signal, children }: Parent & { signal?: unknown }): VNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), [signal]);
  return <div ref={box}>{children}</div>;
}

interface FormProps extends Parent {
  action(): unknown;
  class?: string;
  /** What the form would do. An outcome is shown only while this stays as it was. */
  subject?: string;
}

/** A form that shows what its action throws, or the sentence that the action returns. */
export function Form({ action, subject, children, ...attributes }: FormProps): VNode {
  const [outcome, setOutcome] = useState<{ subject?: string; done?: string; error?: string }>();
  const latest = useRef(0);
  if (outcome && outcome.subject !== subject) setOutcome(undefined);
  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    setOutcome(undefined);
    const attempt = ++latest.current;
    const show = (result: object): unknown => attempt === latest.current && setOutcome({ subject, ...result });
    try {
      const done = await action();
      if (typeof done === "string") show({ done });
    } catch (error) {
      show({ error: messageOf(error) });
    }
  }
  return (
    <form {...attributes} onSubmit={submit}>
      {children}
      {outcome?.error && (
        <InSight signal={outcome}>
          <Problem text={outcome.error} />
        </InSight>
      )}
      <p role="status" class="done">
        {outcome?.done}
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
