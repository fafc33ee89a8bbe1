import { forceLink, forceManyBody, forceSimulation } from "d3-force";
import type { Adjacency } from "../../../graph/adjacency";
import { giveWay } from "./turns";

/** Forces soften below a distance of 1, so they work on a larger drawing. */
const SCALE = 30;
const GROWTH = 1.5;
/** In edge lengths. Repulsion from further away would crush the meshes again, at the rim. */
const REACH = 9;

/**
 * Stress gives a graph its overall shape, but crowds its meshes, since it wants all edges equally long.
 * Repulsion opens them, and lets the edges between them stretch.
 */
export async function spread(positions: Float64Array, graph: Adjacency, ticks: number): Promise<void> {
  const nodes = Array.from({ length: graph.vertexCount }, (_, v) => ({
    x: SCALE * positions[2 * v] * GROWTH,
    y: SCALE * positions[2 * v + 1] * GROWTH,
  }));
  const links = nodes.flatMap((_, source) =>
    [...graph.neighbours(source)].filter((target) => target > source).map((target) => ({ source, target })),
  );
  const simulation = forceSimulation(nodes)
    .stop()
    .force(
      "repulsion",
      forceManyBody()
        .theta(1.3)
        .distanceMax(REACH * SCALE),
    )
    .force(
      "edges",
      forceLink(links)
        .distance(SCALE / 3)
        .strength(1)
        .iterations(2),
    )
    .velocityDecay(0.25)
    .alphaDecay(1 - 0.05 ** (1 / ticks));
  for (let tick = 0; tick < ticks; tick++) {
    simulation.tick();
    await giveWay();
  }
  nodes.forEach(({ x, y }, v) => positions.set([x / SCALE, y / SCALE], 2 * v));
}
