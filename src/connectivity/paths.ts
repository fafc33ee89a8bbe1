/** Paths and a minimum cut for one pair of vertices, by one flow. */
import { withKernel } from "../backend";
import type { FloatsHandle, Kernel } from "../backend/kernel";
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
  /** The edges of all paths, each path from u. Path i ends before position `pathEnds[i]`. */
  edges: Int32Array;
  pathEnds: Int32Array;
  /**
   * One edge or vertex of each path, ascending, which together separate u from v. Paths that share no vertex give
   * vertices, and the edges that join u and v directly. It is missing if there are more paths than `limit`.
   */
  cut?: { edges: number[]; vertices: number[] };
}

/** u and v are vertex numbers. */
export function computePaths(graph: Graph, u: number, v: number, options: PathOptions = {}): PathData {
  checkFlowInput(graph, options, "paths and cuts of any size");
  const { vertexCount, edges } = graph;
  const edgeCount = edges.length / 2;
  const { numberOf } = namingOf({ vertexCount, edges });
  checkPair(numberOf(u), numberOf(v));
  checkPathOptions(options, edgeCount);
  const { backend = "auto", disjoint, limit = Infinity, lengths, onProgress } = options;
  const split = disjoint === "vertices" ? 1 : 0;
  const bytes = 2 ** 16 + (split ? 112 : 44) * vertexCount + (split ? 68 : 40) * edgeCount;
  const what = `paths in a graph of ${vertexCount} vertices and ${edgeCount} edges`;

  return withKernel(backend, { least: bytes, likely: bytes }, what, (kernel) => {
    const part = kernel.load(pathsPart);
    const ends = kernel.ints(2 * edgeCount);
    copyEdges(kernel, { vertexCount, edges }, 0, edgeCount, ends);
    const residual = part.newResidual(vertexCount, ends, split, u, v);
    const start = kernel.view(residual.start);
    const arcsAt = (node: number): number => start[node + 1] - start[node] - split;
    const most = Math.min(limit, arcsAt(residual.source), arcsAt(residual.target));

    let sendMore = (): number => part.sendAlongFewestEdges(residual, most);
    if (lengths) {
      const lengthOf = copyLengths(kernel, lengths);
      const potential = kernel.floats(residual.nodeCount);
      kernel.viewFloats(potential).fill(0);
      sendMore = () => part.sendAlongLeastLength(residual, lengthOf, potential);
    }
    while (residual.units < most && sendMore() > 0) onProgress?.(residual.units / most);
    const isMaximal = residual.units < most || !part.findDepths(residual);

    const [pathEdges, pathEnds, cut] = [edgeCount, residual.units, residual.units].map((size) => kernel.ints(size));
    part.listPaths(residual, pathEdges, pathEnds);
    if (isMaximal) part.listCut(residual, cut);
    return {
      edges: kernel.view(pathEdges).slice(0, kernel.view(pathEnds).at(-1) ?? 0),
      pathEnds: kernel.view(pathEnds).slice(),
      cut: isMaximal ? cutOf(Array.from(kernel.view(cut))) : undefined,
    };
  });
}

export function pathsOf({ edges, pathEnds }: PathData): number[][] {
  return Array.from(pathEnds, (end, path) => Array.from(edges.subarray(path === 0 ? 0 : pathEnds[path - 1], end)));
}

/** A smallest set of edges that separates two vertices, given by number: ascending, and `[]` if they are disconnected. */
export function computeMinCut(graph: Graph, u: number, v: number, { backend, onProgress }: FlowOptions = {}): number[] {
  return computePaths(graph, u, v, { backend, onProgress }).cut!.edges;
}

/** The kernel lists a vertex v as ~v. */
function cutOf(items: number[]): PathData["cut"] {
  const vertices = items.filter((item) => item < 0).map((item) => ~item);
  return { edges: items.filter((item) => item >= 0), vertices: vertices.sort((a, b) => a - b) };
}

function checkPathOptions({ disjoint = "edges", limit = Infinity, lengths }: PathOptions, edgeCount: number): void {
  if (!["edges", "vertices"].includes(disjoint)) throw invalidArgument("disjoint", '"edges" or "vertices"', disjoint);
  if (limit !== Infinity && !isIndex(limit, Infinity)) {
    throw invalidArgument("limit", "a whole number of 0 or more, or Infinity", limit);
  }
  if (lengths === undefined) return;
  if (!isList(lengths)) throw invalidArgument("lengths", "an array of numbers", lengths);
  if (lengths.length !== edgeCount) {
    throw invalidArgument("lengths.length", `the number of edges, ${edgeCount}`, lengths.length);
  }
}

function copyLengths(kernel: Kernel, lengths: ArrayLike<number>): FloatsHandle {
  const handle = kernel.floats(lengths.length);
  const copy = kernel.viewFloats(handle);
  let total = 0;
  for (let edge = 0; edge < copy.length; edge++) {
    const length = lengths[edge];
    if (!Number.isFinite(length) || length < 0) {
      throw invalidArgument(`lengths[${edge}]`, "a finite number of 0 or more", length);
    }
    total += copy[edge] = length;
  }
  if (total <= MAX_TOTAL_LENGTH) return handle;
  throw new EdgecutError("INVALID_ARGUMENT", `lengths must add up to at most ${MAX_TOTAL_LENGTH}, but make ${total}`);
}
