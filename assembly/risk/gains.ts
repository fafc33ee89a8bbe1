/**
 * An upper bound on what each new link would take off the expected loss, in O(log n) a link.
 *
 * A link u–v changes only the cuts that separate u from v, so it gains at most their risk. That is the risk of the
 * cuts that lose u, plus that of those that lose v, less twice that of those that lose both. The last is exact for
 * bridges and 2-cuts. For 3-cuts that pass along a cycle that holds u or v it may be too low, which keeps the bound.
 */
import { float, Floats, floats, int, Ints, ints, larger, smaller } from "platform";
import { NONE } from "../base/arrays";
import { weighSide } from "../outages/cuts";
import { DOWN, UP } from "../outages/families";
import { Ancestors } from "./ancestors";
import { CutSums, pairOf, RISK, sumOverArc } from "./cut-sums";
import { Exposure, findExposure } from "./exposure";

/**
 * Where a vertex joins a component above it: at one node of its cut tree, or by a cycle at two. `shares` has, for each
 * end of the cycle, the share of the cycle's failures that leave the vertex joined to that end.
 */
class PathAttachment {
  nodes: Ints = ints(2);
  shares: Floats = floats(2);
  /** The slot of the cycle's edge above the vertex, or NONE. */
  slot: int = NONE;
}

class SharedRisk {
  sums: CutSums;
  ends: Ints;
  exposure: Exposure;
  components: Ancestors;
  nodes: Ancestors;
  first: PathAttachment = new PathAttachment();
  second: PathAttachment = new PathAttachment();

  constructor(sums: CutSums, ends: Ints, exposure: Exposure) {
    this.sums = sums;
    this.ends = ends;
    this.exposure = exposure;
    this.components = new Ancestors(exposure.hangsFrom);
    this.nodes = new Ancestors(sums.cuts.nodeParent);
    for (let v = 0; v < sums.supplied; v++) if (sums.cuts.top[v] === v) this.components.add(v);
    for (let node = 0; node < sums.cuts.nodeParent.length; node++) this.nodes.add(node);
  }

  /** The risk of the cuts that lose both of two vertices of one tree, which are given by preorder. */
  of(u: int, v: int): float {
    const cuts = this.sums.cuts;
    const first = this.first;
    const second = this.second;
    const whole = this.exposure.whole[this.components.meet(cuts.top[u], cuts.top[v])];
    this.attach(first, u, this.components.towardsFirst);
    this.attach(second, v, this.components.towardsSecond);

    const upper = smaller(first.slot, second.slot);
    const lower = larger(first.slot, second.slot) + 1;
    if (upper !== NONE && cuts.cycleOfSlot[upper] === cuts.cycleOfSlot[lower]) {
      const weight = weighSide(cuts.forest, 1, cuts.ringPreorder[upper], cuts.ringPreorder[lower], NONE);
      return whole + this.ofNodes(first.nodes[0], first.nodes[1]) + sumOverArc(this.sums, upper, lower, weight, RISK);
    }
    let risk = whole;
    for (let i = 0; i < 4; i++) {
      const share = first.shares[i >> 1] * second.shares[i & 1];
      if (share > 0) risk += share * this.ofNodes(first.nodes[i >> 1], second.nodes[i & 1]);
    }
    return risk;
  }

  /** The risk of a component's own cuts that lose both of two nodes. */
  private ofNodes(a: int, b: int): float {
    const exposure = this.exposure;
    return exposure.asLower[this.nodes.meet(a, b)] + Math.min(exposure.asUpper[a], exposure.asUpper[b]);
  }

  /** `branch` is the component on the way down to v, or NONE if v is in the common component itself. */
  private attach(attachment: PathAttachment, v: int, branch: int): void {
    const cuts = this.sums.cuts;
    const nodeAt = this.sums.families.nodeAt;
    const slot = branch === NONE ? NONE : larger(~cuts.marks[cuts.treeEdge[branch]], NONE);
    attachment.slot = slot;
    if (slot === NONE) {
      attachment.nodes[0] = nodeAt[branch === NONE ? v : cuts.parent[branch]];
      attachment.shares[0] = 1;
      attachment.shares[1] = 0;
      return;
    }
    const cycle = cuts.cycleOfSlot[slot];
    attachment.nodes[0] = nodeAt[cuts.parent[cuts.ringPreorder[cuts.cycleStart[cycle]]]];
    attachment.nodes[1] = nodeAt[this.endOfCycle(cuts.cycleStart[cycle + 1] - 1)];
    const above = this.sums.ofArm[pairOf(slot, UP)];
    const beyond = this.sums.ofArm[pairOf(slot + 1, DOWN)];
    attachment.shares[0] = beyond > 0 ? beyond / (above + beyond) : 0;
    attachment.shares[1] = 1 - attachment.shares[0];
  }

  /**
   * Where a cycle's last edge returns to the component above: at the foot of a tree edge, or the head of a back edge.
   */
  private endOfCycle(last: int): int {
    const cuts = this.sums.cuts;
    if (cuts.ringPreorder[last] !== NONE) return cuts.ringPreorder[last];
    const edge = cuts.ringEdge[last];
    return smaller(cuts.preorder[this.ends[2 * edge]], cuts.preorder[this.ends[2 * edge + 1]]);
  }
}

/** `ends` has the graph's edges. A candidate to an unsupplied vertex, or between two connected components, gets 0. */
export function boundGains(sums: CutSums, ends: Ints, candidates: Ints): Floats {
  const cuts = sums.cuts;
  const exposure = findExposure(sums, RISK);
  const shared = new SharedRisk(sums, ends, exposure);
  const bounds = floats(candidates.length >> 1);
  for (let candidate = 0; candidate < bounds.length; candidate++) {
    const u = cuts.preorder[candidates[2 * candidate]];
    const v = cuts.preorder[candidates[2 * candidate + 1]];
    const counts = u !== v && u < sums.supplied && cuts.forest.root[u] === cuts.forest.root[v];
    bounds[candidate] = counts ? Math.max(exposure.total[u] + exposure.total[v] - 2 * shared.of(u, v), 0) : 0;
  }
  return bounds;
}
