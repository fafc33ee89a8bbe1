import { NONE } from "../backend/kernel";
import { type Buckets, bucketsOf } from "../graph/buckets";

/** Lists the cut that an edge of a Gomory–Hu forest stands for, from the edges at the side with fewer vertices. */
export class TreeCuts {
  /** The vertices in preorder. A subtree fills `size[v]` positions from `preorder[v]` on. */
  private readonly vertexAt: Int32Array;
  private readonly preorder: Int32Array;
  private readonly size: Int32Array;
  private readonly root: Int32Array;
  private readonly endsAt: Buckets;

  constructor(
    parent: Int32Array,
    private readonly ends: Int32Array,
  ) {
    const count = parent.length;
    const vertexAt = (this.vertexAt = new Int32Array(count));
    const preorder = (this.preorder = new Int32Array(count));
    const size = (this.size = new Int32Array(count).fill(1));
    const root = (this.root = new Int32Array(count));
    this.endsAt = bucketsOf(ends, count);

    // The roots are in the first bucket, and the children of v in bucket v + 1.
    const { start, items } = bucketsOf(
      parent.map((above) => above + 1),
      count + 1,
    );
    const stack = Array.from(items.subarray(0, start[1]));
    for (let next = 0; next < count; next++) {
      const v = stack.pop()!;
      vertexAt[(preorder[v] = next)] = v;
      root[v] = parent[v] === NONE ? v : root[parent[v]];
      for (let i = start[v + 1]; i < start[v + 2]; i++) stack.push(items[i]);
    }
    for (let at = count - 1; at >= 0; at--) {
      const v = vertexAt[at];
      if (parent[v] !== NONE) size[parent[v]] += size[v];
    }
  }

  /** The graph's edges with one end in the subtree of v, in ascending order. */
  above(v: number): number[] {
    const { vertexAt, preorder, size, ends } = this;
    const { start, items } = this.endsAt;
    const [first, end, root] = [preorder[v], preorder[v] + size[v], this.root[v]];
    const isBelow = (at: number): boolean => at >= first && at < end;
    const cut: number[] = [];
    const scan = (from: number, to: number): void => {
      for (let at = from; at < to; at++) {
        for (let i = start[vertexAt[at]]; i < start[vertexAt[at] + 1]; i++) {
          if (isBelow(preorder[ends[items[i] ^ 1]]) !== isBelow(at)) cut.push(items[i] >>> 1);
        }
      }
    };
    if (2 * size[v] <= size[root]) {
      scan(first, end);
    } else {
      scan(preorder[root], first);
      scan(end, preorder[root] + size[root]);
    }
    return cut.sort((a, b) => a - b);
  }
}
