import type { Attributes } from "../../store/attributes";
import { columnOf, type FieldKey } from "../keys";

/** A number other than a small integer, exactly as it is written. */
export class Numeral {
  constructor(readonly text: string) {}
}

interface Member {
  key: FieldKey;
  value: Json;
  next: Member | undefined;
}

/** A chain of members. Most objects have two or three, for which a map or an array costs more than all the parsing. */
export class JsonObject {
  first: Member | undefined = undefined;
  last: Member | undefined = undefined;
  /** Whether a member is an object. */
  isNested = false;

  /** Adds a member, whose value `setLast` gives. */
  addKey(key: FieldKey): void {
    const member = { key, value: null, next: undefined };
    if (this.last) this.last.next = member;
    else this.first = member;
    this.last = member;
  }

  setLast(value: Json): void {
    this.last!.value = value;
    this.isNested ||= value instanceof JsonObject;
  }

  /** The value under this key, or else under one that is the same in lower case. */
  get(name: string): Json | undefined {
    let found: Json | undefined;
    for (let member = this.first; member; member = member.next) {
      if (member.key.text === name || (member.key.lower === name && found === undefined)) found = member.value;
    }
    return found;
  }

  keys(): string[] {
    const keys = [];
    for (let member = this.first; member; member = member.next) keys.push(member.key.text);
    return keys;
  }
}

export type Json = string | number | Numeral | boolean | null | Json[] | JsonObject;

export function member(object: Json | undefined, name: string): Json | undefined {
  return object instanceof JsonObject ? object.get(name) : undefined;
}

export function isNumeric(value: Json | undefined): value is number | Numeral {
  return typeof value === "number" || value instanceof Numeral;
}

/** A value as a name. NetworkX writes a tuple as an array. */
export function nameOf(value: Json | undefined): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value === "number") return String(value);
  if (value instanceof Numeral) return value.text;
  if (!Array.isArray(value)) return undefined;
  const items = value.map((item) => (typeof item === "string" ? JSON.stringify(item) : (nameOf(item) ?? String(item))));
  return `[${items.join(", ")}]`;
}

/** A large value is only built for a column that is kept: it is no status, so there is no point in watching it. */
export function isKept(name: string, attributes: Attributes): boolean {
  return attributes.column(name, false)?.isWatched === false;
}

/** Hands over the members of an object as the attributes of a link or a node. */
export function handOver(object: Json | undefined, attributes: Attributes, row: number): void {
  if (!(object instanceof JsonObject)) return;
  for (let member = object.first; member; member = member.next) {
    const { key, value } = member;
    const column = value instanceof JsonObject ? undefined : columnOf(key, attributes);
    if (column && !column.isDropped && value !== null) column.set(row, nameOf(value) ?? String(value));
  }
}
