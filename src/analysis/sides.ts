/**
 * The sides of minimal cuts, by their vertices. Cuts are given by their tree edges, as in assembly/analysis/sides.ts.
 */
import { countBelow, countFarSide, NONE, preorderOfMark, sideOf } from "../backend/kernel";
import type { AnalysisData } from "../pipeline";
import type { Measures } from "./measures";

export class Sides {
  constructor(
    private readonly data: AnalysisData,
    private readonly measures: Measures,
  ) {}

  /** NONE for a back edge, and for NONE. */
  preorderOf(edge: number): number {
    return edge === NONE ? NONE : preorderOfMark(this.measures.marks[edge], this.data.ringPreorder);
  }

  /** The number of vertices in a subtree; 0 for NONE. */
  below(top: number): number {
    return countBelow(this.measures.before, this.measures.end, top);
  }

  /** The number of vertices in the connected component of v. */
  total(v: number): number {
    return this.below(this.measures.root[v]);
  }

  isFar(v: number, e: number, f: number, g: number): boolean {
    return sideOf(this.measures.end, v, e, f, g) === 1;
  }

  farSize(e: number, f: number, g: number): number {
    return countFarSide(this.measures.before, this.measures.end, e, f, g);
  }

  /** Ascending. Of equal sides it is the far one, since each tree's root holds its component's first vertex. */
  smallerSide(cut: number[]): Uint32Array {
    const { root, vertices, before, end } = this.measures;
    const tops = cut.map((edge) => this.preorderOf(edge)).filter((top) => top !== NONE);
    const [e, f = NONE, g = NONE] = tops;
    const far = this.farSize(e, f, g);
    const near = this.total(e) - far;
    if (near < far) tops.push(root[e]);
    const bounds = tops.flatMap((top) => [before[top], before[end[top]]]).sort((a, b) => a - b);
    const side = new Uint32Array(Math.min(near, far));
    for (let i = 0, length = 0; i < bounds.length; i += 2) {
      side.set(vertices.subarray(bounds[i], bounds[i + 1]), length);
      length += bounds[i + 1] - bounds[i];
    }
    return ascending(side, this.data.preorder.length);
  }
}

/** Sorts distinct vertices in place. For many of them, a pass over all is quicker than comparisons. */
function ascending(vertices: Uint32Array, vertexCount: number): Uint32Array {
  if (32 * vertices.length < vertexCount) return vertices.sort();
  const isAmong = new Uint8Array(vertexCount);
  for (let i = 0; i < vertices.length; i++) isAmong[vertices[i]] = 1;
  for (let vertex = 0, i = 0; i < vertices.length; vertex++) {
    vertices[i] = vertex;
    i += isAmong[vertex];
  }
  return vertices;
}
