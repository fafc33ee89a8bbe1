import { addInteger, addName, Count, doubleSlots, findName, keyOf } from "../../../assembly/scan/interner";
import type { RawName } from "../../escape";
import { allocate, withRoom } from "../../graph/arrays";
import { checkSize } from "../limits";
import { plainInteger, type VertexNames } from "./names";
import { OVERRUN, StringArena } from "./string-arena";

/** Plain integers below this are looked up by position, which is faster than hashing. */
export const DIRECT_LIMIT = 1 << 24;

/** They keep a file from being built to collide. The numbering of vertices does not depend on them. */
export const SEEDS = /* @__PURE__ */ Int32Array.from({ length: 4 }, () => (Math.random() * 2 ** 32) | 1);

/** A name's number, its length and its padding. */
const BYTES_BESIDE_NAME = 11;
/** Enough for a column's few values to have a slot each, as a rule. */
const FIRST_SLOTS = 128;

/** The arrays of an interner, as assembly/scan/interner.ts describes them. */
export interface InternerArrays {
  sizes: Int32Array;
  slots: Int32Array;
  arena: StringArena;
  direct: Int32Array;
  records: Int32Array;
}

/** Numbers names in the order in which they come. It lives in typed arrays, as a `Map` stops at 2^24 entries. */
export class Interner implements VertexNames, InternerArrays {
  sizes: Int32Array = new Int32Array(Count.Size);
  slots: Int32Array = new Int32Array(2 * FIRST_SLOTS);
  arena = new StringArena();
  direct: Int32Array = new Int32Array(16);
  records: Int32Array = new Int32Array(16);
  /** One more than the highest small integer. */
  private directLength = 0;
  private readonly encoded = new StringArena();

  constructor(private readonly directLimit = DIRECT_LIMIT) {
    this.sizes[Count.Slots] = FIRST_SLOTS;
  }

  get count(): number {
    return this.sizes[Count.Names];
  }

  get arenaBytes(): number {
    return 4 * this.sizes[Count.ArenaWords];
  }

  nameOf(vertex: number): string {
    const record = this.records[vertex];
    return record >= 0 ? String(record) : this.arena.get(-record);
  }

  raw(vertex: number, name: RawName): boolean {
    const record = this.records[vertex];
    if (record >= 0) name.integer = record;
    else this.arena.raw(-record, name);
    return true;
  }

  /** The vertex's name as a plain integer, or -1 if it is not one. */
  integerOf(vertex: number): number {
    const record = this.records[vertex];
    if (record >= 0) return record;
    const firstDigit = this.arena.bytes[4 - 4 * record] - 48;
    return firstDigit >>> 0 < 10 ? plainInteger(this.arena.get(-record)) : -1;
  }

  vertexOf(name: string): number {
    const length = this.encoded.encode(name);
    const { view } = this.encoded;
    const key = keyOf(view, 0, length, this.directLimit, SEEDS);
    return key < 0
      ? (this.direct[~key] ?? 0) - 1
      : findName(view, 0, length, key, this.sizes, this.slots, this.arena.view);
  }

  /** The vertex of this name, which is new if the name is. */
  add(name: string): number {
    const length = this.encoded.encode(name);
    return this.addBytes(this.encoded.view, 0, length);
  }

  addBytes(text: DataView, start: number, length: number): number {
    const key = keyOf(text, start, length, this.directLimit, SEEDS);
    this.reserve(1, length, ~key, doubleSlots);
    const vertex =
      key < 0
        ? addInteger(~key, this.sizes, this.direct, this.records)
        : addName(text, start, length, key, this.sizes, this.slots, this.arena.view, this.records);
    checkSize(vertex + 1);
    return vertex;
  }

  /** Replaces each integer, which must be below the limit of direct look-ups, by its vertex. */
  addIntegers(integers: Uint32Array): void {
    const highest = integers.reduce((most, integer) => Math.max(most, integer), 0);
    this.reserve(integers.length, 0, highest, doubleSlots);
    const { sizes, direct, records } = this;
    for (let at = 0; at < integers.length; at++) integers[at] = addInteger(integers[at], sizes, direct, records);
  }

  /** Makes room for more names, of so many bytes in all. `double` is `doubleSlots` on either back end. */
  reserve(names: number, bytes: number, highestInteger: number, double: typeof doubleSlots): void {
    const { sizes } = this;
    if (highestInteger >= this.directLength) {
      this.directLength = highestInteger + 1;
      this.direct = withRoom(this.direct, this.directLength);
    }
    if (this.count + names > this.records.length) this.records = withRoom(this.records, this.count + names);
    this.arena.reserve(this.arenaBytes + bytes + BYTES_BESIDE_NAME * names);
    while (2 * (sizes[Count.HashedNames] + names) > sizes[Count.Slots]) {
      const { slots } = this;
      this.slots = withRoom(slots, 4 * sizes[Count.Slots]);
      (this.slots === slots ? double : doubleSlots)(sizes, this.slots);
    }
  }

  /** A bound on the bytes of each array, once so many more names of so many bytes have been hashed. */
  largestArray(names: number, bytes: number): number {
    const slots = 2 ** Math.ceil(Math.log2(2 * (this.sizes[Count.HashedNames] + names)));
    const arena = this.arenaBytes + bytes + BYTES_BESIDE_NAME * names + OVERRUN;
    return Math.max(8 * slots, arena, 4 * (this.count + names), 4 * this.directLength);
  }

  /** Copies all that a look-up of a hashed name reads. */
  copyTableTo({ sizes, slots, arena }: Pick<InternerArrays, "sizes" | "slots" | "arena">): void {
    sizes.set(this.sizes);
    slots.set(this.slots.subarray(0, 2 * sizes[Count.Slots]));
    arena.bytes.set(this.arena.bytes.subarray(0, this.arenaBytes));
  }

  /**
   * Moves into other arrays, by default its own of just the size. With `clears`, it leaves the old ones fit to move
   * into.
   */
  moveTo(arrays = this.#tightArrays(), clears = false): void {
    const { count, records, direct, slots } = this;
    this.copyTableTo(arrays);
    arrays.records.set(records.subarray(0, count));
    // Copying all of `direct` would touch pages that scattered integers have left untouched.
    for (let vertex = this.directLength > 0 ? 0 : count; vertex < count; vertex++) {
      if (records[vertex] < 0) continue;
      arrays.direct[records[vertex]] = vertex + 1;
      if (clears) direct[records[vertex]] = 0;
    }
    if (clears) slots.fill(0, 0, 2 * this.sizes[Count.Slots]);
    Object.assign(this, arrays);
  }

  #tightArrays(): InternerArrays {
    return {
      sizes: new Int32Array(Count.Size),
      slots: allocate(Int32Array, 2 * this.sizes[Count.Slots]),
      arena: new StringArena(allocate(Uint8Array, this.arenaBytes + OVERRUN)),
      direct: allocate(Int32Array, this.directLength),
      records: allocate(Int32Array, this.count),
    };
  }
}
