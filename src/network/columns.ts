/** What a column says of the links: an amount for each, or the groups that fail together. */
import { EdgecutError, show } from "../errors";
import type { DescribedGraph } from "./types";
import { amountsOf, isMissing } from "./values";

/** By edge. Every link must have one. */
export function linkAmounts(graph: DescribedGraph<unknown>, column: string): Float64Array {
  const cells = graph.linkAttribute(column);
  const amounts = amountsOf(cells, NaN);
  const edge = amounts.findIndex(Number.isNaN);
  if (edge < 0) return amounts;
  const { id, line } = graph.edgeOrigin(edge);
  const link = `${graph.endpoints(edge).join(" – ")} [${id === undefined ? `line ${line}` : `id ${id}`}]`;
  const found = isMissing(cells[edge]) ? "none" : show(cells[edge]);
  throw new EdgecutError("INVALID_ARGUMENT", `${show(column)} must be a number of 0 or more, but ${link} has ${found}`);
}

/** The edges that have each value, ascending. A link may be in several groups, with `;` or `|` between their names. */
export function linkGroups(graph: DescribedGraph<unknown>, column: string): { name: string; edges: number[] }[] {
  const edgesOf = new Map<string, Set<number>>();
  for (const [edge, cell] of graph.linkValues(column)) {
    for (const name of cell.split(/[;|]/).map((part) => part.trim())) {
      if (!isMissing(name)) edgesOf.set(name, (edgesOf.get(name) ?? new Set<number>()).add(edge));
    }
  }
  if (edgesOf.size === 0)
    throw new EdgecutError("INVALID_ARGUMENT", `no link has a value in the column ${show(column)}`);
  return Array.from(edgesOf, ([name, edges]) => ({ name, edges: [...edges].sort((a, b) => a - b) }));
}
