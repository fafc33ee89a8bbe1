// Pivot MDS, in linear time: the distances to a few pivots place each vertex in as many dimensions, and the two
// directions in which the vertices differ most become x and y. Brandes and Pich, "Eigensolver methods for progressive
// multidimensional scaling of large data". It finds the overall shape, and `relax` then sorts out each vicinity.
import type { Adjacency } from "../../../graph/adjacency";
import { choosePivots, seededRandom, type Pivot } from "./pivots";
import { giveWay } from "./turns";

const PIVOTS = 12;
/** This many vertices tell the two directions as well as all do. */
const SAMPLE = 5000;
const POWER_STEPS = 40;
/** How many of the other neighbours of each neighbour a vertex keeps away from. */
const SIBLINGS = 2;
/** A vertex with more edges than this is held in place by them. */
const MAX_LOOSE_DEGREE = 4;
const BATCH = 20_000;

/** x and y of each vertex of a connected graph, with edges about one unit long. */
export async function scaledLayout(graph: Adjacency, relaxations: number): Promise<Float64Array> {
  const pivots = await choosePivots(graph, PIVOTS);
  const positions = new Float64Array(2 * graph.vertexCount);
  mainDirections(sampleRows(pivots)).forEach((direction, axis) => {
    pivots.forEach(({ distance }, i) => addSquares(positions, axis, distance, direction[i]));
  });
  matchDistances(positions, pivots);
  // Where all is within a few steps of all, there are no vicinities to sort out.
  const rounds = Math.min(relaxations, Math.ceil(pivots[0].distance[pivots[1].vertex] / 3));
  for (let round = 0; round < rounds; round++) {
    for (let first = 0; first < graph.vertexCount; first += BATCH) {
      await giveWay();
      relax(positions, graph, first, Math.min(graph.vertexCount, first + BATCH));
    }
  }
  return positions;
}

const dot = (a: number[], b: number[]): number => a.reduce((sum, value, i) => sum + value * b[i], 0);

function centred(values: number[]): number[] {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return values.map((value) => value - mean);
}

/** For each pivot, its squared distances to a sample of the vertices, less their mean. */
function sampleRows(pivots: Pivot[]): number[][] {
  const vertexCount = pivots[0].distance.length;
  const length = Math.min(SAMPLE, vertexCount);
  const sample = Array.from({ length }, (_, i) => Math.floor((i * vertexCount) / length));
  return pivots.map(({ distance }) => centred(sample.map((vertex) => distance[vertex] ** 2)));
}

/** The weight of each pivot in x and in y: the two leading eigenvectors, by power iteration. */
function mainDirections(rows: number[][]): number[][] {
  const products = rows.map((a) => rows.map((b) => dot(a, b)));
  const random = seededRandom();
  let first = rows.map(() => 0);
  return [0, 1].map(() => {
    let direction = centred(rows.map(random));
    let eigenvalue = 1;
    for (let step = 0; step < POWER_STEPS; step++) {
      const image = centred(products.map((row) => dot(row, direction)));
      const overlap = dot(image, first);
      const rest = image.map((value, i) => value - overlap * first[i]);
      eigenvalue = Math.hypot(...rest) || 1;
      direction = rest.map((value) => value / eigenvalue);
    }
    first = direction;
    // The eigenvalue grows with the fourth power of the graph's extent that way, the projection with the second.
    return direction.map((value) => value / Math.max(eigenvalue, 1) ** 0.25);
  });
}

function addSquares(positions: Float64Array, axis: number, distance: Int32Array, weight: number): void {
  for (let vertex = 0; vertex < distance.length; vertex++) {
    positions[2 * vertex + axis] += weight * distance[vertex] * distance[vertex];
  }
}

/** Scales the drawing to the graph's distances, and shakes apart the vertices that no pivot tells apart. */
function matchDistances(positions: Float64Array, pivots: Pivot[]): void {
  let [drawn, wanted] = [0, 0];
  for (const { vertex: u, distance } of pivots) {
    for (const { vertex: v } of pivots) {
      drawn += Math.hypot(positions[2 * u] - positions[2 * v], positions[2 * u + 1] - positions[2 * v + 1]);
      wanted += distance[v];
    }
  }
  const scale = wanted / (drawn || 1);
  const random = seededRandom();
  for (let i = 0; i < positions.length; i++) positions[i] = scale * positions[i] + random() / 2;
}

/** Moves each vertex to where it best lies one unit from its neighbours and two from theirs. */
function relax(positions: Float64Array, { start, far }: Adjacency, first: number, end: number): void {
  for (let vertex = first; vertex < end; vertex++) {
    const siblings = start[vertex + 1] - start[vertex] > MAX_LOOSE_DEGREE ? 0 : SIBLINGS;
    const x = positions[2 * vertex];
    const y = positions[2 * vertex + 1];
    let moveX = 0;
    let moveY = 0;
    let weights = 0;
    for (let slot = start[vertex]; slot < start[vertex + 1]; slot++) {
      const neighbour = far[slot];
      const degree = start[neighbour + 1] - start[neighbour];
      for (let i = 0; i <= Math.min(siblings, degree); i++) {
        const other = i === 0 ? neighbour : far[start[neighbour] + ((vertex + i) % degree)];
        if (other === vertex) continue;
        const dx = positions[2 * other] - x;
        const dy = positions[2 * other + 1] - y;
        const weight = i === 0 ? 1 : 0.25;
        const pull = weight * (1 - (i === 0 ? 1 : 2) / (Math.sqrt(dx * dx + dy * dy) || 1));
        moveX += pull * dx;
        moveY += pull * dy;
        weights += weight;
      }
    }
    positions[2 * vertex] += moveX / weights;
    positions[2 * vertex + 1] += moveY / weights;
  }
}
