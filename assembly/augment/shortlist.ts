/** Of many links, few can be in a good plan. The search keeps to a shortlist, and the bound answers for the rest. */
import { filled, float, Floats, floats, int, Ints, ints, larger, mark, release, smaller, toFloat } from "platform";
import { NONE } from "../base/arrays";
import { radixSort } from "../base/radix-sort";
import { Cover } from "./cover";
import { Network } from "./network";
import { EPSILON } from "./prices";
import { transpose } from "./transpose";

/** The top 16 bits of a cost are its exponent and five bits more, so this much less is half the cost. */
const HALVING: int = 32;

/** Lists each node's cheapest links: one, or `spare` more than it lacks. A link that serves both ends counts half. */
export function listCheapest(network: Network, k: int, spare: int, costWords: Ints, isListed: Ints): void {
  const scratch = mark();
  const ends = network.linkEnds;
  const quota = ints(network.nodeCount);
  for (let node = 0; node < network.nodeCount; node++) quota[node] = network.groupOf[node] === NONE ? 0 : k;
  for (let i = 0; i < 2 * network.fixedCount; i++) quota[network.fixedEnds[i]]--;
  const pairs = ints(2 * network.linkCount);
  for (let link = 0; link < network.linkCount; link++) {
    const servesBoth = quota[ends[2 * link]] > 0 && quota[ends[2 * link + 1]] > 0;
    pairs[2 * link] = larger(0, (costWords[2 * network.ids[link] + 1] >> 15) - (servesBoth ? HALVING : 0));
    pairs[2 * link + 1] = link;
  }
  radixSort(pairs, network.linkCount, 16);
  for (let node = 0; node < network.nodeCount; node++) quota[node] = quota[node] > 0 ? quota[node] + spare : spare >> 1;
  for (let i = 1; i < pairs.length; i += 2) {
    const link = pairs[i];
    if (larger(quota[ends[2 * link]]--, quota[ends[2 * link + 1]]--) > 0) isListed[network.ids[link]] = 1;
  }
  release(scratch);
}

/**
 * Lowers prices until no link outside the cover has a negative reduced cost, so that the cover's bound holds for all
 * links. Those that lower a price are marked in `isWanted`.
 */
export function capPrices(cover: Cover, network: Network, costs: Floats, isListed: Ints, isWanted: Ints): void {
  const scratch = mark();
  const start = filled(network.nodeCount + 1, 0);
  const rows = ints(cover.sideStart[cover.rowCount]);
  transpose(cover.sideStart, cover.sideNodes, cover.rowCount, start, rows);
  // Against rounding, sums of prices count for a little more than they are.
  const margin = 1 + 4 * EPSILON * toFloat(cover.rowCount + 1);
  const price = cover.price;
  const total = floats(network.nodeCount);
  for (let node = 0; node < network.nodeCount; node++) {
    total[node] = 0;
    for (let i = start[node]; i < start[node + 1]; i++) total[node] += margin * price[rows[i]];
  }
  const crossed = ints(cover.rowCount);
  for (let link = 0; link < network.linkCount; link++) {
    const a = network.linkEnds[2 * link];
    const b = network.linkEnds[2 * link + 1];
    const cost = costs[network.ids[link]];
    if (cost >= total[a] + total[b] || isListed[network.ids[link]]) continue;
    const count = rowsBetween(start, rows, a, b, crossed);
    let sum: float = 0;
    for (let i = 0; i < count; i++) sum += margin * price[crossed[i]];
    if (sum <= cost) continue;
    for (let i = 0; i < count; i++) price[crossed[i]] *= cost / sum;
    isWanted[network.ids[link]] = 1;
  }
  release(scratch);
}

/** Lists the rows whose side holds just one of two nodes, and returns their number. Each node's rows are ascending. */
function rowsBetween(start: Ints, rows: Ints, a: int, b: int, crossed: Ints): int {
  let count = 0;
  for (let i = start[a], j = start[b]; i < start[a + 1] || j < start[b + 1];) {
    const ofA = i < start[a + 1] ? rows[i] : crossed.length;
    const ofB = j < start[b + 1] ? rows[j] : crossed.length;
    if (ofA !== ofB) crossed[count++] = smaller(ofA, ofB);
    if (ofA <= ofB) i++;
    if (ofB <= ofA) j++;
  }
  return count;
}
