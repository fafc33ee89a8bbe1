/** Gives a graph that comes from no file the members that a file's has. */
import { EdgecutError, show } from "../errors";
import { Adjacency } from "../graph/adjacency";
import { lazy } from "../graph/lazy";
import { tally } from "../graph/tally";
import { checkEndpoints, checkGraph, invalidArgument, isIndex } from "../graph/validate";
import { isNamed, vertexNamed } from "../graph/vertices";
import type { Graph, NamedGraph } from "../types";
import { merged } from "./members";
import type { DescribedGraph } from "./types";

/** The vertices of a graph without names are named by their numbers. */
export function described<Name>(graph: Graph): DescribedGraph<Name> {
  checkGraph(graph);
  const known = graph as Partial<DescribedGraph<Name>>;
  if (known.edgeOrigin && known.endpoints && known.nodeAttribute) return graph as DescribedGraph<Name>;

  checkEndpoints(graph);
  const { vertexCount, isCertificate } = graph;
  const edges = Uint32Array.from(graph.edges);
  const names = isNamed(graph)
    ? { nameOf: graph.nameOf.bind(graph), vertexOf: graph.vertexOf.bind(graph) }
    : {
        nameOf: (vertex: number) => checkedIndex("vertex", vertex, vertexCount),
        vertexOf: (name: unknown) => (isIndex(name, vertexCount) ? name : -1),
      };
  const core = { vertexCount, edges, isCertificate, ...names };
  const edgeCount = edges.length / 2;
  const defaults = {
    notices: [],
    doubts: [],
    diagnostics: [],
    labelOf: () => undefined,
    edgeId: (edge: number) => String(checkedIndex("edge", edge, edgeCount)),
    edgeOrigin: () => ({ line: 0 }),
    edgesWithId: (id: string) => (/^\d+$/.test(id) && Number(id) < edgeCount ? [Number(id)] : []),
    linkAttribute: noSuchColumn,
    linkValues: noSuchColumn,
    nodeAttribute: noSuchColumn,
    nodeColumns: [],
  };
  return merged(defaults, edgeLookups(core), graph, core);
}

export function checkedIndex(what: string, index: number, count: number): number {
  if (isIndex(index, count)) return index;
  throw invalidArgument(what, `a number below ${count}`, index);
}

function noSuchColumn(name: string): never {
  throw new EdgecutError("INVALID_ARGUMENT", `there is no column ${show(name)}: the graph comes from no file`);
}

type EdgeLookups<Name> = Pick<DescribedGraph<Name>, "endpoints" | "edgesBetween" | "parallelEdges">;

/** The members that follow from the edges and the names alone. */
export function edgeLookups<Name>(graph: NamedGraph<Name> & { edges: Uint32Array }): EdgeLookups<Name> {
  const { vertexCount, edges } = graph;
  const adjacency = lazy(() => new Adjacency(graph));
  return {
    endpoints: (edge) => [
      graph.nameOf(edges[2 * checkedIndex("edge", edge, edges.length / 2)]),
      graph.nameOf(edges[2 * edge + 1]),
    ],
    edgesBetween(u, v) {
      const [from, to] = [vertexNamed(graph, u), vertexNamed(graph, v)];
      const neighbours = adjacency().neighbours(from);
      const between = adjacency()
        .edgesAt(from)
        .filter((_, slot) => neighbours[slot] === to);
      // A loop is there with both its ends.
      return [...new Set(between)];
    },
    get parallelEdges() {
      return tally(edges, vertexCount).parallel;
    },
  };
}
