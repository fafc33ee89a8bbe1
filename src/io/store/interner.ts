import { checkSize } from "../limits";
import { allocate, withRoom } from "../../graph/arrays";
import { type Batch, Bytes, integerIn, Key, SEED, smallInteger, writeKey } from "./keys";
import type { VertexNames } from "./names";
import { Texts } from "./texts";

const enum Slot {
  /** A slot is a key and one more than its vertex. The gap in a long name's key holds where its text is kept. */
  Size = 4,
  Vertex = 3,
}

/** The slot at which the search for a key starts, or for a small integer, its complement. */
function homeOf(keys: Int32Array, at: number, slots: Int32Array): number {
  const id = smallInteger(keys, at);
  if (id >= 0) return ~id;
  const last = keys[at + 2];
  const first = Math.imul(keys[at] ^ SEED, 0x9e3779b1);
  const second = Math.imul(first ^ (first >>> 15) ^ (last === Key.Long ? 0 : keys[at + 1]), SEED | 1);
  const third = Math.imul(second ^ (second >>> 15) ^ last, 0x85ebca6b);
  // The high bits of a product are its best.
  return (third >>> (Math.clz32(slots.length) + 1)) & -Slot.Size;
}

/** Numbers names in the order in which they come. It lives in typed arrays, as a `Map` stops at 2^24 entries. */
export class Interner implements VertexNames {
  count = 0;
  /** For each vertex, its name as a plain integer, or else minus the place of its text in `texts`. */
  private records = new Float64Array(64);
  private readonly texts = new Texts();
  private hasLongNames = false;
  /** One more than the vertex of each small integer; 0 for none. */
  private direct = new Int32Array(256);
  /** Open addressing, at most half full. */
  private slots = new Int32Array(64 * Slot.Size);
  private hashed = 0;
  private readonly key = new Int32Array(Key.Size);
  private readonly bytes = new Bytes();

  nameOf(vertex: number): string {
    const record = this.records[vertex];
    return record >= 0 ? String(record) : this.texts.get(-record);
  }

  /** The vertex's name as a plain integer, or a negative number if it is not one. */
  integerOf(vertex: number): number {
    return this.records[vertex];
  }

