/** Without a supply: tries sets of bridges and edges of cycles, all of them where they are few. */
import { NONE } from "../backend/kernel";
import type { WeighedCuts, Outage } from "./weighed-cuts";

/** By the size of the sets, how many edges are few enough for about 100,000 sets. */
const FEW_EDGES = [0, 0, 450, 85];
/** Where there are more, a first round takes edges that are about this share of the weight apart. */
const GRID = 1 / 12;

/** What up to three edges lose, unless they are a 3-cut. */
export function lossOf({ sides, bridgeTop }: WeighedCuts, edges: number[]): number {
  // The tree edges that break, and those of them whose subtree a cycle ties to what is above another.
  const broken: number[] = [];
  let [highest, tied] = [NONE, NONE];
  for (const edge of edges) {
    const preorder = sides.preorderOf(edge);
    const cycle = sides.cycleOf(edge);
    const inSeries = cycle === NONE ? [] : edges.filter((other) => sides.cycleOf(other) === cycle);
    if (preorder === NONE || !(bridgeTop[preorder] === preorder || inSeries.length > 1)) continue;
    broken.push(preorder);
    const preorders = inSeries.map((other) => sides.preorderOf(other));
    if (cycle !== NONE && !preorders.includes(NONE)) [highest, tied] = [Math.min(...preorders), Math.max(...preorders)];
  }

  const topAbove = (preorder: number): number =>
    broken.reduce(
      (top, other) => (other !== preorder && other > top && sides.holds(other, preorder) ? other : top),
      sides.root[preorder],
    );
  const pieceOf = (top: number): number => (top === tied ? topAbove(highest) : top);
  const addPiece = (piece: number): void => {
    if (sides.root[piece] === piece) sides.addSubtree(piece);
    for (const preorder of broken) {
      if (pieceOf(preorder) === piece) sides.addSubtree(preorder);
      if (pieceOf(topAbove(preorder)) === piece) sides.addSubtree(preorder, -1);
    }
  };
  const weigh = (piece: number): number => {
    addPiece(piece);
    return sides.sums.take();
  };

  // Each broken edge adds one piece to its tree, and of the two that then compete, the lighter is lost.
  const kept = new Map<number, number>();
  const lost = broken
    .filter((preorder) => preorder !== tied)
    .map((piece) => {
      const tree = sides.root[piece];
      const rival = kept.get(tree) ?? tree;
      if (weigh(piece) <= weigh(rival)) return piece;
      kept.set(tree, piece);
      return rival;
    });
  lost.forEach(addPiece);
  return sides.sums.take();
}

/** The worst set that it finds of up to `size` edges. If it cannot try all, it keeps to bridges and `longCycles`. */
export function searchSets(
  cuts: WeighedCuts,
  size: number,
  longCycles: number[],
): { found: Outage; hasTriedAll: boolean } {
  const { treeEdge, cycleStart, ringEdge } = cuts.indexes.data;
  const isBridge = cuts.indexes.isBridge();
  const bridges = treeEdge.filter((_, preorder) => isBridge[preorder] === 1);
  // Two edges of a cycle are a minimal cut, and the worst of those is known.
  const onCycles = size === 2 ? [] : ringEdge;
  if (bridges.length + onCycles.length <= FEW_EDGES[size]) {
    return { found: worstAmong(cuts, [...bridges, ...onCycles], size), hasTriedAll: true };
  }

  const rings =
    size === 2 ? [] : longCycles.map((cycle) => ringEdge.subarray(cycleStart[cycle], cycleStart[cycle + 1]));
  const lists = [bridges, ...rings];
  let found = worstAmong(
    cuts,
    lists.flatMap((list) => spreadOut(cuts, list)),
    size,
  );
  // Then it closes in, with ever nearer neighbours of the best edges so far.
  const positions = new Map<number, [Int32Array, number]>();
  for (const edge of found.edges) {
    for (const list of lists) if (list.includes(edge)) positions.set(edge, [list, list.indexOf(edge)]);
  }
  for (let step = Math.max(...lists.map(({ length }) => length)) >> 3; step >= 1; step >>= 1) {
    const near = found.edges.flatMap((edge) => {
      const [list, position] = positions.get(edge)!;
      const around = [0, -1, 1, -2, 2]
        .map((steps) => position + steps * step)
        .filter((at) => at >= 0 && at < list.length);
      for (const at of around) positions.set(list[at], [list, at]);
      return around.map((at) => list[at]);
    });
    found = worstAmong(cuts, [...new Set(near)], size);
  }
  return { found, hasTriedAll: false };
}

/** Of the edges whose subtrees begin and end at about the same weight, the one with the heaviest. */
function spreadOut({ sides }: WeighedCuts, edges: Int32Array): number[] {
  const { sums, end } = sides;
  const cell = GRID * sums.weigh(0, end.length);
  const chosen = new Map<number, Outage>();
  for (const edge of edges) {
    const preorder = sides.preorderOf(edge);
    const weight = sides.below(preorder);
    const start = preorder === NONE ? -cell : sums.weigh(0, preorder);
    const key = Math.floor(start / cell) * (2 / GRID) + Math.floor((start + weight) / cell);
    if (weight > (chosen.get(key)?.weight ?? -1)) chosen.set(key, { edges: [edge], weight });
  }
  return [...chosen.values()].flatMap((outage) => outage.edges);
}

function worstAmong(cuts: WeighedCuts, edges: number[], size: number): Outage {
  const cycleOf = edges.map((edge) => cuts.sides.cycleOf(edge));
  let worst: Outage = { edges: [], weight: 0 };
  const extend = (chosen: number[], from: number): void => {
    // An edge that is alone on its cycle cuts nothing.
    const isAlone = (i: number): boolean =>
      cycleOf[i] !== NONE && !chosen.some((j) => j !== i && cycleOf[j] === cycleOf[i]);
    const aloneCount = chosen.filter(isAlone).length;
    if (aloneCount > size - chosen.length) return;
    if (aloneCount === 0) {
      const set = chosen.map((i) => edges[i]);
      const weight = lossOf(cuts, set);
      if ((weight - worst.weight || worst.edges.length - set.length) > 0) worst = { edges: set, weight };
    }
    if (chosen.length < size) for (let next = from; next < edges.length; next++) extend([...chosen, next], next + 1);
  };
  extend([], 0);
  return worst;
}
