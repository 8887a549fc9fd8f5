// The keys of Maps and of .NET dictionaries. JSON has only string keys, while MessagePack keeps their type.

/** The name that a Map's key has in an object. */
export function nameOfKey(key: unknown): string {
  if (key instanceof Date) return key.toISOString();
  const name = String(key);
  if (typeof key === "object" && name === "[object Object]") {
    throw new TypeError("Cannot send a Map whose key is an object. Use strings or numbers as keys.");
  }
  return name;
}

/** A key for any MessagePack client. The JavaScript client takes only strings and numbers, and rounds wide integers. */
export function portableKey(key: unknown): string | number {
  if (typeof key === "number") return key;
  return typeof key === "bigint" && Number.isSafeInteger(Number(key)) ? Number(key) : nameOfKey(key);
}

/** A key for a .NET client, which reads it by its dictionary's key type. An array stands for a `DateTimeOffset`. */
export function dotNetKey(key: unknown): unknown {
  const keepsType = typeof key === "boolean" || typeof key === "bigint" || key instanceof Date || Array.isArray(key);
  return keepsType ? key : portableKey(key);
}

/** A time as .NET's JSON writes it, without its zone. All digits stay, so that keys a tick apart remain two keys. */
export function dotNetTime(date: Date, nanoseconds: number): string {
  const fraction = `.${String(nanoseconds).padStart(9, "0")}`.replace(/\.?0*$/, "");
  return date.toISOString().slice(0, -".000Z".length) + fraction;
}

/** A `DateTimeOffset`'s zone, such as `+02:00`. */
export function dotNetOffset(minutes: number): string {
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, "0");
  return `${minutes < 0 ? "-" : "+"}${twoDigits(Math.abs(minutes) / 60)}:${twoDigits(Math.abs(minutes) % 60)}`;
}