  vertexOf(name: string): number {
    const length = writeKey(name, this.bytes, this.key);
    const home = homeOf(this.key, 0, this.slots);
    if (home < 0) return (this.direct[~home] ?? 0) - 1;
    return this.slots[this.#slotOf(home, this.key, 0, this.bytes.view, 0, length) + Slot.Vertex] - 1;
  }

  /** The vertex of this name, which is new if the name is. */
  add(name: string): number {
    this.#reserve(1);
    const length = writeKey(name, this.bytes, this.key);
    const home = homeOf(this.key, 0, this.slots);
    return home < 0 ? this.#addDirect(~home) : this.#addHashed(home, this.key, 0, this.bytes.view, 0, length);
  }

  /** Like `add` for each name, but several times as fast in a large table. */
  addBatch({ count, keys, starts, ends, homes, bytes, vertices }: Batch): void {
    this.#reserve(count);
    const { direct, slots } = this;
    const { words } = this.texts;
    for (let name = 0; name < count; name++) homes[name] = homeOf(keys, Key.Size * name, slots);
    // These two loops do not branch on what they load, so the processor waits for many places in memory at once.
    // What they leave in `vertices` is an answer only for a small integer; otherwise it has warmed the cache.
    for (let name = 0; name < count; name++) {
      const home = homes[name];
      vertices[name] = home >= 0 ? slots[home + 1] : ~home < direct.length ? direct[~home] : 0;
    }
    for (let name = this.hasLongNames ? 0 : count; name < count; name++) {
      const place = vertices[name];
      const last = place + ((ends[name] - starts[name]) >> 2);
      if (keys[Key.Size * name + 2] === Key.Long && place > 0 && last >>> 0 < words.length) {
        vertices[name] = words[place - 1] ^ words[last];
      }
    }
    for (let name = 0, at = 0; name < count; name++, at += Key.Size) {
      const home = homes[name];
      if (home < 0) vertices[name] = vertices[name] > 0 ? vertices[name] - 1 : this.#addDirect(~home);
      else vertices[name] = this.#addHashed(home, keys, at, bytes.view, starts[name], ends[name]);
    }
  }

  /** Replaces each small integer by its vertex. */
  addSmallIntegers(chunks: readonly Uint32Array[]): void {
    if (chunks.length === 0) return;
    // A bit for each integer stays in the cache, and the look-ups after it then have no branch to wait for.
    const seen = new Int32Array(Key.SmallLimit >> 5);
    for (const ids of chunks) this.#addUnseen(ids, seen);
    const { direct } = this;
    for (const ids of chunks) for (let at = 0; at < ids.length; at++) ids[at] = direct[ids[at]] - 1;
  }

  #addUnseen(ids: Uint32Array, seen: Int32Array): void {
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at] | 0;
      if (seen[id >> 5] & (1 << id)) continue;
      seen[id >> 5] |= 1 << id;
      this.#addDirect(id);
    }
  }

  #addHashed(home: number, keys: Int32Array, at: number, view: DataView, start: number, end: number): number {
    const slot = this.#slotOf(home, keys, at, view, start, end);
    const known = this.slots[slot + Slot.Vertex];
    return known > 0 ? known - 1 : this.#fill(slot, keys, at, view, start, end);
  }

  #addDirect(id: number): number {
    if (id >= this.direct.length) this.direct = withRoom(this.direct, id + 1);
    if (this.direct[id] === 0) this.direct[id] = this.#newVertex(id) + 1;
    return this.direct[id] - 1;
  }

  /** The slot that holds this name, or the free one where it belongs. */
  #slotOf(home: number, keys: Int32Array, at: number, view: DataView, start: number, end: number): number {
    const { slots } = this;
    let slot = home;
    for (; slots[slot + Slot.Vertex] > 0; slot = (slot + Slot.Size) & (slots.length - 1)) {
      if (slots[slot] !== keys[at] || slots[slot + 2] !== keys[at + 2]) continue;
      if (
        keys[at + 2] !== Key.Long
          ? slots[slot + 1] === keys[at + 1]
          : this.texts.holds(slots[slot + 1], view, start, end)
      )
        break;
    }
    return slot;
  }

  #fill(slot: number, keys: Int32Array, at: number, view: DataView, start: number, end: number): number {
    const id = integerIn(view, start, end);
    const place = id < 0 ? this.texts.add(view, start, end) : 0;
    const vertex = this.#newVertex(id < 0 ? -place : id);
    const { slots } = this;
    slots[slot] = keys[at];
    slots[slot + 1] = keys[at + 2] === Key.Long ? place : keys[at + 1];
    slots[slot + 2] = keys[at + 2];
    slots[slot + Slot.Vertex] = vertex + 1;
    this.hashed++;
    if (keys[at + 2] === Key.Long) this.hasLongNames = true;
    return vertex;
  }

  #newVertex(record: number): number {
    checkSize(this.count + 1);
    if (this.count === this.records.length) this.records = withRoom(this.records, this.count + 1);
    this.records[this.count] = record;
    return this.count++;
  }

  #reserve(names: number): void {
    while (2 * Slot.Size * (this.hashed + names) > this.slots.length) this.#rehash();
  }

  #rehash(): void {
    const old = this.slots;
    const slots = (this.slots = allocate(Int32Array, 2 * old.length));
    for (let from = 0; from < old.length; from += Slot.Size) {
      if (old[from + Slot.Vertex] === 0) continue;
      let slot = homeOf(old, from, slots);
      while (slots[slot + Slot.Vertex] > 0) slot = (slot + Slot.Size) & (slots.length - 1);
      for (let field = 0; field < Slot.Size; field++) slots[slot + field] = old[from + field];
    }
  }
}
