/** What the wrapper may call. Objects cross the boundary as handles, so their fields are reached through functions. */
import { int, Ints } from "platform";
import { Certificate } from "./shrink/certificate";
import { Core } from "./shrink/core";
import { CutList } from "./cuts/cut-list";
import { EdgeList } from "./base/edge-list";
import { identifyCuts } from "./forest/edge-ids";
import { Forest } from "./forest/forest";

export { allBelow, filled, ints, mark, release } from "platform";
export { identity, lookUp, numberInOrder } from "./base/arrays";
export { busiestVertex } from "./shrink/core";
export { orderCuts } from "./cuts/order";
export { listCuts } from "./cuts/search";
export { depthFirstForest } from "./forest/dfs";
export { identifyEdges } from "./forest/edge-ids";
export { appendEdges, contractEdges, numberEdges } from "./base/edge-list";
export { findMaxUp, findRoots, subtreeSizes } from "./forest/forest";
export { separateTrees } from "./forest/separate-trees";
export { findWeakEdges } from "./cuts/two-cuts";
export { labelSets, singletons, unionAll } from "./base/union-find";

export function forestSize(forest: Forest): int {
  return forest.size;
}

export function forestPlace(forest: Forest): Ints {
  return forest.place;
}

export function forestParent(forest: Forest): Ints {
  return forest.parent;
}

export function forestLeaps(forest: Forest): Ints {
  return forest.leaps;
}

export function forestMaxUp(forest: Forest): Ints {
  return forest.maxUp;
}

export function forestTreeId(forest: Forest): Ints {
  return forest.treeId;
}

export function forestBack(forest: Forest): Ints {
  return forest.back;
}

export function forestBackId(forest: Forest): Ints {
  return forest.backId;
}

export function forestBackCount(forest: Forest): int {
  return forest.backCount;
}

export function setForestBackCount(forest: Forest, count: int): void {
  forest.backCount = count;
}

export function cutCount(cuts: CutList): int {
  return cuts.count;
}

export function cutEdges(cuts: CutList): Ints {
  return cuts.edges;
}

export function identifyAllCuts(forest: Forest, cuts: CutList): void {
  identifyCuts(forest, cuts.edges, 0, cuts.count);
}

export function newEdgeList(capacity: int): EdgeList {
  return new EdgeList(capacity);
}

export function edgeListEnds(list: EdgeList): Ints {
  return list.ends;
}

export function edgeListIds(list: EdgeList): Ints {
  return list.ids;
}

export function edgeListCount(list: EdgeList): int {
  return list.count;
}

export function newCertificate(k: int, capacity: int): Certificate {
  return new Certificate(k, capacity);
}

export function siftEdges(certificate: Certificate, list: EdgeList): void {
  certificate.sift(list);
}

export function labelClasses(certificate: Certificate, labels: Ints): int {
  return certificate.labelClasses(labels);
}

export function newCore(k: int, hub: int, vertexCount: int, edgeCount: int): Core {
  return new Core(k, hub, vertexCount, edgeCount);
}

export function growCore(core: Core, ends: Ints, count: int, firstId: int): void {
  core.grow(ends, count, firstId);
}

export function coreEdgeCount(core: Core): int {
  return core.edgeCount;
}

export function labelWithCore(core: Core, labels: Ints): int {
  return core.label(labels);
}

export function contractCore(core: Core, list: EdgeList, count: int, firstId: int, labels: Ints): void {
  core.contract(list, count, firstId, labels);
}
