/** `spqrTree` in two steps, so that the pool can run the costly one, `computeSpqrTree`, on another thread. */
import { NONE } from "../backend/kernel";
import { requireWholeGraph } from "../graph/certificate";
import { withJsonForm } from "../graph/json";
import { checkGraph, checkOptions, invalidArgument, isIndex } from "../graph/validate";
import { namingOf } from "../graph/vertices";
import { copyEdges } from "../pipeline/marshal";
import type { Graph, NamedGraph, Options } from "../types";
import { decompose, RIGID, SERIES, withRoomToDecompose } from "./decompose";
import type { SpqrKind, SpqrTree } from "./types";

/** By the kernel's number for each. */
const KINDS: SpqrKind[] = ["series", "parallel", "rigid"];

export interface SpqrData {
  kind: Uint8Array;
  parent: Int32Array;
  nodeOfEdge: Int32Array;
  /** The two poles of each node that has a parent, in no order. */
  tail: Int32Array;
  head: Int32Array;
  vertexConnectivity: number;
}

export function computeSpqrTree(graph: Graph, options: Options = {}): SpqrData {
  checkGraph(graph);
  checkOptions(options);
  requireWholeGraph(graph, "the SPQR tree");
  const { vertexCount } = graph;
  const edgeCount = graph.edges.length / 2;
  return withRoomToDecompose(graph, options, (kernel) => {
    const ends = kernel.ints(2 * edgeCount);
    copyEdges(kernel, graph, 0, edgeCount, ends);
    const { palm, nodes } = decompose(kernel, vertexCount, ends, edgeCount);
    const { count } = nodes;
    kernel.lookUp(nodes.tail, count, palm.vertexAt);
    kernel.lookUp(nodes.head, count, palm.vertexAt);
    const kind = new Uint8Array(kernel.view(nodes.kind).subarray(0, count));
    const isConnected = vertexCount > 1 && kernel.view(palm.descendants)[0] === vertexCount;
    return {
      kind,
      parent: kernel.view(nodes.parent).slice(0, count),
      nodeOfEdge: kernel.view(nodes.ofEdge).slice(),
      tail: kernel.view(nodes.tail).slice(0, count),
      head: kernel.view(nodes.head).slice(0, count),
      vertexConnectivity: !isConnected ? 0 : nodes.blockCount > 1 ? 1 : connectivityOfBlock(kind),
    };
  });
}

/** Parallel edges change nothing, so a block with no series or rigid node counts as one edge. */
function connectivityOfBlock(kind: Uint8Array): number {
  if (kind.includes(SERIES) || kind.indexOf(RIGID) !== kind.lastIndexOf(RIGID)) return 2;
  return kind.includes(RIGID) ? 3 : 1;
}

/** Of the graph it reads only names, so its edges may have been transferred. */
export function spqrTreeOf<Name>(graph: NamedGraph<Name>, data: SpqrData): SpqrTree<Name>;
export function spqrTreeOf(graph: Graph, data: SpqrData): SpqrTree;
export function spqrTreeOf(graph: Graph, data: SpqrData): SpqrTree<unknown> {
  const { kind, parent, nodeOfEdge, tail, head, vertexConnectivity } = data;
  const naming = namingOf(graph);
  const kinds = new Array<SpqrKind>(kind.length);
  for (let node = 0; node < kind.length; node++) kinds[node] = KINDS[kind[node]];
  const poles = (node: number): [unknown, unknown] | null => {
    if (!isIndex(node, kind.length)) throw invalidArgument("node", `a whole number below ${kind.length}`, node);
    if (parent[node] === NONE) return null;
    const [first, second] = naming.present(Uint32Array.of(tail[node], head[node]).sort()) as Iterable<unknown>;
    return [first, second];
  };
  return withJsonForm({ kinds, parent, nodeOfEdge, poles, vertexConnectivity });
}
