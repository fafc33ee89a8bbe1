// The candidates of `augment`: the rows of a file, or the links between near vertices.
import { EdgecutError, show } from "../errors";
import { unmarked } from "../escape";
import { joined } from "../graph/arrays";
import { lazy } from "../graph/lazy";
import { numbersWhere } from "../graph/numbers-where";
import { FileError, readGraph } from "../io";
import type { GraphFile } from "../io/types";
import { verticesNow } from "../network/change";
import { originalOf, selectVertex } from "../network/select";
import { amountsOf, isMissing } from "../network/values";
import { type NewLinks, someOf } from "../report/plan";
import { counted } from "../words";
import { fileAndSheet, type InputNetwork, type ReadingFlags, withInput } from "./input";
import { CommandError, inputName, showDiagnostics, showNotices } from "./messages";

export interface OfferFlags extends ReadingFlags {
  candidates?: string;
  cost?: string;
  near?: number;
}

/** The candidates that the flags ask for, if any. */
export async function offerOf(network: InputNetwork, flags: OfferFlags): Promise<NewLinks | undefined> {
  if (flags.candidates !== undefined) return offerFromFile(network, flags.candidates, flags);
  return flags.near === undefined ? undefined : offerNear(network, flags.near);
}

async function offerNear(network: InputNetwork, count: number): Promise<NewLinks> {
  const { nearLinks } = await import("../geo/near");
  const { candidates, costs, inKilometres, unplaced } = nearLinks(network, count);
  if (unplaced > 0 && unplaced === network.vertexCount) {
    throw new CommandError(`--near needs coordinates, but ${network.title} has none; --nodes brings a table of them`);
  }
  if (unplaced > 0) showNotices([`No link is offered to ${counted(unplaced, "vertex")} without coordinates.`]);
  if (!inKilometres) showNotices(["Distances are in the unit of the coordinates, which are not named as degrees."]);
  return { links: candidates, costs, unit: inKilometres ? "km" : undefined };
}

/** For a budget without candidates. On a map, the costs are the distances, and NaN where an end is not on it. */
export async function offerNeighbours(network: InputNetwork): Promise<NewLinks> {
  const { MOST_HOPS, NEAREST_ON_MAP, neighbourLinks } = await import("../geo/neighbours");
  const { lengthUnit, linkLengths } = await import("../geo/lengths");
  const { candidates: links, by } = neighbourLinks(network);
  const [which, others] =
    by === "hops"
      ? [`within ${MOST_HOPS} hops`, "--candidates offers"]
      : [`among the ${NEAREST_ON_MAP} nearest on the map`, "--near and --candidates offer"];
  showNotices([`The candidates join each vertex to neighbours ${which}. ${others} others.`]);
  return by === "hops" ? { links } : { links, costs: linkLengths(network, links), unit: lengthUnit(network) };
}

async function offerFromFile(network: InputNetwork, path: string, flags: OfferFlags): Promise<NewLinks> {
  const table = await readCandidates(path, flags);
  showDiagnostics(table.diagnostics, `${inputName(path)}: `);
  const fault = (row: number, message: string): FileError =>
    new FileError(message, inputName(path), table.edgeOrigin(row).line);

  const vertexOf = vertexFinder(network);
  const vertices = new Map<number, number>();
  const ends = Int32Array.from(table.edges, (node, end) => {
    try {
      return vertices.get(node) ?? vertices.set(node, vertexOf(table.nameOf(node))).get(node)!;
    } catch (error) {
      throw error instanceof EdgecutError ? fault(end >>> 1, `in ${network.title}, ${error.message}`) : error;
    }
  });
  const rows = numbersWhere(ends.length / 2, (row) => ends[2 * row] >= 0 && ends[2 * row + 1] >= 0);

  const cells = flags.cost === undefined ? undefined : table.linkAttribute(flags.cost);
  const costs = cells && amountsOf(cells, NaN);
  const unpriced = costs && rows.find((row) => !(costs[row] >= 0));
  if (unpriced !== undefined) {
    const link = table.endpoints(unpriced).map(show).join(" – ");
    const given = isMissing(cells![unpriced]) ? "missing" : show(cells![unpriced]);
    throw fault(unpriced, `The cost of ${link} is ${given}, but must be a number of 0 or more`);
  }
  return someOf({ links: new Uint32Array(ends), costs, originOf: (row) => table.edgeOrigin(row) }, rows);
}

/** Every row counts, once. The graph's endpoint columns serve if this table has them too. */
function readCandidates(path: string, flags: OfferFlags): Promise<GraphFile> {
  const { source, target, encoding, cost } = flags;
  const { file, sheet } = fileAndSheet(path);
  return withInput(file, { encoding, sheet, parallel: "keep", allRows: true }, async (bytes, given) => {
    const options = { ...given, linkAttributes: cost === undefined ? [] : [cost] };
    if (![source, target].every((name) => name && /\D/.test(name))) return readGraph(bytes, options);
    const chunks: Uint8Array[] = [];
    for await (const chunk of bytes) chunks.push(new Uint8Array(chunk));
    const content = joined(Uint8Array, chunks);
    return readGraph(content, { ...options, source, target }).catch(() => readGraph(content, options));
  });
}

/** By id, also as a CSV cell marks it as text, or by a label of its own. It gives -1 for a vertex that is out. */
function vertexFinder(network: InputNetwork): (name: string) => number {
  const whole = originalOf(network);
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
    if (vertex < 0) vertex = byLabel().get(name) ?? selectVertex(whole, name);
    return verticesNow(network, [vertex])[0] ?? -1;
  };
}
