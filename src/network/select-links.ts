/** From a `LinkSelector` to edge numbers. */
import { EdgecutError, show } from "../errors";
import { isLink } from "../graph/node-link";
import { numbersWhere } from "../graph/numbers-where";
import { invalidArgument, isIterable, isList } from "../graph/validate";
import { edgesNow, numberOf, verticesNow } from "./change";
import { type Condition, parseCondition, rowsWhere } from "./condition";
import { checkedIndex } from "./describe";
import type { Diagnostic } from "./diagnostic";
import { ascending, originalOf, selectVertex, verticesCalled } from "./select";
import type { Changeable, LinkSelector } from "./types";

/** What may stand between a link's two ends. Reports write the last. */
const DASHES = /--|-|–/g;

/** The chosen edges, ascending. What the user should know of the choice is added to `notices`. */
export function selectEdges<Name>(
  graph: Changeable<Name>,
  selector: LinkSelector<Name>,
  notices: Diagnostic[] = [],
): number[] {
  return ascending(
    (isIterable(selector) ? [...selector] : [selector]).flatMap((item) => edgesMeant(graph, item, notices)),
  );
}

/** The vertices at the ends of `[u, v]` or `{ source, target }`. */
export function selectEnds<Name>(graph: Changeable<Name>, link: unknown): number[] {
  const ends =
    isList(link) && link.length >= 2 && 0 in link ? [link[0], link[1]] : isLink(link) && [link.source, link.target];
  if (!ends) throw invalidArgument("a link", "a pair [u, v] or { source, target }", link);
  return ends.map((name) => selectVertex(graph, name as Name));
}

export function haveSameEnds({ edges }: { edges: ArrayLike<number> }, edge: number, other: number): boolean {
  const [u, v, x, y] = [edges[2 * edge], edges[2 * edge + 1], edges[2 * other], edges[2 * other + 1]];
  return (u === x && v === y) || (u === y && v === x);
}

function edgesMeant<Name>(graph: Changeable<Name>, item: unknown, notices: Diagnostic[]): number[] {
  if (typeof item === "number") return [checkedIndex("edge", item, graph.edges.length / 2)];
  if (typeof item !== "string") {
    const [u, v] = selectEnds(graph, item).map((vertex) => graph.nameOf(vertex));
    const between = graph.edgesBetween(u, v);
    if (between.length > 0) return between;
    throw new EdgecutError("INVALID_ARGUMENT", `no link joins ${show(u)} and ${show(v)}`);
  }
  const own = edgesCalled(graph, item);
  if (own.length > 0) return own;
  // An id such as "1-2" must not pass for two ends once its link has gone.
  if (graph.lineage?.original.edgesWithId(item).length) {
    throw new EdgecutError("INVALID_ARGUMENT", `the link ${show(item)} is already out`);
  }
  const joining = edgesJoining(graph, item, DASHES);
  if (joining.length > 0) return joining;
  const condition = parseCondition(item);
  if (condition) return edgesWhere(graph, condition, notices);
  if (item.includes(",")) return edgesListed(graph, item, notices);
  throw noSuchLink(graph, item);
}

/** "4,8" may be the links 4 and 8, or the link between the vertices 4 and 8. */
function edgesListed<Name>(graph: Changeable<Name>, text: string, notices: Diagnostic[]): number[] {
  const parts = text.split(",").map((part) => part.trim());
  const joining = edgesJoining(graph, text, /,/g);
  if (joining.length === 0) return parts.flatMap((part) => edgesMeant(graph, part, notices));
  if (parts.some((part) => edgesCalled(graph, part).length === 0)) return joining;
  const remedy = `write ${parts.join("--")} for the ends, or give each link on its own`;
  throw new EdgecutError("INVALID_ARGUMENT", `${show(text)} may be two links, or the two ends of one; ${remedy}`);
}

