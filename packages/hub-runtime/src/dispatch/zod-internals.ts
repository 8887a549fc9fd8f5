// zod has no public way to stop a parse early: `validate` gives no issue, and goes on through records and failed
// checks. All that Hubwire needs from below zod's public surface is here, and that is a schema's `_zod.run`.

export interface Payload {
  value: unknown;
  issues: object[];
}

export type Parsed = Payload | Promise<Payload>;
export type Parse = (payload: Payload, context: unknown) => Parsed;

export interface Definition {
  readonly type: string;
  readonly [field: string]: unknown;
}

export interface ZodNode {
  readonly _zod: { readonly def: Definition; readonly values?: unknown; readonly run: Parse };
  clone(def: Definition): ZodNode;
}

export function isZodNode(value: unknown): value is ZodNode {
  const node = value as Partial<ZodNode> | null | undefined;
  return typeof node?._zod?.run === "function" && typeof node.clone === "function";
}

export function parse(node: ZodNode, payload: Payload, context: unknown): Parsed {
  return node._zod.run(payload, context);
}

/** A schema that its parent takes for `node`, but which parses with `run`. `node` is left as it is. */
export function withParse(node: ZodNode, run: Parse): ZodNode {
  return Object.create(node, { _zod: { value: Object.create(node._zod, { run: { value: run } }) } });
}

/** A schema whose own methods, such as `safeParseAsync`, parse as `copy` does. Those of `withParse` may not. */
export function withMethods(copy: ZodNode, original: ZodNode): ZodNode {
  if (copy === original) return original;
  const root = original.clone(original._zod.def);
  Object.assign(root._zod, { run: (payload: Payload, context: unknown) => parse(copy, payload, context) });
  return root;
}

const CHILD_FIELDS = ["element", "keyType", "valueType", "rest", "catchall", "innerType", "in", "out", "left", "right"];
const LIST_FIELDS = ["items", "options"];
const PLAIN_FIELD = { writable: true, enumerable: true, configurable: true };

export function hasChildren({ _zod: { def } }: ZodNode): boolean {
  if (def.type === "object" || def.type === "lazy") return true;
  return [...CHILD_FIELDS, ...LIST_FIELDS].some((field) => def[field]);
}

/** A copy of `node` with each child replaced. Properties and lazy schemas are replaced on first use, as they may recur. */
export function mapChildren(node: ZodNode, replace: (child: ZodNode, field: string) => ZodNode): ZodNode {
  const { def } = node._zod;
  const map = (child: unknown, field: string): unknown => (isZodNode(child) ? replace(child, field) : child);
  if (def.type === "lazy") {
    const getter = (): unknown => map((def.getter as () => unknown)(), "getter");
    return node.clone({ type: def.type, checks: def.checks, error: def.error, getter });
  }
  // Getters stay getters, so that a default is still made anew for each value.
  const copy: Record<string, unknown> = Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(def), shape: PLAIN_FIELD },
  );
  for (const field of CHILD_FIELDS) if (def[field]) copy[field] = map(def[field], field);
  for (const field of LIST_FIELDS) {
    if (Array.isArray(def[field])) copy[field] = def[field].map((child) => map(child, field));
  }
  if (def.type === "object") {
    const shape = def.shape as Record<PropertyKey, unknown>;
    const mapped = {};
    for (const key of Reflect.ownKeys(shape)) {
      Object.defineProperty(mapped, key, { enumerable: true, get: () => map(shape[key], "shape") });
    }
    copy.shape = mapped;
  }
  return node.clone(copy as Definition);
}

/** A schema may make new properties without end, so those deeper than this wait for their first use. */
const MAX_EAGER_DEPTH = 6;
let eagerDepth = 0;

/** Has an object's properties replaced now. Until then zod takes it for recursive, and parses it more slowly. */
export function resolveProperties({ _zod: { def } }: ZodNode): void {
  if (def.type !== "object" || eagerDepth === MAX_EAGER_DEPTH) return;
  eagerDepth++;
  try {
    void def.shape;
  } finally {
    eagerDepth--;
  }
}
