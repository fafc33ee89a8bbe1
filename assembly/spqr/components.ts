/** The split components, and the triconnected components that they merge into. */
import { filled, int, Ints, ints, mark, release } from "platform";
import { NONE } from "../base/arrays";

/** A polygon, a bond and a triconnected simple graph. */
export const SERIES: int = 0;
export const PARALLEL: int = 1;
export const RIGID: int = 2;

/**
 * A forest of components. One that is split off leaves a virtual edge in its stead, and becomes the child of the
 * component that later takes that edge. A real edge goes by its number, and the virtual edge of component c by ~c.
 */
export class ComponentForest {
  count: int = 0;
  kind: Ints;
  /** NONE for the last component of a block. */
  parent: Ints;
  /** The ends of the virtual edge, as an arc of the palm tree. Without a parent, the tail is the block's root. */
  tail: Ints;
  head: Ints;
  /** By real edge: its component, or NONE for a loop or a bridge. */
  ofEdge: Ints;
  /** Bridges count too. */
  blockCount: int = 0;

  /** Each split takes two edges or more and leaves one, so there are fewer components than edges. */
  constructor(edgeCount: int) {
    this.kind = ints(edgeCount);
    this.parent = ints(edgeCount);
    this.tail = ints(edgeCount);
    this.head = ints(edgeCount);
    this.ofEdge = filled(edgeCount, NONE);
  }

  /** Puts an edge into the component that `close` will end. @inline */
  add(edge: int): void {
    if (edge >= 0) this.ofEdge[edge] = this.count;
    else this.parent[~edge] = this.count;
  }

  /** Ends a component, and returns its virtual edge. */
  close(kind: int, tail: int, head: int): int {
    const component = this.count++;
    this.kind[component] = kind;
    this.parent[component] = NONE;
    this.tail[component] = tail;
    this.head[component] = head;
    return ~component;
  }

  /** Splits off two parallel edges, and returns the virtual edge that stands for both. */
  bond(edge: int, other: int, tail: int, head: int): int {
    this.add(edge);
    this.add(other);
    return this.close(PARALLEL, tail, head);
  }
}

/**
 * Merges adjacent bonds, and adjacent polygons (Algorithm 2). What is left are the nodes of the SPQR trees, numbered so
 * that a parent comes before its children.
 */
export function mergeComponents(split: ComponentForest): ComponentForest {
  const merged = new ComponentForest(split.count);
  const scratch = mark();
  const nodeOf = ints(split.count);
  for (let component = split.count - 1; component >= 0; component--) {
    const kind = split.kind[component];
    const parent = split.parent[component];
    if (parent !== NONE && kind !== RIGID && kind === split.kind[parent]) {
      nodeOf[component] = nodeOf[parent];
      continue;
    }
    const node = ~merged.close(kind, split.tail[component], split.head[component]);
    if (parent !== NONE) merged.parent[node] = nodeOf[parent];
    nodeOf[component] = node;
  }
  const ofEdge = split.ofEdge;
  for (let edge = 0, end = ofEdge.length; edge < end; edge++)
    if (ofEdge[edge] !== NONE) ofEdge[edge] = nodeOf[ofEdge[edge]];
  merged.ofEdge = ofEdge;
  merged.blockCount = split.blockCount;
  release(scratch);
  return merged;
}
