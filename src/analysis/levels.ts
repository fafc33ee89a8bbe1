/** For k = 1 to 4, a key for each vertex that is equal exactly within a k-edge-connected component. */
import { NONE, numberInOrder } from "../backend/kernel";
import type { AnalysisData, Labels } from "../pipeline";

/** By preorder: 1 if the tree edge is a bridge. Those are the edges above a component's top that are on no cycle. */
export function findBridges({ parent, top, ringPreorder }: AnalysisData): Uint8Array {
  const isBridge = new Uint8Array(parent.length);
  for (let v = 0; v < parent.length; v++) if (top[v] === v && parent[v] !== NONE) isBridge[v] = 1;
  for (let slot = 0; slot < ringPreorder.length; slot++)
    if (ringPreorder[slot] !== NONE) isBridge[ringPreorder[slot]] = 0;
  return isBridge;
}

/** By preorder: the first vertex of its part of the forest, once the marked tree edges are taken out. */
export function findTops(parent: Int32Array, removed?: Uint8Array): Int32Array {
  const top = new Int32Array(parent.length);
  for (let v = 0; v < parent.length; v++) top[v] = parent[v] === NONE || removed?.[v] ? v : top[parent[v]];
  return top;
}

export function keysByVertex(preorder: Int32Array, top: Int32Array): Int32Array {
  const keys = new Int32Array(preorder.length);
  for (let vertex = 0; vertex < preorder.length; vertex++) keys[vertex] = top[preorder[vertex]];
  return keys;
}

export function labelsOf(keys: Int32Array, keyCount: number): Labels {
  const labels = keys.slice();
  const count = numberInOrder(labels, labels.length, keyCount);
  return { count, labels: new Uint32Array(labels.buffer) };
}
