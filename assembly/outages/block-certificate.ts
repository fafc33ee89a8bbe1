/**
 * A sparse certificate for failed vertices, in three passes over a dense graph's edges. With two colours it keeps the
 * blocks and cut vertices. With three it keeps the pieces that two vertices, or a vertex and an edge, leave.
 *
 * Colour the vertices at random, and take a large connected set of each colour. With fewer failures than colours, one
 * set stays whole, so the vertices that touch all sets stay connected. The edges between those, which in a dense graph
 * are most, can give way to a ring through them.
 */
import { Bytes, filled, int, Ints, multiply, oneIf, zeroBytes } from "platform";
import { NONE } from "../base/arrays";
import { find, link } from "../base/union-find";

/** A vertex's state has a bit for each set that it is in, and above them one for each that it touches. */
const MOST_COLOURS: int = 3;
const IN_ANY: int = 7;

/** The least state of a vertex that touches every set. @inline */
function touchesAll(colours: int): int {
  return ((1 << colours) - 1) << MOST_COLOURS;
}

/** Fibonacci hashing scatters vertices whose numbers follow a pattern. @inline */
function colourOf(vertex: int, colours: int): int {
  return ((multiply(vertex, -0x61c88647) >>> 16) * colours) >> 16;
}

/** Joins the ends of those of `count` edges that have one colour. Any edges may be left out. */
export function joinColours(colours: int, sets: Ints, ends: Ints, count: int): void {
  for (let i = 0; i < 2 * count; i += 2) {
    if (colourOf(ends[i], colours) !== colourOf(ends[i + 1], colours)) continue;
    const a = find(sets, ends[i]);
    const b = find(sets, ends[i + 1]);
    if (a !== b) link(sets, a, b);
  }
}

/** The states of the vertices, with the largest set of each colour marked. */
export function markLargest(colours: int, sets: Ints): Bytes {
  const largest = filled(colours, NONE);
  for (let v = 0; v < sets.length; v++) {
    const rival = largest[colourOf(v, colours)];
    if (sets[v] < 0 && (rival === NONE || sets[v] < sets[rival])) largest[colourOf(v, colours)] = v;
  }
  const states = zeroBytes(sets.length);
  for (let v = 0; v < sets.length; v++) {
    const set = oneIf(find(sets, v) === largest[colourOf(v, colours)]) << colourOf(v, colours);
    states[v] = set | (set << MOST_COLOURS);
  }
  return states;
}

export function markTouching(states: Bytes, ends: Ints, count: int): void {
  for (let i = 0; i < 2 * count; i += 2) {
    const u = ends[i];
    const v = ends[i + 1];
    const ofU = states[u];
    const ofV = states[v];
    states[u] = ofU | ((ofV & IN_ANY) << MOST_COLOURS);
    states[v] = ofV | ((ofU & IN_ANY) << MOST_COLOURS);
  }
}

/**
 * Writes the ring to `kept`, and returns its number of edges. Each vertex is joined to the next `colours` - 1, so that
 * too few failures cannot break it. With no more vertices than colours a true edge might be needed, so there is no
 * ring.
 */
export function layRing(colours: int, states: Bytes, vertexCount: int, kept: Ints): int {
  let count = 0;
  for (let v = 0; v < vertexCount; v++) if (states[v] >= touchesAll(colours)) kept[2 * count++] = v;
  if (count <= colours) {
    for (let i = 0; i < count; i++) states[kept[2 * i]] = 0;
    return 0;
  }
  let length = 0;
  for (let step = 1; step < colours; step++) {
    for (let i = 0; i < count; i++) {
      kept[length++] = kept[2 * i];
      kept[length++] = kept[2 * (i + step < count ? i + step : i + step - count)];
    }
  }
  return length >> 1;
}

/** Appends the edges that the ring does not stand for to the `keptCount` in `kept`, and returns the new count. */
export function keepOthers(colours: int, states: Bytes, ends: Ints, count: int, kept: Ints, keptCount: int): int {
  let length = 2 * keptCount;
  for (let i = 0; i < 2 * count; i += 2) {
    kept[length] = ends[i];
    kept[length + 1] = ends[i + 1];
    length += 2 * oneIf((states[ends[i]] & states[ends[i + 1]]) < touchesAll(colours));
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
