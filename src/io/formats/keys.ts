/** The key of a value in GML or JSON. */
export interface Key {
  text: string;
  lower: string;
}

const enum Cache {
  Size = 256,
}

/** Files repeat a few keys millions of times. This finds them in the text without making a string each time. */
export class Keys {
  private readonly recent = new Array<Key>(Cache.Size).fill(keyOf(""));

  at(buffer: string, start: number, end: number): Key {
    const length = end - start;
    const slot = (31 * buffer.charCodeAt(start) + 7 * buffer.charCodeAt(end - 1) + length) & (Cache.Size - 1);
    const { text } = this.recent[slot];
    let same = text.length === length ? 0 : -1;
    while (same >= 0 && same < length && text.charCodeAt(same) === buffer.charCodeAt(start + same)) same++;
    return same === length ? this.recent[slot] : (this.recent[slot] = keyOf(buffer.slice(start, end)));
  }
}

export function keyOf(text: string): Key {
  return { text: interned(text), lower: interned(text.toLowerCase()) };
}

/** Engines keep one copy of each property name, and compare two of them by address. */
function interned(text: string): string {
  const holder = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}
