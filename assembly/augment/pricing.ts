/**
 * The pricing step of column generation. A link outside the restricted columns that costs less than the dual values of
 * its rows would make the lower bound false. So those values are lowered, and the link joins the next columns.
 */
import { filled, float, Floats, floats, int, Ints, ints, mark, release, toFloat } from "platform";
import { NONE } from "../base/arrays";
import { Cover } from "./cover";
import { Problem } from "./problem";
import { EPSILON } from "./duals";
import { transpose } from "./transpose";

/**
 * A segment tree on the rows, since a long link crosses long runs of them. Span s is made of the spans 2s and 2s + 1,
 * and the last half of the spans are the single rows.
 */
class Spans {
  dual: Floats;
  /** What the dual values of a span must be multiplied by, and the candidate that asks for it. */
  factor: Floats;
  asker: Ints;
  /** The moves of node x are before the rows from `start[x]` up to `start[x + 1]` of `rows`. */
  start: Ints;
  rows: Ints;
  /** What `between` found. */
  found: Ints;
  count: int = 0;

  constructor(cover: Cover) {
    this.dual = floats(2 * cover.rowCount);
    this.factor = floats(2 * cover.rowCount);
    this.asker = filled(2 * cover.rowCount, NONE);
    this.start = filled(cover.problem.nodeCount + 1, 0);
    this.rows = ints(cover.moveStart[cover.rowCount + 1]);
    this.found = ints(cover.rowCount);
  }

  /** Finds the rows whose side holds just one of two nodes, or `a` if `b` is NONE. Returns their dual value. */
  between(a: int, b: int): float {
    const rows = this.rows;
    const rowCount = this.found.length;
    const endOfA = this.start[a + 1];
    const endOfB = b === NONE ? 0 : this.start[b + 1];
    let count = 0;
    for (let i = this.start[a], j = b === NONE ? 0 : this.start[b], first = NONE; i < endOfA || j < endOfB;) {
      const row = j === endOfB || (i < endOfA && rows[i] < rows[j]) ? rows[i++] : rows[j++];
      if (first === NONE) {
        first = row;
        continue;
      }
      for (let low = first + rowCount, high = row + rowCount; low < high; low >>= 1, high >>= 1) {
        if (low & 1) this.found[count++] = low++;
        if (high & 1) this.found[count++] = --high;
      }
      first = NONE;
    }
    this.count = count;
    let sum: float = 0;
    for (let i = 0; i < count; i++) sum += this.dual[this.found[i]];
    return sum;
  }

  lower(span: int, factor: float, asker: int): void {
    if (factor >= this.factor[span]) return;
    this.factor[span] = factor;
    this.asker[span] = asker;
  }
}

/**
 * Lowers dual values until no link outside the cover has a negative reduced cost, so that the cover's bound holds for
 * all links. For each row, the link that lowers it most is marked in `isWanted`.
 */
export function priceOtherColumns(
  cover: Cover,
  problem: Problem,
  costs: Floats,
  isRestricted: Ints,
  isWanted: Ints,
): void {
  const scratch = mark();
  const rowCount = cover.rowCount;
  const spans = new Spans(cover);
  transpose(cover.moveStart, cover.moves, rowCount + 1, spans.start, spans.rows);
  // Against rounding, sums of dual values count for a little more than they are.
  const margin = 1 + 4 * EPSILON * toFloat(rowCount + 1);
  const dual = spans.dual;
  for (let span = 2 * rowCount - 1; span > 0; span--) {
    dual[span] = span < rowCount ? dual[2 * span] + dual[2 * span + 1] : margin * cover.dual[span - rowCount];
    spans.factor[span] = 1;
  }
  const total = floats(problem.nodeCount);
  for (let node = 0; node < problem.nodeCount; node++) total[node] = spans.between(node, NONE);
  for (let link = 0; link < problem.linkCount; link++) {
    const a = problem.linkEnds[2 * link];
    const b = problem.linkEnds[2 * link + 1];
    const id = problem.ids[link];
    if (costs[id] >= total[a] + total[b] || isRestricted[id]) continue;
    const sum = spans.between(a, b);
    for (let i = 0; sum > costs[id] && i < spans.count; i++) spans.lower(spans.found[i], costs[id] / sum, id);
  }
  for (let span = 2; span < 2 * rowCount; span++) spans.lower(span, spans.factor[span >> 1], spans.asker[span >> 1]);
  for (let row = 0; row < rowCount; row++) {
    cover.dual[row] *= spans.factor[rowCount + row];
    if (spans.asker[rowCount + row] !== NONE) isWanted[spans.asker[rowCount + row]] = 1;
  }
  release(scratch);
}
