// The candidates of `augment`: the rows of a file, or the links between near vertices.
import { lazy } from "../graph/lazy";
import { show } from "../errors";
import { numbersWhere } from "../graph/numbers-where";
import { FileError, readGraph } from "../io";
import { counted } from "../words";
import { unmarked } from "../escape";
import { amountsOf } from "../network/supply";
import type { EdgeOrigin, GraphFile } from "../io/types";
import { findVertex } from "./find";
import { fileAndSheet, type InputGraph, type ReadingFlags, withInput } from "./input";
import { CommandError, inputName, showNotices } from "./messages";

export interface Offer {
  candidates: Uint32Array;
  /** Without them, each candidate counts as 1. */
  costs?: Float64Array;
  unit?: "km";
  /** Where a candidate stands in its file. */
  originOf?(candidate: number): EdgeOrigin;
}

export async function offerNear(graph: InputGraph, count: number): Promise<Offer> {
  const { nearLinks } = await import("../geo/near");
  const { candidates, costs, inKilometres, unplaced } = nearLinks(graph, count);
  if (unplaced > 0 && unplaced === graph.vertexCount) {
    throw new CommandError(`--near needs coordinates, but ${graph.title} has none; --nodes brings a table of them`);
  }
  if (unplaced > 0) showNotices([`No link is offered to ${counted(unplaced, "vertex")} without coordinates.`]);
  if (!inKilometres) showNotices(["Distances are in the unit of the coordinates, which are not named as degrees."]);
  return { candidates, costs, unit: inKilometres ? "km" : undefined };
}

export async function offerFromFile(
  graph: InputGraph,
  path: string,
  flags: ReadingFlags & { cost?: string },
): Promise<Offer> {
  const table = await readCandidates(path, flags);
  showNotices(table.notices.map((notice) => `${inputName(path)}: ${notice}`));
  const fault = (row: number, message: string): FileError =>
    new FileError(message, inputName(path), table.edgeOrigin(row).line);

  const vertexOf = vertexFinder(graph);
  const vertices = new Map<number, number>();
  const ends = Int32Array.from(table.edges, (node, end) => {
    try {
      return vertices.get(node) ?? vertices.set(node, vertexOf(table.nameOf(node))).get(node)!;
    } catch (error) {
      throw error instanceof CommandError ? fault(end >>> 1, error.message) : error;
    }
  });
  const rows = numbersWhere(ends.length / 2, (row) => ends[2 * row] >= 0 && ends[2 * row + 1] >= 0);

  const cells =
    flags.cost === undefined ? undefined : table.linkAttribute(flags.cost).map((cell) => cell?.trim() ?? "");
  const amounts = cells && amountsOf(cells);
  const costOf = (row: number): number => {
    if (cells![row] !== "" && amounts![row] >= 0) return amounts![row];
    const link = table.endpoints(row).map(show).join(" – ");
    const given = cells![row] === "" ? "missing" : show(cells![row]);
    throw fault(row, `The cost of ${link} is ${given}, but must be a number of 0 or more`);
  };
  return {
    candidates: new Uint32Array(2 * rows.length).map((_, end) => ends[2 * rows[end >>> 1] + (end & 1)]),
    costs: cells && Float64Array.from(rows, costOf),
    originOf: (candidate) => table.edgeOrigin(rows[candidate]),
  };
}

/** Every row counts, once. The graph's endpoint columns serve if this table has them too. */
function readCandidates(path: string, flags: ReadingFlags & { cost?: string }): Promise<GraphFile> {
  const { source, target, encoding, cost } = flags;
  const { file, sheet } = fileAndSheet(path);
  return withInput(file, { encoding, sheet, parallel: "keep", allRows: true }, async (bytes, given) => {
    const options = { ...given, linkAttributes: cost === undefined ? [] : [cost] };
    if (![source, target].every((name) => name && /\D/.test(name))) return readGraph(bytes, options);
    // Every command would otherwise wait for this module as it starts.
    const content = await (await import("node:stream/consumers")).buffer(bytes);
    return readGraph(content, { ...options, source, target }).catch(() => readGraph(content, options));
  });
}

/** By id, also as a CSV cell marks it as text, or by a label of its own. It gives -1 for a vertex that is out. */
function vertexFinder(graph: InputGraph): (name: string) => number {
  const { whole = graph } = graph;
  const byLabel = lazy(() => {
    const vertices = new Map<string | undefined, number | undefined>();
    for (let vertex = 0; vertex < whole.vertexCount; vertex++) {
      const label = whole.labelOf(vertex);
      vertices.set(label, vertices.has(label) ? undefined : vertex);
    }
    return vertices;
  });
  return (name) => {
    let vertex = whole.vertexOf(name);
    if (vertex < 0) vertex = whole.vertexOf(unmarked(name));
    if (vertex < 0) vertex = byLabel().get(name) ?? findVertex(whole, name);
    return graph === whole ? vertex : graph.vertexOf(whole.nameOf(vertex));
  };
}
