import type { Attributes } from "../store/attributes";
import type { Column } from "../store/column";
import type { TextBlock } from "./tokens";

/** The key of a value in GML or JSON. */
export interface FieldKey {
  text: string;
  lower: string;
  /** Where `columnOf` last looked it up, and what it found. */
  owner: Attributes | undefined;
  column: Column | undefined;
}

const enum Cache {
  Size = 256,
  Spelling = 64,
}

/** Files repeat a few keys millions of times. This finds them in the text without making a string each time. */
export class Keys {
  private readonly recent = new Array<FieldKey>(Cache.Size).fill(keyOf(""));
  /** For each recent key its length, and then its codes. */
  private readonly spellings = new Uint8Array(Cache.Size * Cache.Spelling);

  at({ text, codes }: TextBlock, start: number, end: number): FieldKey {
    const { spellings, recent } = this;
    const length = end - start;
    const slot = (31 * codes[start] + 7 * codes[end - 1] + length) & (Cache.Size - 1);
    const spelling = slot * Cache.Spelling;
    let same = spellings[spelling] === length ? 0 : -1;
    while (same >= 0 && same < length && spellings[spelling + 1 + same] === codes[start + same]) same++;
    if (same === length) return recent[slot];

    const key = keyOf(text.slice(start, end));
    const own = codes.subarray(start, end);
    // The code 255 stands for many characters.
    if (length >= Cache.Spelling || own.includes(255)) return key;
    spellings[spelling] = length;
    spellings.set(own, spelling + 1);
    return (recent[slot] = key);
  }
}

export function keyOf(text: string): FieldKey {
  return { text: interned(text), lower: interned(text.toLowerCase()), owner: undefined, column: undefined };
}

/** Like `attributes.column`, but without a search when the key comes again. */
export function columnOf(key: FieldKey, attributes: Attributes): Column | undefined {
  if (key.owner !== attributes) key.column = attributes.column(key.text);
  key.owner = attributes;
  return key.column?.isDropped ? undefined : key.column;
}

/** Engines keep one copy of each property name, and compare two of them by address. */
function interned(text: string): string {
  const holder = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}
