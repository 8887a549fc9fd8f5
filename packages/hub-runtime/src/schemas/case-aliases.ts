import { camelCase, isRecord } from "@hubwire/hub-protocol";

type Holder = Record<string, unknown>;

const PLAIN = { writable: true, enumerable: true, configurable: true };

/**
 * Matches PascalCase keys to a schema that does not list its properties. Each capitalised key, such as `UserName`, gets
 * a non-enumerable alias, `userName`, and is renamed only if the schema reads that alias. A dictionary's schema
 * enumerates the keys instead, so they stay as they are.
 */
export class CaseAliases {
  hasRenamed = false;
  private readonly offered: [Holder, string][] = [];
  private readonly byKey = new Map<string, [name: string, alias: PropertyDescriptor]>();

  get isEmpty(): boolean {
    return this.offered.length === 0;
  }

  /** Adds aliases to the value and to all that it holds. */
  offer(value: unknown): void {
    if (Array.isArray(value)) for (const item of value) this.offer(item);
    if (!isRecord(value)) return;
    for (const key of Object.keys(value)) {
      this.offer(value[key]);
      if (!isCapitalised(key)) continue;
      const [name, alias] = this.aliasOf(key);
      // A promise reads `then` from any value, which says nothing about the schema.
      if (name in value || name === "then") continue;
      Object.defineProperty(value, name, alias);
      this.offered.push([value, name]);
    }
  }

  /** Removes the aliases that the schema did not ask for. */
  withdraw(): void {
    for (const [holder, name] of this.offered) {
      if (!Object.prototype.propertyIsEnumerable.call(holder, name)) Reflect.deleteProperty(holder, name);
    }
  }

  private aliasOf(key: string): [string, PropertyDescriptor] {
    const known = this.byKey.get(key);
    if (known) return known;
    const name = camelCase(key);
    const rename = (holder: Holder, value: unknown): unknown => {
      if (Reflect.defineProperty(holder, name, { ...PLAIN, value })) Reflect.deleteProperty(holder, key);
      this.hasRenamed = true;
      return value;
    };
    const alias = {
      configurable: true,
      get(this: Holder): unknown {
        return rename(this, this[key]);
      },
      set(this: Holder, value: unknown): void {
        rename(this, value);
      },
    };
    this.byKey.set(key, [name, alias]);
    return [name, alias];
  }
}

export function isCapitalised(key: string): boolean {
  const first = key.charCodeAt(0);
  return first < 0x80 ? first >= 0x41 && first <= 0x5a : /^\p{Lu}/u.test(key);
}
