/** The costly step of `compare`, in vertex and edge numbers. */
import { analyze } from "../analysis";
import { NONE } from "../backend/kernel";
import { numbersWhere } from "../graph/numbers-where";
import type { OutageArguments } from "../outages/arguments";
import { computeOutages, outagesOf } from "../outages/jobs";
import type { Outages, WorstFailure } from "../outages/types";
import type { Analysis, Graph, Options } from "../types";
import { landmarks } from "./landmarks";
import type { Matching } from "./match";
import type { BeforeAndAfter, Comparison } from "./types";

/** Safe to clone, and to transfer. */
export interface CompareArguments {
  asRead: MatchedPair;
  /** The two networks without all that their files leave in doubt. */
  asFeared?: MatchedPair & { before: Graph; doubts: Comparison["restsOn"] };
  strict?: boolean;
}

export interface MatchedPair {
  after: Graph;
  questions: BeforeAndAfter<OutageArguments>;
  vertices: Matching;
  edges: Matching;
  /** By vertex of `before`: 1 if it is gone, and that is no harm. */
  isExcused: Uint8Array;
}

export interface ComparisonData
  extends
    Pick<MatchedPair, "vertices" | "edges">,
    Pick<Comparison, "outcome" | "worstCases" | "totalWeight" | "unsuppliedWeight" | "restsOn"> {
  /** By vertex of `before`: the fewest failed links that cut it off. */
  connectivity: BeforeAndAfter<Uint8Array>;
  weakened: Uint32Array;
  strengthened: Uint32Array;
}

/** One of the two networks, with its answers. */
interface Version {
  outages: Outages;
  /** Only without a supply. */
  analysis?: Analysis;
  totalWeight: number;
  unsuppliedWeight: number;
}

const KINDS = [0, 1, 2, 3].map((edges) => ({ edges, vertices: 0 })).concat({ edges: 0, vertices: 1 });

/** Sums of the same weights in another order differ by less than this share of their total. */
const ROUNDING = 1e-12;

export function computeComparison(graph: Graph, question: CompareArguments, options: Options): ComparisonData {
  const { asRead, asFeared, strict } = question;
  const data = comparePair(graph, asRead, options);
  if (data.outcome === "fail" || !asFeared || comparePair(asFeared.before, asFeared, options).outcome === "pass") {
    return data;
  }
  const isOpen = strict || asFeared.doubts.some(({ severity }) => severity === "question");
  return { ...data, outcome: isOpen ? "unknown" : "pass", restsOn: asFeared.doubts };
}

function comparePair(graph: Graph, question: MatchedPair, options: Options): ComparisonData {
  const { questions, vertices, edges, isExcused } = question;
  const before = versionOf(graph, questions.before, options);
  const after = versionOf(question.after, questions.after, options);
  const worstCases = KINDS.map((failures) => {
    const [old, now] = [worstOf(before, failures), worstOf(after, failures)];
    const pair = {
      before: improved(before, old, translated(now, edges.toBefore, vertices.toBefore)),
      after: improved(after, now, translated(old, edges.toAfter, vertices.toAfter)),
    };
    const growth = after.unsuppliedWeight + pair.after.weight - (before.unsuppliedWeight + pair.before.weight);
    return { failures: { ...failures }, ...pair, isWorse: growth > ROUNDING * after.totalWeight };
  });
  const connectivity = connectivityOf(before, after, vertices.toAfter, questions.before.weights);
  const change = (vertex: number): number =>
    isExcused[vertex] ? 0 : connectivity.after[vertex] - connectivity.before[vertex];
  const weakened = numbersWhere(graph.vertexCount, (vertex) => change(vertex) < 0);
  return {
    outcome: weakened.length > 0 || worstCases.some(({ isWorse }) => isWorse) ? "fail" : "pass",
    restsOn: [],
    vertices,
    edges,
    connectivity,
    weakened,
    strengthened: numbersWhere(graph.vertexCount, (vertex) => change(vertex) > 0),
    worstCases,
    totalWeight: { before: before.totalWeight, after: after.totalWeight },
    unsuppliedWeight: { before: before.unsuppliedWeight, after: after.unsuppliedWeight },
  };
}

function versionOf({ vertexCount, edges }: Graph, question: OutageArguments, options: Options): Version {
  const graph = { vertexCount, edges };
  const outages = outagesOf(graph, computeOutages(graph, question, options));
  const totalWeight = outages.suppliedWeight + outages.unsuppliedWeight;
  if (question.supply) return { outages, totalWeight, unsuppliedWeight: outages.unsuppliedWeight };

  const analysis = analyze(graph, options);
  const { count, labels } = analysis.components(1);
  const weights = new Float64Array(count);
  labels.forEach((label, vertex) => (weights[label] += question.weights?.[vertex] ?? 1));
  const allButHeaviest = weights.sort().subarray(0, -1);
  return { outages, analysis, totalWeight, unsuppliedWeight: allButHeaviest.reduce((sum, weight) => sum + weight, 0) };
}

function worstOf({ outages }: Version, { edges, vertices }: (typeof KINDS)[number]): WorstFailure {
  if (edges > 0) return { vertices: new Uint32Array(), ...outages.worst(edges) };
  const [site] = outages.sites(vertices).filter(({ weight }) => weight > 0);
  return { vertices: Uint32Array.from(site ? [site.vertex] : []), edges: [], weight: site?.weight ?? 0, exact: true };
}

/** The part of a failure that the other network has too. */
function translated(
  failure: WorstFailure,
  edgeOf: Int32Array,
  vertexOf: Int32Array,
): Pick<WorstFailure, "edges" | "vertices"> {
  const kept = (numbers: Iterable<number>, map: Int32Array): number[] =>
    Array.from(numbers, (number) => map[number])
      .filter((number) => number !== NONE)
      .sort((a, b) => a - b);
  return { edges: kept(failure.edges, edgeOf), vertices: Uint32Array.from(kept(failure.vertices, vertexOf)) };
}

/** A search that is not exact may be luckier in one network, so each also tries what was found in the other. */
function improved(
  { outages }: Version,
  own: WorstFailure,
  other: Pick<WorstFailure, "edges" | "vertices">,
): WorstFailure {
  const weight = own.exact ? 0 : outages.lostWeight(other);
  return weight > own.weight ? { ...own, ...other, weight } : own;
}

function connectivityOf(
  before: Version,
  after: Version,
  toAfter: Int32Array,
  weights?: Float64Array,
): BeforeAndAfter<Uint8Array> {
  const [old, now] = [before.analysis, after.analysis];
  const landmark = old && now && landmarks(old, now, toAfter, weights);
  const byVertex = (valueOf: (vertex: number) => number): Uint8Array =>
    new Uint8Array(toAfter.length).map((_, vertex) => valueOf(vertex));
  return {
    before: byVertex((vertex) => {
      if (!landmark) return before.outages.connectivity(vertex);
      // A component that is gone altogether is measured from itself.
      return old.connectivity(vertex, landmark[vertex] === NONE ? vertex : landmark[vertex]);
    }),
    after: byVertex((vertex) => {
      if (toAfter[vertex] === NONE) return 0;
      return landmark
        ? now.connectivity(toAfter[vertex], toAfter[landmark[vertex]])
        : after.outages.connectivity(toAfter[vertex]);
    }),
  };
}
