import { NONE } from "../backend/kernel";
import { bucketsOf } from "../graph/buckets";

/**
 * The lightest edge on any path of a forest, in O(log n) time and linear memory. An edge is named by its lower vertex.
 *
 * The edges are added from the heaviest down to a union-find by size that never shortens a path. So its trees are
 * shallow, and the link that first joins two vertices was made for the lightest edge between them.
 */
export class LightestEdges {
  /** By vertex: its parent in the union-find, the edge that this link was made for, and when; later is less. */
  private readonly up: Int32Array;
  private readonly edge: Int32Array;
  private readonly rank: Int32Array;

  constructor(
    parent: Int32Array,
    private readonly weight: Uint32Array,
  ) {
    const count = parent.length;
    const up = (this.up = new Int32Array(count).fill(NONE));
    this.edge = new Int32Array(count);
    this.rank = new Int32Array(count).fill(NONE);
    const size = new Int32Array(count).fill(1);
    const heaviest = weight.reduce((a, b) => Math.max(a, b), 0);
    const byWeight = bucketsOf(weight, heaviest + 1).items;
    for (let rank = count - 1; rank >= 0 && weight[byWeight[rank]] > 0; rank--) {
      const edge = byWeight[rank];
      let small = edge;
      let large = parent[edge];
      while (up[small] !== NONE) small = up[small];
      while (up[large] !== NONE) large = up[large];
      if (size[small] > size[large]) [small, large] = [large, small];
      up[small] = large;
      size[large] += size[small];
      this.edge[small] = edge;
      this.rank[small] = rank;
    }
  }

  /** NONE if the two vertices, which must differ, are in different trees. */
  between(u: number, v: number): number {
    const { up, rank } = this;
    let last = NONE;
    while (u !== v) {
      last = rank[u] > rank[v] ? u : v;
      if (up[last] === NONE) return NONE;
      if (last === u) u = up[u];
      else v = up[v];
    }
    return this.edge[last];
  }

  /** For each vertex, one that leads all those that edges of weight k or more join it to. */
  leaders(k: number): Int32Array {
    const { up, edge, weight } = this;
    return up.map((_, vertex) => {
      let leader = vertex;
      while (up[leader] !== NONE && weight[edge[leader]] >= k) leader = up[leader];
      return leader;
    });
  }
}
