const MAX_LINES = 100;

export function byId<Element extends HTMLElement = HTMLElement>(id: string): Element {
  return document.getElementById(id) as Element;
}

/** Strings become text nodes, so nothing that a user types is ever read as markup. */
export function element(tag: string, className: string, ...children: (string | Node)[]): HTMLElement {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

export function addLine(list: HTMLElement, line: HTMLElement): void {
  list.append(line);
  if (list.children.length > MAX_LINES) list.firstElementChild?.remove();
  list.scrollTop = list.scrollHeight;
}

export function showError(error: unknown): void {
  byId("error").textContent = error instanceof Error ? error.message : String(error);
}

/** Runs a handler for a control's event, and shows its failure. */
export function on(id: string, event: "click" | "change" | "submit", handler: () => unknown): void {
  byId(id).addEventListener(event, (happening) => {
    if (event === "submit") happening.preventDefault();
    showError("");
    (async () => handler())().catch(showError);
  });
}

export function postJson(path: string, body: object, signal?: AbortSignal): Promise<Response> {
  return fetch(path, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
    signal,
  });
}
