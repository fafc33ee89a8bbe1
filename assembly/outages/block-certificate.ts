/**
 * A sparse certificate for blocks: a graph with the same blocks and cut vertices as a dense one, in three passes over its edges.
 *
 * Colour the vertices red and blue at random, and take a large connected set of each colour. One failed vertex leaves
 * one of the two whole, so the vertices that touch both stay connected. The edges between those, which in a dense graph
 * are most, can give way to one cycle through them.
 */
import { Bytes, filled, int, Ints, multiply, oneIf, zeroBytes } from "platform";
import { NONE } from "../base/arrays";
import { find, link } from "../base/union-find";

/** A vertex's state has a bit for each of the two sets that it is in, and above them one for each that it touches. */
const IN_EITHER: int = 3;
const TOUCHES_BOTH: int = 12;

/** 0 or 1. Fibonacci hashing scatters vertices whose numbers follow a pattern. @inline */
function colourOf(vertex: int): int {
  return multiply(vertex, -0x61c88647) >>> 31;
}

/** Joins the ends of those of `count` edges that have one colour. Any edges may be left out. */
export function joinColours(sets: Ints, ends: Ints, count: int): void {
  for (let i = 0; i < 2 * count; i += 2) {
    if (colourOf(ends[i]) !== colourOf(ends[i + 1])) continue;
    const a = find(sets, ends[i]);
    const b = find(sets, ends[i + 1]);
    if (a !== b) link(sets, a, b);
  }
}

/** The states of the vertices, with the largest set of each colour marked. */
export function markLargest(sets: Ints): Bytes {
  const largest = filled(2, NONE);
  for (let v = 0; v < sets.length; v++) {
    const rival = largest[colourOf(v)];
    if (sets[v] < 0 && (rival === NONE || sets[v] < sets[rival])) largest[colourOf(v)] = v;
  }
  const states = zeroBytes(sets.length);
  for (let v = 0; v < sets.length; v++) {
    const set = oneIf(find(sets, v) === largest[colourOf(v)]) << colourOf(v);
    states[v] = set | (set << 2);
  }
  return states;
}

export function markTouching(states: Bytes, ends: Ints, count: int): void {
  for (let i = 0; i < 2 * count; i += 2) {
    const u = ends[i];
    const v = ends[i + 1];
    const ofU = states[u];
    const ofV = states[v];
    states[u] = ofU | ((ofV & IN_EITHER) << 2);
    states[v] = ofV | ((ofU & IN_EITHER) << 2);
  }
}

/** Writes the cycle to `kept`, and returns its number of edges. */
export function layCycle(states: Bytes, vertexCount: int, kept: Ints): int {
  let count = 0;
  for (let v = 0; v < vertexCount; v++) if (states[v] >= TOUCHES_BOTH) kept[2 * count++] = v;
  for (let edge = 0; edge < count; edge++) kept[2 * edge + 1] = kept[edge + 1 < count ? 2 * edge + 2 : 0];
  return count;
}

/** Appends the edges that the cycle does not stand for to the `keptCount` in `kept`, and returns the new count. */
export function keepOthers(states: Bytes, ends: Ints, count: int, kept: Ints, keptCount: int): int {
  let length = 2 * keptCount;
  for (let i = 0; i < 2 * count; i += 2) {
    kept[length] = ends[i];
    kept[length + 1] = ends[i + 1];
    length += 2 * oneIf((states[ends[i]] & states[ends[i + 1]]) < TOUCHES_BOTH);
  }
  return length >> 1;
}

/** Like `keepOthers`, for the edges that join two of the `sets`. They make a spanning forest of the graph itself. */
export function keepJoining(sets: Ints, ends: Ints, count: int, kept: Ints, keptCount: int): int {
  let length = 2 * keptCount;
  for (let i = 0; i < 2 * count; i += 2) {
    const a = find(sets, ends[i]);
    const b = find(sets, ends[i + 1]);
    if (a === b) continue;
    link(sets, a, b);
    kept[length++] = ends[i];
    kept[length++] = ends[i + 1];
  }
  return length >> 1;
}
