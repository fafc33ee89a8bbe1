/** Counts and lists the minimal cuts of the input graph. An edge of a cycle in a 3-cut stands for any edge of it. */
import { NONE } from "../backend/kernel";
import { firstWhere } from "../graph/buckets";
import type { Indexes } from "./indexes";

export function countPairs(cycleLength: number): bigint {
  return (BigInt(cycleLength) * BigInt(cycleLength - 1)) / 2n;
}

/** A sum of products that stays in floating point while that is exact, because bigints are slow. */
class ExactSum {
  private small = 0;
  private large = 0n;

  addProduct(a: number, b: number, c: number): void {
    const sum = this.small + a * b * c;
    if (sum <= Number.MAX_SAFE_INTEGER) this.small = sum;
    else this.large += BigInt(a) * BigInt(b) * BigInt(c);
  }

  get total(): bigint {
    return this.large + BigInt(this.small);
  }
}

export function countCuts(indexes: Indexes, size: number): bigint {
  const { bridgeCount, cycleStart, nodeParent, cutEdges } = indexes.data;
  if (size === 1) return BigInt(bridgeCount);
  const sum = new ExactSum();
  if (size === 2) {
    for (let cycle = 1; cycle < cycleStart.length; cycle++) {
      const length = cycleStart[cycle] - cycleStart[cycle - 1];
      sum.addProduct(length, length - 1, 1);
    }
    return sum.total / 2n;
  }
  const cycles = indexes.cycles();
  const firstCut = firstWhere(0, nodeParent.length, (node) => nodeParent[node] !== NONE);
  for (let at = 3 * firstCut; at < cutEdges.length; at += 3) {
    sum.addProduct(
      cycles.choiceCount(cutEdges[at]),
      cycles.choiceCount(cutEdges[at + 1]),
      cycles.choiceCount(cutEdges[at + 2]),
    );
  }
  return sum.total;
}

export function* listCuts(indexes: Indexes, size: number): Generator<number[]> {
  const { treeEdge, cycleStart, ringEdge, nodeParent, cutEdges } = indexes.data;
  if (size === 1) {
    const isBridge = indexes.isBridge();
    for (let v = 0; v < isBridge.length; v++) if (isBridge[v]) yield [treeEdge[v]];
  } else if (size === 2) {
    for (let cycle = 1; cycle < cycleStart.length; cycle++) {
      for (let i = cycleStart[cycle - 1]; i < cycleStart[cycle]; i++) {
        for (let j = i + 1; j < cycleStart[cycle]; j++) yield [ringEdge[i], ringEdge[j]];
      }
    }
  } else {
    const cycles = indexes.cycles();
    for (let node = 0; node < nodeParent.length; node++) {
      if (nodeParent[node] === NONE) continue;
      const e = cutEdges[3 * node];
      const f = cutEdges[3 * node + 1];
      const g = cutEdges[3 * node + 2];
      for (let i = cycles.choiceCount(e) - 1; i >= 0; i--) {
        for (let j = cycles.choiceCount(f) - 1; j >= 0; j--) {
          for (let k = cycles.choiceCount(g) - 1; k >= 0; k--) {
            yield [cycles.choice(e, i), cycles.choice(f, j), cycles.choice(g, k)];
          }
        }
      }
    }
  }
}
