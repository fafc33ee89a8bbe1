/** `compare` in the steps that the pool needs: match the two networks, compute in numbers, and give the names back. */
import { NONE } from "../backend/kernel";
import { EdgecutError, show } from "../errors";
import { requireWholeGraph } from "../graph/certificate";
import { withJsonForm } from "../graph/json";
import { numbersWhere } from "../graph/numbers-where";
import { checkEndpoints, checkGraph } from "../graph/validate";
import { namingOf } from "../graph/vertices";
import type { Network } from "../network/types";
import { listOf, type OutageArguments, outageArguments } from "../outages/arguments";
import type { WorstFailure } from "../outages/types";
import type { Graph } from "../types";
import { option, say } from "../wording";
import type { CompareArguments, ComparisonData } from "./compute";
import { type Matching, matchEdges, matchVertices, nameIn, vertexIn } from "./match";
import type { BeforeAndAfter, CompareOptions, Comparison, VertexChange } from "./types";

export { computeComparison } from "./compute";

export function compareArguments(before: Graph, after: Graph, options: CompareOptions<unknown>): CompareArguments {
  for (const graph of [before, after]) checkComparable(graph);
  const vertices = matchVertices(before, after);
  if (before.vertexCount > 0 && vertices.toAfter.every((vertex) => vertex === NONE)) {
    throw new EdgecutError("INVALID_ARGUMENT", `the two networks share no vertex, not even ${show(nameIn(before, 0))}`);
  }
  const takenOutOf = (after as Partial<Network<unknown>>).lineage?.original;
  const isExcused = (vertex: number): boolean =>
    options.allowRemoved === true || (takenOutOf !== undefined && takenOutOf.vertexOf(nameIn(before, vertex)) >= 0);
  return {
    questions: questionsOf(before, after, vertices, options),
    after: { vertexCount: after.vertexCount, edges: Uint32Array.from(after.edges) },
    vertices,
    edges: matchEdges(before, after, vertices),
    isExcused: Uint8Array.from(vertices.toAfter, (now, vertex) => Number(now === NONE && isExcused(vertex))),
  };
}

function checkComparable(graph: Graph): void {
  checkGraph(graph);
  checkEndpoints(graph);
  requireWholeGraph(graph, "a comparison");
  // Counted twice, a vertex that falls from three links to two would seem to have four or more both times.
  if (!(graph as Partial<Network>).ifPaired) return;
  const [pair, keep] = [option("parallel", "pair"), option("parallel", "keep")];
  throw new EdgecutError(
    "INVALID_ARGUMENT",
    say`links are listed in both directions, and the comparison depends on whether those are one link (${pair}) or two (${keep})`,
  );
}

function questionsOf(
  before: Graph,
  after: Graph,
  { toBefore }: Matching,
  options: CompareOptions<unknown>,
): BeforeAndAfter<OutageArguments> {
  const given = options.supply === undefined ? undefined : listOf("supply", "vertices", options.supply);
  const own = [before, after].map((graph) =>
    (graph as Partial<Network>).isNetwork ? (graph as Network).supply : undefined,
  );
  const supplyOf = (
    graph: Graph,
    own: unknown[] | undefined,
    other: unknown[] | undefined,
    otherGraph: Graph,
  ): unknown[] | undefined =>
    // A supply vertex may come or go. One that neither network has is an error.
    (given ?? own ?? other)?.filter((name) => vertexIn(graph, name) >= 0 || vertexIn(otherGraph, name) < 0);

  const old = outageArguments(before, { ...options, supply: supplyOf(before, own[0], own[1], after) });
  const added = toBefore.indexOf(NONE);
  if (options.weights !== undefined && added >= 0) {
    const fault = `weights go by the vertices of before, which lacks ${show(nameIn(after, added))}`;
    throw new EdgecutError("INVALID_ARGUMENT", `${fault}; give each its own weights with toNetwork`);
  }
  const weights = options.weights && Float64Array.from(toBefore, (vertex) => old.weights![vertex]);
  const now = outageArguments(after, { ...options, supply: supplyOf(after, own[1], own[0], before), weights });
  if (!old.weights !== !now.weights) {
    throw new EdgecutError(
      "INVALID_ARGUMENT",
      "only one of the networks has weights, so their losses cannot be compared",
    );
  }
  return { before: old, after: now };
}

/** Of the two graphs it reads only the names. */
export function comparisonOf(before: Graph, after: Graph, data: ComparisonData): Comparison<unknown, unknown> {
  const { vertices, edges, connectivity, isExcused, totalWeight, unsuppliedWeight } = data;
  const unmatched = (map: Int32Array): Uint32Array => numbersWhere(map.length, (number) => map[number] === NONE);
  const changed = (sign: number): VertexChange<unknown>[] =>
    Array.from(
      numbersWhere(
        isExcused.length,
        (v) => !isExcused[v] && Math.sign(connectivity.after[v] - connectivity.before[v]) === sign,
      ),
      (v) => ({ vertex: nameIn(before, v), before: connectivity.before[v], after: connectivity.after[v] }),
    ).sort((a, b) => a.after - b.after);
  const named = (graph: Graph, failure: WorstFailure): WorstFailure<unknown> =>
    withJsonForm({ ...failure, vertices: namingOf(graph).present(failure.vertices) });
  const weakened = changed(-1);
  return withJsonForm({
    isWorse: weakened.length > 0 || data.worstCases.some(({ isWorse }) => isWorse),
    addedEdges: [...unmatched(edges.toBefore)],
    removedEdges: [...unmatched(edges.toAfter)],
    addedVertices: namingOf(after).present(unmatched(vertices.toBefore)),
    removedVertices: namingOf(before).present(unmatched(vertices.toAfter)),
    weakened,
    strengthened: changed(1),
    worstCases: data.worstCases.map((row) => ({
      ...row,
      before: named(before, row.before),
      after: named(after, row.after),
    })),
    totalWeight,
    unsuppliedWeight,
  });
}