/** The edges of one link: by its id (its line, in a file without ids), as `line:12`, or as `link:3` or `edge:3`. */
function edgesCalled<Name>(graph: Changeable<Name>, text: string): number[] {
  const byId = graph.edgesWithId(text);
  const edges = byId.length > 0 ? byId : edgesAtPosition(graph, text);
  if (edges.length < 2) return edges;
  // One row may be several edges: circuits side by side, or the stretches of a line on a map.
  const first = graph.edgeOrigin(edges[0]);
  const isOneRow = (edge: number): boolean => first.id !== undefined && graph.edgeOrigin(edge).line === first.line;
  if (edges.every((edge) => isOneRow(edge) || haveSameEnds(graph, edge, edges[0]))) return edges;
  throw ambiguous(graph, text, edges);
}

function edgesAtPosition<Name>(graph: Changeable<Name>, text: string): number[] {
  const [, kind, digits] = /^(edge|link|line)[: ](\d+)$/.exec(text) ?? [];
  const [number, edgeCount] = [Number(digits), graph.edges.length / 2];
  if (kind === "edge" || kind === "link")
    return [...numbersWhere(edgeCount, (edge) => numberOf(graph, edge) === number)];
  if (kind !== "line" || number === 0) return [];
  const isOnLine = (edge: number): boolean => {
    const { line, file } = graph.edgeOrigin(edge);
    return line === number && file === undefined;
  };
  return [...numbersWhere(edgeCount, isOnLine)];
}

/** A link that was paired or merged from several rows has the values of them all. */
function edgesWhere<Name>(graph: Changeable<Name>, condition: Condition, notices: Diagnostic[]): number[] {
  const original = originalOf(graph);
  const own = original.linkAttribute(condition.column);
  const further = original.linkValues(condition.column).filter(([edge, cell]) => cell !== own[edge]);
  const rows = rowsWhere(own.concat(further.map(([, cell]) => cell)), condition, "link", notices);
  const edges = rows.map((row) => (row < own.length ? row : further[row - own.length][0]));
  return edgesNow(graph, edges);
}

/** The edges between the two vertices that a text names. A name may hold the separator too, so each one is tried. */
function edgesJoining<Name>(graph: Changeable<Name>, text: string, separator: RegExp): number[] {
  const edges = [...text.matchAll(separator)].flatMap(({ index, 0: { length } }) => {
    const ends = [text.slice(0, index), text.slice(index + length)].map((end) =>
      verticesCalled(originalOf(graph), end.trim()),
    );
    const [u, v] = ends.every((found) => found.length === 1) ? verticesNow(graph, ends.flat()) : [];
    return v === undefined ? [] : graph.edgesBetween(graph.nameOf(u), graph.nameOf(v));
  });
  if (edges.every((edge) => haveSameEnds(graph, edge, edges[0]))) return edges;
  throw ambiguous(graph, text, edges);
}

function ambiguous<Name>(graph: Changeable<Name>, text: string, edges: number[]): Error {
  const choices = edges
    .slice(0, 4)
    .map((edge) => `edge:${numberOf(graph, edge)} (${graph.endpoints(edge).join(" – ")})`);
  const list = choices.join(", ") + (edges.length > choices.length ? ", …" : "");
  return new EdgecutError("INVALID_ARGUMENT", `${show(text)} may be any of ${edges.length} links; give one of ${list}`);
}

function noSuchLink<Name>(graph: Changeable<Name>, text: string): Error {
  if (graph.edges.length === 0) return new EdgecutError("INVALID_ARGUMENT", `there is no link ${show(text)}`);
  const { id, line } = graph.edgeOrigin(0);
  const known = id !== undefined ? `ids such as ${show(id)}` : line > 0 ? `their lines, such as ${line}` : "number";
  const ends = show(graph.endpoints(0).join("--"));
  const message = `there is no link ${show(text)} in service. Links are known by ${known}, or by their ends, as in ${ends}`;
  return new EdgecutError("INVALID_ARGUMENT", message);
}
