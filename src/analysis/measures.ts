/** The sizes of an analysis's subtrees, components and cuts, from one visit to the kernel. */
import { type Backend, withKernel } from "../backend";
import type { IntsHandle } from "../backend/kernel";
import { rankingPart } from "../backend/parts/ranking.generated";
import { type AnalysisData, computeAnalysis } from "../pipeline";
import { copyIn } from "../pipeline/marshal";
import { newWarmUp } from "../pipeline/warm-up";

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

const warmUp = /* @__PURE__ */ newWarmUp();

export function measure(data: AnalysisData, backend: Backend | undefined): Measures {
  const { edgeCount, preorder, parent, ringEdge, nodeParent } = data;
  let rehearsed: AnalysisData;
  warmUp(preorder.length, (small) => measure((rehearsed ??= computeAnalysis(small, { backend })), backend));
  const words = 3 * preorder.length + 8 * parent.length + 7 * ringEdge.length + 5 * nodeParent.length + edgeCount;
  const bytes = 2 ** 16 + 4 * words;
  const size = { vertexCount: preorder.length, edges: { length: 2 * edgeCount } };
  return withKernel(size, { backend }, { least: bytes, likely: bytes }, (kernel) => {
    const part = kernel.load(rankingPart);
    const put = (values: Int32Array): IntsHandle => copyIn(kernel, values);
    const take = (handle: IntsHandle): Int32Array => kernel.view(handle).slice();
    const ring = put(data.ringPreorder);
    const forest = part.countForest(put(preorder), put(parent));

    // The two halves use the same scratch memory in turn, so that a large graph touches no more than its search did.
    const scratch = kernel.mark();
    const top = put(data.top);
    const bridges = part.boundBridges(forest, top, ring);
    const census = take(part.takeCensus(forest, top, bridges, put(data.nodeOfVertex), nodeParent.length));
    const ofBridges = take(bridges);
    kernel.release(scratch);

    const marks = part.markEdges(edgeCount, forest.parent, put(data.treeEdge), put(ringEdge));
    const cycles = part.sizeCycles(forest, put(data.cycleStart), ring);
    const triples = part.boundTriples(forest, ring, cycles, marks, put(data.cutEdges), nodeParent.length);
    return {
      root: take(forest.root),
      end: take(forest.end),
      vertices: take(forest.vertices),
      before: take(forest.before),
      marks: take(marks),
      bounds: [ofBridges, take(cycles.bounds), take(triples)],
      census,
    };
  });
}
