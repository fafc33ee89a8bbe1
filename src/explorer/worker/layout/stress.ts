// Stress layout: distances on the page follow distances in the graph, so grids look like grids and rings like rings.
// Zheng, Pawar and Goodman, "Graph drawing by stochastic gradient descent", in its sparse form: a few pivots
// stand in for the far vertices round them.
import type { Adjacency } from "../../../graph/adjacency";
import { choosePivots, seededRandom, type Pivot } from "./pivots";
import { giveWay } from "./turns";

const ROUNDS = 30;
const LAST_STEP = 0.05;
const SIBLINGS = 3;

/** Wishes that `moved` lie at some distance from `anchor`. */
class Terms {
  count = 0;
  readonly moved: Uint32Array;
  readonly anchor: Uint32Array;
  readonly distance: Float32Array;
  readonly weight: Float32Array;

  constructor(
    capacity: number,
    private readonly random: () => number,
  ) {
    this.moved = new Uint32Array(capacity);
    this.anchor = new Uint32Array(capacity);
    this.distance = new Float32Array(capacity);
    this.weight = new Float32Array(capacity);
  }

  /** Inserts at a random slot, because the descent needs its terms shuffled. */
  add(moved: number, anchor: number, distance: number, standsFor = 1): void {
    const last = this.count++;
    const slot = Math.floor(this.random() * this.count);
    this.moved[last] = this.moved[slot];
    this.anchor[last] = this.anchor[slot];
    this.distance[last] = this.distance[slot];
    this.weight[last] = this.weight[slot];
    this.moved[slot] = moved;
    this.anchor[slot] = anchor;
    this.distance[slot] = distance;
    this.weight[slot] = standsFor / distance ** 2;
  }
}

/** x and y of each vertex of a connected graph, with edges about one unit long. */
export async function stressLayout(graph: Adjacency, maxPivots: number): Promise<Float64Array> {
  const random = seededRandom();
  const pivots = await choosePivots(graph, maxPivots);
  const terms = new Terms(pivots.length * graph.vertexCount + (1 + 2 * SIBLINGS) * graph.far.length, random);
  addPivotTerms(terms, pivots);
  if (pivots.length < graph.vertexCount) addLocalTerms(terms, graph);

  const positions = Float64Array.from({ length: 2 * graph.vertexCount }, random);
  const firstStep = pivots[0].distance.reduce((a, b) => Math.max(a, b), 1) ** 2;
  for (let round = 0; round < ROUNDS; round++) {
    descend(positions, terms, firstStep * (LAST_STEP / firstStep) ** (round / (ROUNDS - 1)));
    await giveWay();
  }
  return positions;
}

function descend(positions: Float64Array, { count, moved, anchor, distance, weight }: Terms, step: number): void {
  for (let term = 0; term < count; term++) {
    const a = 2 * moved[term];
    const b = 2 * anchor[term];
    const dx = positions[a] - positions[b];
    const dy = positions[a + 1] - positions[b + 1];
    const length = Math.sqrt(dx * dx + dy * dy) || 1;
    const pull = (Math.min(1, weight[term] * step) * (length - distance[term])) / (2 * length);
    positions[a] -= pull * dx;
    positions[a + 1] -= pull * dy;
  }
}

/** For each pivot, how many of the vertices nearest to it lie at each distance from it. */
function regionsOf(pivots: Pivot[]): number[][] {
  const regions: number[][] = pivots.map(() => []);
  for (let vertex = 0; vertex < pivots[0].distance.length; vertex++) {
    let nearest = 0;
    for (let i = 1; i < pivots.length; i++) {
      if (pivots[i].distance[vertex] < pivots[nearest].distance[vertex]) nearest = i;
    }
    const distance = pivots[nearest].distance[vertex];
    regions[nearest][distance] = (regions[nearest][distance] ?? 0) + 1;
  }
  return regions;
}

/** Seen from distance d, a pivot stands for the vertices of its region that are within d / 2 of it. */
function addPivotTerms(terms: Terms, pivots: Pivot[]): void {
  regionsOf(pivots).forEach((region, i) => {
    let total = 0;
    const within = Array.from(region, (count = 0) => (total += count));
    pivots[i].distance.forEach((distance, vertex) => {
      if (distance > 0) terms.add(vertex, pivots[i].vertex, distance, within[distance >> 1] ?? total);
    });
  });
}

/** Edges pull their ends together. Neighbours of one vertex keep apart, since no pivot tells them from each other. */
function addLocalTerms(terms: Terms, graph: Adjacency): void {
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    graph.neighbours(vertex).forEach((neighbour, i, all) => {
      terms.add(vertex, neighbour, 1);
      for (const sibling of all.subarray(i + 1, i + 1 + SIBLINGS)) {
        terms.add(neighbour, sibling, 2);
        terms.add(sibling, neighbour, 2);
      }
    });
  }
}
