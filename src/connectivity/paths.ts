/** Paths and a minimum cut for one pair of vertices, by one flow. */
import { withKernel } from "../backend";
import { pathsPart } from "../backend/parts/paths.generated";
import { EdgecutError } from "../errors";
import { invalidArgument, isIndex, isList } from "../graph/validate";
import { namingOf } from "../graph/vertices";
import { copyEdges } from "../pipeline/marshal";
import type { Graph } from "../types";
import { checkFlowInput, checkPair } from "./checks";
import type { FlowOptions, PathOptions } from "./types";

/** Leaves room for the sums and differences of distances. */
const MAX_TOTAL_LENGTH = 1e300;

export interface PathData {
  /** The edges of each path, from u. The shortest path comes first. */
  paths: number[][];
  /**
   * One edge or vertex of each path, ascending, which together separate u from v. Paths that share no vertex give
   * vertices, and the edges that join u and v directly. It is missing if there are more paths than `limit`.
   */
  cut?: { edges: number[]; vertices: number[] };
}

/** A question about paths, checked, in vertex numbers and safe to clone. */
export interface PathArguments {
  u: number;
  v: number;
  disjoint: "edges" | "vertices";
  limit: number;
  lengths?: Float64Array;
}

export function pathArguments(graph: Graph, first: unknown, second: unknown, options: PathOptions = {}): PathArguments {
  checkFlowInput(graph, options, "paths and cuts of any size");
  const { numberOf } = namingOf(graph);
  const [u, v] = [numberOf(first), numberOf(second)];
  checkPair(u, v);
  const { disjoint = "edges", limit = Infinity, lengths } = options;
  if (!["edges", "vertices"].includes(disjoint)) throw invalidArgument("disjoint", '"edges" or "vertices"', disjoint);
  if (limit !== Infinity && !isIndex(limit, Infinity)) {
    throw invalidArgument("limit", "a whole number of 0 or more, or Infinity", limit);
  }
  return {
    u,
    v,
    disjoint,
    limit,
    lengths: lengths === undefined ? undefined : readLengths(lengths, graph.edges.length / 2),
  };
}

export function computePaths(graph: Graph, first: unknown, second: unknown, options: PathOptions = {}): PathData {
  const { u, v, disjoint, limit, lengths } = pathArguments(graph, first, second, options);
  const { onProgress } = options;
  const { vertexCount, edges } = graph;
  const edgeCount = edges.length / 2;
  const split = disjoint === "vertices" ? 1 : 0;
  const bytes = 2 ** 16 + (split ? 112 : 44) * vertexCount + (split ? 68 : 40) * edgeCount;

  return withKernel(graph, options, { least: bytes, likely: bytes }, (kernel) => {
    const part = kernel.load(pathsPart);
    const ends = kernel.ints(2 * edgeCount);
    copyEdges(kernel, { vertexCount, edges }, 0, edgeCount, ends);
    const residual = part.newResidual(vertexCount, ends, split, u, v);
    const start = kernel.view(residual.start);
    const arcsAt = (node: number): number => start[node + 1] - start[node] - split;
    const most = Math.min(limit, arcsAt(residual.source), arcsAt(residual.target));

    let sendMore = (): number => part.sendAlongFewestEdges(residual, most);
    if (lengths) {
      const lengthOf = kernel.floats(edgeCount);
      kernel.viewFloats(lengthOf).set(lengths);
      const potential = kernel.floats(residual.nodeCount);
      kernel.viewFloats(potential).fill(0);
      sendMore = () => part.sendAlongLeastLength(residual, lengthOf, potential);
    }
    while (residual.units < most && sendMore() > 0) onProgress?.(residual.units / most);
    const isMaximal = residual.units < most || !part.findDepths(residual);

    const [pathEdges, pathEnds, cut] = [edgeCount, residual.units, residual.units].map((size) => kernel.ints(size));
    part.listPaths(residual, pathEdges, pathEnds);
    if (isMaximal) part.listCut(residual, cut);
    const listed = kernel.view(pathEdges);
    const bounds = [0, ...kernel.view(pathEnds)];
    const paths = bounds.slice(1).map((end, path) => Array.from(listed.subarray(bounds[path], end)));
    return { paths: shortestFirst(paths, lengths), cut: isMaximal ? cutOf(Array.from(kernel.view(cut))) : undefined };
  });
}

export function pathsOf({ paths }: PathData): number[][] {
  return paths;
}

/** Without `lengths`, the number of edges. */
export function lengthOfPath(path: number[], lengths?: Float64Array): number {
  return lengths ? path.reduce((sum, edge) => sum + lengths[edge], 0) : path.length;
}

/** The vertices of a path that starts at `from`, both ends included. */
export function verticesAlong({ edges }: Graph, from: number, path: number[]): number[] {
  let vertex = from;
  return [from, ...path.map((edge) => (vertex = edges[2 * edge] + edges[2 * edge + 1] - vertex))];
}

function shortestFirst(paths: number[][], lengths?: Float64Array): number[][] {
  const measured = paths.map((path) => ({ path, length: lengthOfPath(path, lengths) }));
  return measured.sort((a, b) => a.length - b.length).map(({ path }) => path);
}

/** A smallest set of edges that separates two vertices: ascending, and `[]` if they are disconnected. */
export function computeMinCut(graph: Graph, u: number, v: number, { backend, onProgress }: FlowOptions = {}): number[] {
  return computePaths(graph, u, v, { backend, onProgress }).cut!.edges;
}

/** The kernel lists a vertex v as ~v. */
function cutOf(items: number[]): PathData["cut"] {
  const vertices = items.filter((item) => item < 0).map((item) => ~item);
  return { edges: items.filter((item) => item >= 0), vertices: vertices.sort((a, b) => a - b) };
}

function readLengths(lengths: ArrayLike<number>, edgeCount: number): Float64Array {
  if (!isList(lengths)) throw invalidArgument("lengths", "an array of numbers", lengths);
  if (lengths.length !== edgeCount) {
    throw invalidArgument("lengths.length", `the number of edges, ${edgeCount}`, lengths.length);
  }
  const copy = new Float64Array(edgeCount);
  let total = 0;
  for (let edge = 0; edge < copy.length; edge++) {
    const length = lengths[edge];
    if (!Number.isFinite(length) || length < 0) {
      throw invalidArgument(`lengths[${edge}]`, "a finite number of 0 or more", length);
    }
    total += copy[edge] = length;
  }
  if (total <= MAX_TOTAL_LENGTH) return copy;
  throw new EdgecutError("INVALID_ARGUMENT", `lengths must add up to at most ${MAX_TOTAL_LENGTH}, but make ${total}`);
}
