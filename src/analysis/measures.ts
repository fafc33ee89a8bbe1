/** The sizes of an analysis's subtrees, components and cuts, from one visit to the kernel. */
import { type Backend, withKernel } from "../backend";
import type { IntsHandle } from "../backend/kernel";
import { rankingPart } from "../backend/parts/ranking.generated";
import type { AnalysisData } from "../pipeline";
import { copyIn } from "../pipeline/marshal";

/** The files of assembly/analysis describe each of these. */
export interface Measures {
  root: Int32Array;
  end: Int32Array;
  vertices: Int32Array;
  before: Int32Array;
  marks: Int32Array;
  /** For cuts of 1, 2 and 3 edges. */
  bounds: Int32Array[];
  census: Int32Array;
}

export function measure(data: AnalysisData, backend: Backend | undefined): Measures {
  const { edgeCount, preorder, parent, ringEdge, nodeParent } = data;
  const words = 3 * preorder.length + 8 * parent.length + 7 * ringEdge.length + 5 * nodeParent.length + edgeCount;
  const bytes = 2 ** 16 + 4 * words;
  const size = { vertexCount: preorder.length, edges: { length: 2 * edgeCount } };
  return withKernel(size, { backend }, { least: bytes, likely: bytes }, (kernel) => {
    const part = kernel.load(rankingPart);
    const put = (values: Int32Array): IntsHandle => copyIn(kernel, values);
    const take = (handle: IntsHandle): Int32Array => kernel.view(handle).slice();
    const [top, cycleStart, ring] = [data.top, data.cycleStart, data.ringPreorder].map(put);
    const forest = part.countForest(put(preorder), put(parent));
    const marks = part.markEdges(edgeCount, forest.parent, put(data.treeEdge), put(ringEdge));
    const bridges = part.boundBridges(forest, top, ring);
    const cycles = part.sizeCycles(forest, cycleStart, ring);
    const triples = part.boundTriples(forest, ring, cycles, marks, put(data.cutEdges), nodeParent.length);
    return {
      root: take(forest.root),
      end: take(forest.end),
      vertices: take(forest.vertices),
      before: take(forest.before),
      marks: take(marks),
      bounds: [bridges, cycles.bounds, triples].map(take),
      census: take(part.takeCensus(forest, top, bridges, put(data.nodeOfVertex), nodeParent.length)),
    };
  });
}
