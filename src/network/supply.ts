/** A network's supply and weights, from its options or else from its file. */
import { EdgecutError, show } from "../errors";
import { invalidArgument } from "../graph/validate";
import { outageArguments } from "../outages/arguments";
import type { Graph } from "../types";
import { say } from "../wording";
import { counted, listed } from "../words";
import { OTHER_SPELLINGS } from "./condition";
import { type Diagnostic, diagnostic } from "./diagnostic";
import { columnsIn, selectVertices } from "./select";
import type { Changeable, Network, NetworkOptions } from "./types";
import { amountsOf, isMissing } from "./values";

type SupplyMembers<Name> = Pick<Network<Name>, "supply" | "weights" | "unit" | "weightColumn" | "supplyDiagnostics">;

export function supplied<Name>(
  graph: Changeable<Name> & Partial<SupplyMembers<Name>>,
  options: NetworkOptions<Name>,
): SupplyMembers<Name> {
  const notices = keptNotices(graph, options);
  const supply = chosenSupply(graph, options.supply, notices);
  const weights = chosenWeights(graph, options.weights, notices);
  const keepsWeights = options.weights === undefined;
  const { unit = keepsWeights ? graph.unit : undefined } = options;
  if (unit !== undefined && typeof unit !== "string") throw invalidArgument("unit", 'a text such as "MW"', unit);
  if (options.unit && !weights) {
    notices.push(
      diagnostic("notice", "unit-without-weights", `There are no weights, so each vertex counts as 1 ${unit}.`),
    );
  }
  const column = typeof options.weights === "string" ? options.weights : undefined;
  return {
    supply,
    weights,
    unit,
    weightColumn: keepsWeights ? graph.weightColumn : column,
    supplyDiagnostics: notices,
  };
}

/**
 * The earlier notices that still hold. The reader's speaks of the supply and the weights, of which one may be replaced.
 */
function keptNotices<Name>(
  graph: Changeable<Name> & Partial<SupplyMembers<Name>>,
  options: NetworkOptions<Name>,
): Diagnostic[] {
  const { supplyDiagnostic: ofFile, supplyDiagnostics: earlier = ofFile ? [ofFile] : [] } = graph;
  const [keepsSupply, keepsWeights] = [options.supply === undefined, options.weights === undefined];
  return earlier.flatMap((notice) => {
    if (keepsSupply && keepsWeights) return notice;
    if (notice.code === "chosen-supply" || notice.code === OTHER_SPELLINGS) return keepsSupply ? notice : [];
    if (notice.code !== ofFile?.code) return keepsWeights ? notice : [];
    const [kept, replaced] = keepsSupply
      ? [graph.supply, graph.weights]
      : [keepsWeights && graph.weights, graph.supply];
    if (!kept || notice !== ofFile) return [];
    const part = keepsSupply ? "supply is" : "weights are";
    return replaced
      ? { ...notice, wording: say`${notice.wording} Here only the ${part} taken from the file.` }
      : notice;
  });
}

function chosenSupply<Name>(
  graph: Changeable<Name>,
  selector: NetworkOptions<Name>["supply"],
  notices: Diagnostic[],
): Name[] | undefined {
  if (selector === false) return undefined;
  // A supply that was taken out stays empty, and is an error to ask about. One that a file never had is none.
  if (selector === undefined && !graph.supply?.length) return graph.lineage && graph.supply;
  const supply = selectVertices(graph, selector === undefined ? graph.supply! : selector, notices).map((vertex) =>
    graph.nameOf(vertex),
  );
  if (supply.length === 0)
    throw new EdgecutError("INVALID_ARGUMENT", "supply is empty: name a vertex, or leave it out");
  if (columnsIn(selector).length > 0) {
    const names = listed(supply.slice(0, 6).map(String), 5);
    notices.push(diagnostic("notice", "chosen-supply", `The supply is ${counted(supply.length, "vertex")}: ${names}.`));
  }
  return supply;
}

function chosenWeights<Name>(
  graph: Changeable<Name>,
  weights: NetworkOptions["weights"],
  notices: Diagnostic[],
): Float64Array | undefined {
  if (weights === undefined) return graph.weights;
  if (weights === false) return undefined;
  if (typeof weights === "string") return weightsIn(graph, weights, notices);
  const { vertexCount, edges, nameOf } = graph;
  return outageArguments({ vertexCount, edges, nameOf } as Graph, { weights }).weights;
}

function weightsIn<Name>(graph: Changeable<Name>, column: string, notices: Diagnostic[]): Float64Array {
  const cells = graph.nodeAttribute(column);
  const missing = cells.filter(isMissing).length;
  if (missing > 0 && missing === cells.length) {
    throw new EdgecutError("INVALID_ARGUMENT", `no vertex has a weight in the column ${show(column)}`);
  }
  const weights = amountsOf(cells);
  const vertex = weights.findIndex(Number.isNaN);
  if (vertex >= 0) {
    const which = `the weight of the vertex ${show(graph.nameOf(vertex))}, in the column ${show(column)},`;
    throw invalidArgument(which, "a finite number of 0 or more", cells[vertex]!.trim());
  }
  const rest =
    missing > 0 ? `; ${counted(missing, "vertex has none, and weighs", "vertices have none, and weigh")} 0` : "";
  notices.push(diagnostic("notice", "chosen-weights", `The weights are the column ${show(column)}${rest}.`));
  return weights;
}
