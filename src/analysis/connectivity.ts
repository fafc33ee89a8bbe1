/**
 * The connectivity of any two vertices, in O(1).
 *
 * The components nest, so two vertices that are unequally connected to a third are connected as the weaker of them is.
 * With that third vertex, the landmark, in the largest component, one byte a vertex settles most queries from the
 * processor's cache.
 */
export class ConnectivityIndex {
  private readonly toLandmark: Uint8Array;

  /** `keys[k - 1]` has a key for each vertex that is equal exactly within a k-edge-connected component. */
  constructor(
    private readonly keys: Int32Array[],
    nodeCount: number,
  ) {
    const nodes = keys[3];
    const sizes = new Int32Array(nodeCount);
    let landmark = 0;
    for (let vertex = 0; vertex < nodes.length; vertex++)
      if (++sizes[nodes[vertex]] > sizes[nodes[landmark]]) landmark = vertex;
    this.toLandmark = new Uint8Array(nodes.length);
    for (let vertex = 0; vertex < nodes.length; vertex++)
      this.toLandmark[vertex] = this.compareFrom(0, vertex, landmark);
  }

  between(u: number, v: number): number {
    const ofU = this.toLandmark[u];
    const ofV = this.toLandmark[v];
    return ofU === ofV ? this.compareFrom(ofU, u, v) : Math.min(ofU, ofV);
  }

  private compareFrom(known: number, u: number, v: number): number {
    let level = known;
    while (level < 4 && this.keys[level][u] === this.keys[level][v]) level++;
    return level;
  }
}
