/** `compare` in the steps that the pool needs: match the two networks, compute in numbers, and give the names back. */
import { NONE } from "../backend/kernel";
import { withJsonForm } from "../graph/json";
import { numbersWhere } from "../graph/numbers-where";
import { isNamed, namingOf } from "../graph/vertices";
import type { WorstFailure } from "../outages/types";
import type { Graph } from "../types";
import type { ComparisonData } from "./compute";
import type { Comparison, VertexChange } from "./types";

export { compareArguments } from "./arguments";
export { computeComparison } from "./compute";

/** Of the two graphs it reads only the names. */
export function comparisonOf(before: Graph, after: Graph, data: ComparisonData): Comparison<unknown, unknown> {
  const { outcome, vertices, edges, connectivity, totalWeight, unsuppliedWeight, restsOn } = data;
  const unmatched = (map: Int32Array): Uint32Array => numbersWhere(map.length, (number) => map[number] === NONE);
  const changesOf = (numbers: Uint32Array): VertexChange<unknown>[] =>
    Array.from(numbers, (vertex) => ({
      vertex: isNamed(before) ? before.nameOf(vertex) : vertex,
      before: connectivity.before[vertex],
      after: connectivity.after[vertex],
    })).sort((a, b) => a.after - b.after);
  const named = (graph: Graph, failure: WorstFailure): WorstFailure<unknown> =>
    withJsonForm({ ...failure, vertices: namingOf(graph).present(failure.vertices) });
  return withJsonForm({
    outcome,
    addedEdges: [...unmatched(edges.toBefore)],
    removedEdges: [...unmatched(edges.toAfter)],
    addedVertices: namingOf(after).present(unmatched(vertices.toBefore)),
    removedVertices: namingOf(before).present(unmatched(vertices.toAfter)),
    weakened: changesOf(data.weakened),
    strengthened: changesOf(data.strengthened),
    worstCases: data.worstCases.map((row) => ({
      ...row,
      before: named(before, row.before),
      after: named(after, row.after),
    })),
    totalWeight,
    unsuppliedWeight,
    restsOn,
  });
}
