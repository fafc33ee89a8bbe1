import { NONE, numberInOrder } from "../backend/kernel";
import { peelingPart } from "../backend/parts/peeling.generated";
import { withJsonForm } from "../graph/json";
import { Components } from "../graph/partition";
import { type Naming, namingOf } from "../graph/vertices";
import type { Graph, NamedGraph, Partition } from "../types";
import { checkAnyK, checkFlowInput, checkPair } from "./checks";
import { LightestEdges } from "./lightest-edges";
import { settleAll, withPieces } from "./pieces";
import { TreeCuts } from "./tree-cuts";
import type { ConnectivityTree, FlowOptions, NamedConnectivityTree } from "./types";

export interface TreeData {
  parent: Int32Array;
  weight: Uint32Array;
  /** A copy of the graph's edges, from which cuts are listed. The caller may change or transfer its own. */
  ends: Int32Array;
}

export function computeTree(graph: Graph, options: FlowOptions = {}): TreeData {
  checkFlowInput(graph, options, "the connectivity tree");
  return withPieces(graph, Infinity, options, (splitting) => {
    const { kernel, part, pieces, ends } = splitting;
    const { hangTrees, readForest } = kernel.load(peelingPart);
    part.selectVertices(pieces, 1);
    hangTrees(pieces);
    settleAll(splitting, options.onProgress);
    const [parent, weight] = [kernel.ints(graph.vertexCount), kernel.ints(graph.vertexCount)];
    readForest(pieces.graph, parent, weight);
    return {
      parent: kernel.view(parent).slice(),
      weight: new Uint32Array(kernel.view(weight)),
      ends: kernel.view(ends).slice(),
    };
  });
}

/** Gives the data its methods. Of the graph, only names are used. */
export function treeOf<Name>(graph: NamedGraph<Name>, data: TreeData): NamedConnectivityTree<Name>;
export function treeOf(graph: Graph, data: TreeData): ConnectivityTree;
export function treeOf(graph: Graph, data: TreeData): ConnectivityTree<unknown, unknown> {
  return withJsonForm(new GomoryHuForest(data, namingOf(graph)));
}

class GomoryHuForest<Vertex, Vertices> implements ConnectivityTree<Vertex, Vertices> {
  readonly parent: Int32Array;
  readonly weight: Uint32Array;
  readonly edgeConnectivity: number;
  readonly #ends: Int32Array;
  readonly #naming: Naming<Vertex, Vertices>;
  #lightest?: LightestEdges;
  #cuts?: TreeCuts;

  constructor({ parent, weight, ends }: TreeData, naming: Naming<Vertex, Vertices>) {
    this.parent = parent;
    this.weight = weight;
    this.#ends = ends;
    this.#naming = naming;
    // A second root counts with its weight of 0.
    const root = parent.indexOf(NONE);
    let least = weight.length < 2 ? 0 : Infinity;
    for (let v = 0; v < weight.length; v++) if (v !== root && weight[v] < least) least = weight[v];
    this.edgeConnectivity = least;
  }

  connectivity(u: Vertex, v: Vertex): number {
    const [from, to] = [this.#naming.numberOf(u), this.#naming.numberOf(v)];
    if (from === to) return Infinity;
    const below = this.#lightestEdges().between(from, to);
    return below === NONE ? 0 : this.weight[below];
  }

  minCut(u: Vertex, v: Vertex): number[] {
    const [from, to] = [this.#naming.numberOf(u), this.#naming.numberOf(v)];
    checkPair(from, to);
    const below = this.#lightestEdges().between(from, to);
    return below === NONE ? [] : (this.#cuts ??= new TreeCuts(this.parent, this.#ends)).above(below);
  }

  components(k: number): Partition<Vertex, Vertices> {
    checkAnyK(k);
    const leaders = this.#lightestEdges().leaders(k);
    const count = numberInOrder(leaders, leaders.length, leaders.length);
    return new Components({ count, labels: new Uint32Array(leaders.buffer) }, this.#naming);
  }

  #lightestEdges(): LightestEdges {
    return (this.#lightest ??= new LightestEdges(this.parent, this.weight));
  }
}
