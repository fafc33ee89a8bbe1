/**
 * The sets of up to three edges that take the most from the centres. Such a set holds one 3-cut, or a 2-cut and a
 * bridge, or up to three bridges, or lies on one cycle, where it takes no more than the cycle's outermost pair.
 */
import { NONE } from "../backend/kernel";
import type { WeighedCuts, Outage } from "./weighed-cuts";
import { type CentredOutage, heaviestSpots, spotAt, type SpotList } from "./spots";

/** The worst set of each kind. Each is empty where the graph has no such cut. */
export interface Contenders {
  /** With up to one, two and three bridges. */
  bridges: Outage[];
  pair: Outage;
  pairAndBridge: Outage;
  triple: Outage;
}

const NOTHING: Outage = { edges: [], weight: 0 };

export function findContenders({ sides }: WeighedCuts, [bridges, pairs, triples]: SpotList[]): Contenders {
  /** Bridges and pairs that lose different vertices. */
  const together = (cuts: CentredOutage[]): Outage => {
    for (const { edges, centre } of cuts) {
      const [e, f = NONE] = edges.map((edge) => sides.preorderOf(edge));
      sides.addSide(!sides.isFar(centre, e, f, NONE), e, f, NONE);
    }
    return { edges: cuts.flatMap(({ edges }) => edges), weight: sides.sums.take() };
  };

  // A bridge adds nothing to the pair that it is behind, but no bridge is behind two of them.
  const worstPairs = heaviestSpots(pairs, 2);
  const withBridge = worstPairs.map((pair) => {
    const [e, f] = pair.edges.map((edge) => sides.preorderOf(edge));
    const isCentreFar = sides.isFar(pair.centre, e, f, NONE);
    const tree = sides.root[Math.max(e, f)];
    let best = NONE;
    for (let spot = 0; spot < bridges.weights.length; spot++) {
      if (best !== NONE && bridges.weights[spot] <= bridges.weights[best]) continue;
      const preorder = bridges.families[spot];
      if (sides.root[preorder] !== tree || sides.isFar(preorder, e, f, NONE) === isCentreFar) best = spot;
    }
    return best === NONE ? pair : together([pair, spotAt(bridges, best)]);
  });

  const worstBridges = heaviestSpots(bridges, 3);
  return {
    bridges: [1, 2, 3].map((count) => together(worstBridges.slice(0, count))),
    pair: worstPairs[0] ?? NOTHING,
    pairAndBridge: withBridge.sort((a, b) => b.weight - a.weight)[0] ?? NOTHING,
    triple: heaviestSpots(triples, 1)[0] ?? NOTHING,
  };
}

/** Those of up to `size` edges, the smaller sets first. */
export function contendersOf({ bridges, pair, pairAndBridge, triple }: Contenders, size: number): Outage[] {
  return [[bridges[0]], [pair, bridges[1]], [triple, pairAndBridge, bridges[2]]].slice(0, size).flat();
}
