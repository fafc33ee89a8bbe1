import type { Attributes } from "../../graph/attributes";
import type { Key } from "../keys";

/** A number, exactly as it is written. */
export class Numeral {
  constructor(readonly text: string) {}
}

export class JsonObject {
  readonly keys: Key[] = [];
  readonly values: Json[] = [];

  /** The value under a key that is given in lower case. One that is also written so comes first. */
  get(name: string): Json | undefined {
    const { keys, values } = this;
    let found: Json | undefined;
    for (let at = keys.length - 1; at >= 0; at--) {
      if (keys[at].text === name) return values[at];
      if (keys[at].lower === name) found = values[at];
    }
    return found;
  }
}

export type Json = string | Numeral | boolean | null | Json[] | JsonObject;

export function member(object: Json | undefined, name: string): Json | undefined {
  return object instanceof JsonObject ? object.get(name) : undefined;
}

/** A value as a name. NetworkX writes a tuple as an array. */
export function nameOf(value: Json | undefined): string | undefined {
  if (typeof value === "string") return value;
  if (value instanceof Numeral) return value.text;
  if (!Array.isArray(value)) return undefined;
  const items = value.map((item) => (typeof item === "string" ? JSON.stringify(item) : (nameOf(item) ?? String(item))));
  return `[${items.join(", ")}]`;
}

/** Hands over the members of an object as the attributes of a link or a node. */
export function handOver(object: Json | undefined, attributes: Attributes, row: number): void {
  if (!(object instanceof JsonObject)) return;
  const { keys, values } = object;
  for (let at = 0; at < keys.length; at++) {
    const value = values[at];
    const column = value instanceof JsonObject ? undefined : attributes.column(keys[at].text);
    if (column && value !== null) column.set(row, nameOf(value) ?? String(value));
  }
}
