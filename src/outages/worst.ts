/**
 * The sets of up to three edges that take the most from the centres. Such a set holds one 3-cut, or a 2-cut and a
 * bridge, or up to three bridges, or lies on one cycle, where it takes no more than the cycle's outermost pair.
 */
import { NONE } from "../backend/kernel";
import type { Centres } from "./centres";
import type { Network, Outage } from "./network";
import { greatest } from "./ranking";
import type { SpotList } from "./spots";

/** The worst set of each kind. Each is empty where the graph has no such cut. */
export interface Contenders {
  /** With up to one, two and three bridges. */
  bridges: Outage[];
  pair: Outage;
  pairAndBridge: Outage;
  triple: Outage;
}

const NOTHING: Outage = { edges: [], weight: 0 };

export function heaviestSpots(spots: SpotList, limit: number): Outage[] {
  return greatest(spots.weights.subarray(0, spots.count), limit).map((spot) => spots.at(spot));
}

export function findContenders(
  { sides }: Network,
  centres: Centres,
  [bridges, pairs, triples]: SpotList[],
): Contenders {
  const centreOf = (e: number, f: number): number => centres.top[sides.root[Math.max(e, f)]];
  /** Bridges and pairs that lose different vertices. */
  const together = (cuts: Outage[]): Outage => {
    for (const { edges } of cuts) {
      const [e, f = NONE] = edges.map((edge) => sides.placeOf(edge));
      sides.addSide(!sides.isFar(centreOf(e, f), e, f, NONE), e, f, NONE);
    }
    return { edges: cuts.flatMap(({ edges }) => edges), weight: sides.scales.take() };
  };

  // A bridge adds nothing to the pair that it is behind, but no bridge is behind two of them.
  const worstPairs = heaviestSpots(pairs, 2);
  const withBridge = worstPairs.map((pair) => {
    const [e, f] = pair.edges.map((edge) => sides.placeOf(edge));
    const isCentreFar = sides.isFar(centreOf(e, f), e, f, NONE);
    const tree = sides.root[Math.max(e, f)];
    let best = NONE;
    for (let spot = 0; spot < bridges.count; spot++) {
      if (best !== NONE && bridges.weights[spot] <= bridges.weights[best]) continue;
      const place = bridges.families[spot];
      if (sides.root[place] !== tree || sides.isFar(place, e, f, NONE) === isCentreFar) best = spot;
    }
    return best === NONE ? pair : together([pair, bridges.at(best)]);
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
