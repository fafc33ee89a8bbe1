import { requireWholeGraph } from "../graph/certificate";
import { invalidArgument, isIterable, isObject } from "../graph/validate";
import { checkFailure } from "../outages/arguments";
import type { Graph, NamedGraph } from "../types";
import { adding, removing } from "./change";
import { checkedIndex, described } from "./describe";
import { supplied } from "./supply";
import { type Diagnostic, sentence } from "./diagnostic";
import { merged } from "./members";
import { selectVertices } from "./select";
import { selectEdges, selectEnds } from "./select-links";
import type { Changeable, DescribedGraph, Network, NetworkOptions } from "./types";

/**
 * A graph with a supply and weights, which every function then takes as its defaults, and with ways to choose and to
 * change its vertices and links. The vertices of a graph without names are named by their numbers, which they keep
 * when others are taken out. On a graph from a file it takes no time that grows with the graph.
 *
 * @example
 * const grid = toNetwork(fromEdges([["plant", "a"], ["a", "b"], ["b", "plant"]]), { supply: "plant" });
 * check(grid, { k: 2 }).outcome; // "pass"
 * check(grid.without({ edges: [["a", "b"]] }), { k: 2 }).outcome; // "fail"
 */
export function toNetwork<File extends DescribedGraph>(graph: File, options?: NetworkOptions): File & Network;
export function toNetwork<Name>(graph: NamedGraph<Name>, options?: NetworkOptions<Name>): Network<Name>;
export function toNetwork(graph: Graph, options?: NetworkOptions<number>): Network<number>;
export function toNetwork(graph: Graph, options: NetworkOptions<unknown> = {}): Network<unknown> {
  if (!isObject(options)) throw invalidArgument("options", "an object", options);
  const whole = described(graph);
  return withMethods(merged(whole, supplied(whole, options)));
}

/** The network with further notices, after those of its file. */
export function withNotices<Name>(graph: Changeable<Name>, added: Diagnostic[]): Network<Name> {
  const diagnostics = [...graph.diagnostics, ...added];
  const notices = [...graph.notices, ...added.map((notice) => sentence(notice))];
  return withMethods(merged(graph, { diagnostics, notices }));
}

/**
 * The network that a question is about. The supply and the weights of a file that `readGraph` returns count only when
 * the caller passes them.
 */
export function askedNetwork(graph: Graph, options: NetworkOptions<unknown> = {}): Network<unknown> {
  const own = (graph as Partial<Network>).isNetwork ? undefined : false;
  const { supply = own, weights = own } = options;
  return toNetwork(graph as NamedGraph<unknown>, { supply, weights });
}

/** The methods are own members, as those of every named graph are, so that a spread copy keeps them. */
function withMethods<Name>(graph: Changeable<Name>): Network<Name> {
  const edgeNumber = (edge: number): number => checkedIndex("edge", edge, graph.edges.length / 2);
  const methods: Partial<Network<Name>> = {
    isNetwork: true,
    select: (selector) => selectVertices(graph, selector).map((vertex) => graph.nameOf(vertex)),
    selectLinks: (selector) => selectEdges(graph, selector),
    without(failed) {
      checkFailure(failed);
      const notices: Diagnostic[] = [];
      const goneEdges = selectEdges(graph, failed.edges ?? [], notices);
      const goneVertices = selectVertices(graph, failed.vertices ?? [], notices);
      if (goneEdges.length + goneVertices.length === 0) return network;
      // With one link out, a cut of three stands for one of four, which a certificate does not keep.
      requireWholeGraph(graph, "taking out links or vertices");
      return withNotices(removing(graph, goneEdges, goneVertices), notices);
    },
    withLinks(pairs) {
      if (!isIterable(pairs)) throw invalidArgument("pairs", "an iterable of [u, v] or { source, target }", pairs);
      const links = Uint32Array.from([...pairs].flatMap((pair) => selectEnds(graph, pair)));
      return links.length === 0 ? network : withMethods(adding(graph, links));
    },
  };
  const network: Network<Name> = Object.freeze(merged<Network<Name>>({ edgeNumber }, graph, methods));
  return network;
}

/** The graph without its names, so that results speak in vertex numbers. A network's defaults stay with it. */
export function inNumbers(graph: Graph): Graph & { supply?: number[]; weights?: Float64Array; oneWay?: Uint8Array } {
  const { vertexCount, edges, isCertificate, isNetwork } = graph as Partial<Network<unknown>> & Graph;
  if (!isNetwork) return { vertexCount, edges, isCertificate };
  const { supply, weights, oneWay, vertexOf } = graph as Network<unknown>;
  const defaults = { isNetwork, supply: supply?.map((name) => vertexOf(name)), weights, oneWay };
  return { vertexCount, edges, isCertificate, ...defaults };
}
