/** Finds the cuts that a choice of links leaves too small. */
import type { Indexes } from "../analysis/indexes";
import { NONE } from "../backend/kernel";
import type { CoverHandle, NetworkHandle, Toolkit } from "./toolkit";

/**
 * Adds rows for the components and minimal cuts of the fixed edges of `planned`, which has the cover's nodes. A row
 * takes a look at each node of its side, so small sides go first, up to `maxNodes` in all. Returns that number.
 */
export function addRows(tools: Toolkit, cover: CoverHandle, planned: NetworkHandle, maxNodes: number): number {
  const { kernel, part, k } = tools;
  const { nodeCount, fixedEnds, fixedCount } = planned;
  const indexes = tools.analyze(tools.graphOf(nodeCount, fixedEnds, fixedCount));
  part.forgetSides(cover);
  part.addComponentRows(cover, k, tools.nesting(indexes, fixedEnds));

  const sides = indexes.sides();
  const byMagnitude: number[][][] = Array.from({ length: 32 }, () => []);
  forEachCut(indexes, k, (e, f, g) => {
    const [a, b, c] = [sides.placeOf(e), sides.placeOf(f), sides.placeOf(g)];
    const far = sides.farSize(a, b, c);
    const size = Math.min(far, sides.total(Math.max(a, b, c)) - far);
    if (size > 1) byMagnitude[31 - Math.clz32(size)].push([e, f, g]);
  });

  const nodes = kernel.ints(nodeCount);
  const view = kernel.view(nodes);
  let looked = 0;
  for (const cut of byMagnitude.flat()) {
    if (looked >= maxNodes) break;
    const side = sides.smallerSide(cut);
    view.set(side);
    part.addRow(cover, k, nodes, 0, side.length);
    looked += side.length;
  }
  return looked;
}

/** A linear number of the minimal cuts of fewer than k edges, which between them separate all that any such cut does. */
function forEachCut({ data, isBridge }: Indexes, k: number, visit: (e: number, f: number, g: number) => void): void {
  const { treeEdge, cycleStart, ringEdge, cutEdges } = data;
  isBridge().forEach((bridge, place) => bridge && visit(treeEdge[place], NONE, NONE));
  for (let cycle = 0; k > 2 && cycle + 1 < cycleStart.length; cycle++) {
    const [first, last] = [cycleStart[cycle], cycleStart[cycle + 1] - 1];
    for (let slot = first; slot < last; slot++) visit(ringEdge[slot], ringEdge[slot + 1], NONE);
    if (last > first + 1) visit(ringEdge[last], ringEdge[first], NONE);
  }
  for (let i = 0; k > 3 && i < cutEdges.length; i += 3) {
    if (cutEdges[i] !== NONE) visit(cutEdges[i], cutEdges[i + 1], cutEdges[i + 2]);
  }
}
