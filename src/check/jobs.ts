/** `check` in steps, so that the pool can run the costly one, `computeCheck`, on another thread. */
import type { FlowOptions } from "../connectivity/types";
import { isCertificate } from "../graph/certificate";
import { withJsonForm } from "../graph/json";
import { checkGraph, checkOptions } from "../graph/validate";
import { namingOf } from "../graph/vertices";
import { OTHER_SPELLINGS } from "../network/condition";
import type { Diagnostic } from "../network/diagnostic";
import { askedNetwork } from "../network/network";
import type { Certificate, Graph, NamedGraph } from "../types";
import { decide } from "./decide";
import { demandOf } from "./demand";
import { doubtsOf, weighDoubts } from "./doubts";
import type { CheckOptions, Demand, NamedVerdict, Reliance, Verdict } from "./types";

interface CheckArguments {
  demand: Demand;
  doubts: Reliance[];
  strict: boolean;
  notices: Diagnostic[];
}

export function checkArguments(graph: Graph, options: CheckOptions<unknown>): CheckArguments {
  checkGraph(graph);
  checkOptions(options);
  const { strict = false } = options;
  const network = askedNetwork(graph, options);
  const notices =
    options.supply !== undefined ? network.supplyDiagnostics.filter(({ code }) => code === OTHER_SPELLINGS) : [];
  return { demand: demandOf(network, options, notices), doubts: doubtsOf(network), strict, notices };
}

export function computeCheck(
  graph: Graph,
  { demand, doubts, strict, notices }: CheckArguments,
  options: FlowOptions = {},
): Verdict {
  const bare = { vertexCount: graph.vertexCount, edges: graph.edges, isCertificate: isCertificate(graph) };
  const { backend, algorithm, seed, onProgress } = options;
  const settings = { backend, algorithm, seed, onProgress };
  const decision = { ...decide(bare, demand, settings), ...(notices.length > 0 && { diagnostics: notices }) };
  if (decision.outcome !== "pass") return { ...decision, restsOn: [] };
  const { restsOn, stands } = weighDoubts(bare, demand, doubts, settings);
  return { ...decision, outcome: stands && !(strict && restsOn.length > 0) ? "pass" : "unknown", restsOn };
}

/** Of the graph it reads only the names, and a certificate's edge numbers. */
export function verdictOf<Name>(graph: NamedGraph<Name>, data: Verdict): NamedVerdict<Name>;
export function verdictOf(graph: Graph, data: Verdict): Verdict;
export function verdictOf(graph: Graph, { separates, ...data }: Verdict): Verdict<unknown> {
  const { present } = namingOf(graph);
  const { edgeNumbers } = graph as Partial<Certificate>;
  return withJsonForm({
    ...data,
    edges: data.edges.map((edge) => edgeNumbers?.[edge] ?? edge),
    vertices: present(data.vertices),
    lost: present(data.lost),
    restsOn: data.restsOn.map((doubt) => withJsonForm({ ...doubt, vertices: present(doubt.vertices) })),
    ...(separates && { separates: present(separates) }),
  });
}
