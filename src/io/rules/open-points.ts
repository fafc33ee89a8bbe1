/**
 * Two values in no known language, such as ES and HS, may be two states or two owners. Where the rarer one lies tells
 * them apart. An owner or a voltage has a stretch of the network. Open switches are few, lie apart from each other,
 * and only break rings, since the network works without them.
 */
import { Adjacency } from "../../graph/adjacency";
import type { ColumnValues, ValueCount } from "./column-values";
import { repeated } from "./selection";

/** At most one row in so many is an open point. In a smaller table, one odd row shows nothing. */
const RARITY = 8;
/** One or two rows lie like open points by chance, so their values must also be initials. */
const TELLING_ROWS = 3;
const INITIALS = /^\p{Lu}{1,2}$/u;
/** A longer number is a measure. */
const WORD_OR_DIGIT = /^(?:\p{L}|-?\d$)/u;

/** The rarer of a column's two values, if its rows lie as open switches do. */
export function openPoints(column: ColumnValues): ValueCount[] {
  const { file, values } = column;
  if (values.length !== 2 || file.isStreaming) return [];
  const [rare] = [...values].sort((a, b) => a.rows - b.rows);
  const state = rare.rows < TELLING_ROWS ? INITIALS : WORD_OR_DIGIT;
  if (RARITY * rare.rows > file.rowCount || !values.every(({ value }) => state.test(value))) return [];

  const { ends, firstLink, rowCount, facts } = file;
  const stays = new Uint8Array(rowCount).fill(1);
  const neighbour = new Map<number, number>();
  for (const link of column.linksWith([rare])) {
    const row = link - firstLink;
    const [u, v] = ends.subarray(2 * row, 2 * row + 2);
    // A link may be listed in both directions.
    if ((neighbour.get(u) ?? v) !== v || (neighbour.get(v) ?? u) !== u) return [];
    neighbour.set(u, v).set(v, u);
    stays[row] = 0;
  }
  const islands = (edges: Uint32Array): number =>
    [...new Adjacency({ vertexCount: facts.names.count, edges }).islands()].length;
  return islands(repeated({ edges: ends }, stays).edges) === islands(ends) ? [rare] : [];
}
