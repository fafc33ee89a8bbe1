/** A zone is a vertex at which a route may start or end, but through which none may pass. */
import { Adjacency } from "../graph/adjacency";
import type { Graph } from "../types";
import { NOTHING } from "./trial";
import type { Attempt, Demand } from "./types";

/**
 * What to take out of the graph, in turn. A demand that holds each time needs no route through a zone.
 *
 * Without a tolerance, the roads must hold without the zones, and the zones without the links between two of them.
 * Each zone then keeps a link to a road that is itself safe. Losses that are tolerated would add up over those two
 * questions, so with a tolerance there is only one, in which each zone keeps a single link to a road.
 */
export function withoutThroughRoutes(graph: Graph, zones: number[], { tolerance }: Demand): Attempt[] {
  if (zones.length === 0) return [NOTHING];
  const [adjacency, isZone] = [new Adjacency(graph), new Set(zones)];
  const joinsZones = (edge: number): boolean =>
    isZone.has(graph.edges[2 * edge]) && isZone.has(graph.edges[2 * edge + 1]);
  const links = zones.map((zone) => [...adjacency.edgesAt(zone)]);
  const betweenZones = links.flat().filter(joinsZones);
  if (tolerance) {
    const spare = links.flatMap((ofZone) => ofZone.filter((edge) => !joinsZones(edge)).slice(1));
    return [{ edges: [...betweenZones, ...spare], vertices: [] }];
  }
  const roadsAlone = { edges: [], vertices: zones };
  return betweenZones.length > 0 ? [roadsAlone, { edges: betweenZones, vertices: [] }] : [roadsAlone];
}
