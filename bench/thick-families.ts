/** Seeded families whose cuts have more than three edges, each hard for local flows in its own way. */
import { type Dice, dice, type GeneratedGraph } from "./families";

const CLIQUE = 10;

type Join = (u: number, v: number) => void;

/** Draws a graph of about `size` vertices, and returns how many it has. */
type Family = (join: Join, size: number, roll: Dice) => number;

/** A lattice of triangles that keeps nine edges in ten. Searches spread in two dimensions. */
const mesh: Family = (join, size, roll) => {
  const width = Math.round(Math.sqrt(size));
  const steps = [
    [0, 1],
    [1, 0],
    [1, 1],
  ];
  for (let row = 0; row < width; row++) {
    for (let column = 0; column < width; column++) {
      for (const [down, across] of steps) {
        const isInside = row + down < width && column + across < width;
        if (isInside && roll(10) < 9) join(row * width + column, (row + down) * width + column + across);
      }
    }
  }
  return width * width;
};

/** Cliques, each tied to the next by `ties` edges. Returns how many vertices they have. */
function cliqueChain(join: Join, size: number, ties: number, isRing: boolean): number {
  const count = CLIQUE * Math.max(3, Math.floor(size / CLIQUE));
  for (let vertex = 0; vertex < count; vertex++) {
    const seat = vertex % CLIQUE;
    for (let other = vertex - seat; other < vertex; other++) join(vertex, other);
    const across = vertex + 1.5 * CLIQUE;
    if (seat < ties && (isRing || across < count)) join(vertex, across % count);
  }
  return count;
}

/** A ring of cliques, in which half of every flow must go the long way round. */
const necklace: Family = (join, size) => cliqueChain(join, size, 3, true);

/** A row of cliques with ever thicker bundles in them, so that taking vertices by degree starts at one end. */
const graded: Family = (join, size) => {
  const count = cliqueChain(join, size, 5, false);
  for (let vertex = 0; vertex < count; vertex += CLIQUE) {
    for (let copies = Math.ceil((50 * vertex) / count); copies > 0; copies--) join(vertex, vertex + 1);
  }
  return count;
};

export const thickFamilies = { mesh, necklace, graded };

export function generateThick(name: keyof typeof thickFamilies, size: number, seed = 1): GeneratedGraph {
  const ends: number[] = [];
  const vertexCount = thickFamilies[name]((u, v) => ends.push(u, v), size, dice(seed));
  return { vertexCount, edges: Uint32Array.from(ends) };
}
