/** Without a supply: the vertices at the weighted centre of each connected component, which stand in for one. */
import { firstWhere } from "../../graph/buckets";
import { PARALLEL, SERIES } from "../../spqr/decompose";
import type { SeparationTree } from "./separation-tree";

/** A connected component, as a range of numbers in a tree that has no sources. */
export interface AnchoredComponent {
  from: number;
  to: number;
  weight: number;
  /** One central vertex, the poles of a central parallel node, or three vertices of any other central node. */
  anchors: number[];
  /**
   * Whether two failures always leave the anchors that survive them connected. They can part those of a series node.
   */
  isInseparable: boolean;
}

/** The components of three vertices or more. In a smaller one, two failures lose no more than one edge does. */
export function anchorComponents(tree: SeparationTree): AnchoredComponent[] {
  const { subtreeEnd, hangingEnd, vertexAt, kind, head, blockRoot, sums } = tree;
  // What has over half of a component's weight forms a chain. Its last vertex is found first, and then its last node.
  const components: AnchoredComponent[] = [];
  const byCentre = new Map<number, AnchoredComponent>();
  for (let from = 1; from < subtreeEnd.length; from = subtreeEnd[from]) {
    const to = subtreeEnd[from];
    if (to - from < 3) continue;
    const weight = sums.weigh(from, to);
    let centre = from;
    for (let v = from; v < to; v++) if (2 * sums.weigh(v, hangingEnd[v]) > weight) centre = v;
    components.push({ from, to, weight, anchors: [vertexAt[centre]], isInseparable: true });
    byCentre.set(centre, components[components.length - 1]);
  }
  for (let node = kind.length - 1; node >= 0; node--) {
    const component = byCentre.get(blockRoot[node]);
    if (!component) continue;
    const [from, to] = [tree.from[node], tree.to[node]];
    sums.add(from, to);
    if (from <= head[node]) sums.add(head[node], hangingEnd[head[node]], -1);
    if (2 * sums.take() <= component.weight || to <= from) continue;
    component.anchors = anchorsOn(tree, node, component.weight).map((v) => vertexAt[v]);
    component.isInseparable = kind[node] !== SERIES;
    byCentre.delete(blockRoot[node]);
  }
  return components;
}

/** On a series node, the first two are about half of the weight apart. */
function anchorsOn(tree: SeparationTree, node: number, total: number): number[] {
  const { home, arcEnd, sums } = tree;
  const [tail, head, from] = [tree.tail[node], tree.head[node], tree.from[node]];
  if (tree.kind[node] === PARALLEL) return [tail, head];
  const others: number[] = [];
  for (let v = from; v < tree.to[node]; v++) if (home[v] === node) others.push(v);
  if (head !== tail) others.push(head);
  const halfway = firstWhere(0, others.length - 2, (i) => 2 * sums.weigh(from, arcEnd[others[i]]) >= total);
  return [tail, others[halfway], others[(halfway + others.length) >> 1]];
}
