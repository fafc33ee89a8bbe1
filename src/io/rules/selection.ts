/** Edges that remember which rows they came from, through any leaving out and repeating. */
import { allocate, renumber } from "../../graph/arrays";
import { type Kept, pairDirections } from "../../graph/repeats";
import { type Tally, tally } from "../../graph/tally";
import { numbersWhere } from "../../graph/numbers-where";
import type { WeakerReading } from "../../network/diagnostic";
import { checkSize } from "../limits";
import type { Kinds } from "./direction";

export interface RowEdges {
  edges: Uint32Array;
  /** The row of each edge, ascending. Without it, every row is one edge. */
  rows?: Uint32Array;
}

/** Each edge as often as `times` says. */
export function repeated(selection: RowEdges, times: Uint32Array | Uint8Array | undefined): RowEdges {
  if (!times) return selection;
  let total = 0;
  let changes = 0;
  for (let edge = 0; edge < times.length; edge++) {
    total += times[edge];
    changes |= times[edge] ^ 1;
  }
  if (changes === 0) return selection;
  checkSize(0, total);
  const edges = allocate(Uint32Array, 2 * total);
  const rows = allocate(Uint32Array, total);
  for (let edge = 0, to = 0; edge < times.length; edge++) {
    for (let copy = times[edge]; copy > 0; copy--, to++) {
      edges[2 * to] = selection.edges[2 * edge];
      edges[2 * to + 1] = selection.edges[2 * edge + 1];
      rows[to] = selection.rows ? selection.rows[edge] : edge;
    }
  }
  return { edges, rows };
}

/** The rows that count, however often they do. */
export function eachOnce(edges: Uint32Array, times: Uint32Array | undefined): RowEdges {
  if (!times) return { edges };
  const once = allocate(Uint8Array, times.length);
  for (let row = 0; row < times.length; row++) once[row] = Math.min(times[row], 1);
  return repeated({ edges }, once);
}

/** What is left of a selection when only some of its edges are `kept`. It uses up their positions. */
export function narrowed({ rows }: RowEdges, { edges, positions }: Kept): RowEdges {
  return { edges, rows: rows ? renumber(positions, rows) : positions };
}

/** 1 for each edge whose row is of one of the `wanted` kinds. */
function marks({ edges, rows }: RowEdges, { ofRow }: Kinds, wanted: number): Uint8Array {
  const marked = allocate(Uint8Array, edges.length / 2);
  for (let edge = 0; edge < marked.length; edge++) marked[edge] = ofRow[rows ? rows[edge] : edge] & wanted ? 1 : 0;
  return marked;
}

/** The edges whose rows are of the `wanted` kinds. */
export function edgesOfKind(selection: RowEdges, kinds: Kinds, wanted: number): Uint32Array {
  if ((kinds.present & ~wanted) === 0) return selection.edges;
  return repeated({ edges: selection.edges }, marks(selection, kinds, wanted)).edges;
}

/** Tallies the edges of a set of kinds, each set once. There is no tally of kinds that no row has. */
export function talliesByKind(
  selection: RowEdges,
  kinds: Kinds,
  vertexCount: number,
): (wanted: number) => Tally | undefined {
  const known = new Map<number, Tally>();
  return (wanted) => {
    const present = wanted & kinds.present;
    if (present !== 0 && !known.has(present))
      known.set(present, tally(edgesOfKind(selection, kinds, present), vertexCount));
    return known.get(present);
  };
}

/** The reading in which these edges only repeat others. */
export function withoutRepeats(edges: Iterable<number>): WeakerReading {
  return { edges: Uint32Array.from(edges).sort(), vertices: new Uint32Array(), repeats: true };
}

/** The reading in which only the edges at these `positions` stay, and the others repeat them. */
export function withoutOthers(edges: Uint32Array, positions: Uint32Array): WeakerReading {
  const stays = allocate(Uint8Array, edges.length / 2);
  for (const edge of positions) stays[edge] = 1;
  return withoutRepeats(numbersWhere(stays.length, (edge) => stays[edge] === 0));
}

/** Pairs the directions among the edges of the `wanted` kinds, and keeps all the others. */
export function pairedAmong(selection: RowEdges, kinds: Kinds, wanted: number, vertexCount: number): Kept {
  const { edges } = selection;
  if ((kinds.present & ~wanted) === 0) return pairDirections(edges, vertexCount);
  const isCandidate = marks(selection, kinds, wanted);
  const candidates = repeated({ edges }, isCandidate);
  const stays = isCandidate.map((mark) => 1 - mark);
  for (const edge of narrowed(candidates, pairDirections(candidates.edges, vertexCount)).rows!) stays[edge] = 1;
  const kept = repeated({ edges }, stays);
  return { edges: kept.edges, positions: kept.rows ?? Uint32Array.from(stays.keys()) };
}
