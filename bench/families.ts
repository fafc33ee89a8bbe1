/** Seeded graph families of any size, each hard in its own way. */

export interface GeneratedGraph {
  vertexCount: number;
  edges: Uint32Array;
}

/** A whole number from 0 up to `bound`. */
export type Dice = (bound: number) => number;

/** Tommy Ettinger's generator mulberry32. */
export function dice(seed: number): Dice {
  let state = seed;
  return (bound) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return Math.floor(((bits ^ (bits >>> 14)) >>> 0) * 2 ** -32 * bound);
  };
}

class GraphBuilder {
  ends = new Uint32Array(1024);
  length = 0;

  join(u: number, v: number): void {
    if (this.length === this.ends.length) {
      const full = this.ends;
      this.ends = new Uint32Array(2 * this.length);
      this.ends.set(full);
    }
    this.ends[this.length++] = u;
    this.ends[this.length++] = v;
  }

  clique(first: number, size: number): void {
    for (let u = first + 1; u < first + size; u++) for (let v = first; v < u; v++) this.join(u, v);
  }
}

/** Draws a graph of about `size` vertices, and returns how many it has. */
type Family = (builder: GraphBuilder, size: number, roll: Dice) => number;

function uniform(edgesPerVertex: number): Family {
  return (builder, size, roll) => {
    while (builder.length < 2 * edgesPerVertex * size) builder.join(roll(size), roll(size));
    return size;
  };
}

/** Preferential attachment, with a heavy-tailed number of links for each newcomer. */
const social: Family = (builder, size, roll) => {
  builder.join(0, 1);
  for (let newcomer = 2; newcomer < size; newcomer++) {
    const oldEnds = builder.length;
    const heavyTail = Math.floor(1000 / (roll(1000) + 1));
    for (let links = Math.min(heavyTail + roll(3) * roll(6), 40); links > 0; links--) {
      builder.join(newcomer, builder.ends[roll(oldEnds)]);
    }
  }
  return size;
};

/** A square grid that keeps seven streets in ten. */
const road: Family = (builder, size, roll) => {
  const width = Math.round(Math.sqrt(size));
  for (let row = 0, crossing = 0; row < width; row++) {
    for (let column = 0; column < width; column++, crossing++) {
      if (column < width - 1 && roll(10) < 7) builder.join(crossing, crossing + 1);
      if (row < width - 1 && roll(10) < 7) builder.join(crossing, crossing + width);
    }
  }
  return width * width;
};

/** A ring with a random chord at every vertex. */
const cubic: Family = (builder, size, roll) => {
  const count = size - (size % 2);
  const unmatched = new Uint32Array(count).map((_, vertex) => vertex);
  for (const vertex of unmatched) builder.join(vertex, vertex + 1 === count ? 0 : vertex + 1);
  let left = count;
  const take = (): number => {
    const position = roll(left);
    const vertex = unmatched[position];
    unmatched[position] = unmatched[--left];
    return vertex;
  };
  while (left > 0) builder.join(take(), take());
  return count;
};

/** K4, with a random vertex blown up into a triangle again and again, so that 3-cuts nest. */
const nested: Family = (builder, size, roll) => {
  // The three positions in `builder.ends` that name each vertex.
  const endsOf = new Uint32Array(3 * Math.max(size, 4));
  builder.clique(0, 4);
  endsOf.set([1, 3, 7, 0, 5, 9, 2, 4, 11, 6, 8, 10]);
  let count = 4;
  for (; count + 2 <= size; count += 2) {
    const corners = [roll(count), count, count + 1];
    const outward = endsOf.slice(3 * corners[0], 3 * corners[0] + 3);
    const first = builder.length;
    corners.forEach((corner, i) => {
      builder.ends[outward[i]] = corner;
      builder.join(corner, corners[(i + 1) % 3]);
      endsOf.set([outward[i], first + 2 * i, first + ((2 * i + 5) % 6)], 3 * corner);
    });
  }
  return count;
};

/** A stack of triangles, whose DFS tree and cut tree are both very deep. */
const tube: Family = (builder, size) => {
  const count = size - (size % 3);
  for (let vertex = 0; vertex < count; vertex++) {
    builder.join(vertex, vertex - (vertex % 3) + ((vertex + 1) % 3));
    if (vertex < count - 3) builder.join(vertex, vertex + 3);
  }
  return count;
};

/** Cliques of five, each tied to the three before it by one to four edges. */
const clusters: Family = (builder, size, roll) => {
  let count = 5;
  for (builder.clique(0, 5); count + 5 <= size; count += 5) {
    builder.clique(count, 5);
    for (let tie = roll(4); tie >= 0; tie--) builder.join(count + roll(5), count - 1 - roll(Math.min(count, 15)));
  }
  return count;
};

const families = { sparse: uniform(2), road, cubic, nested, tube, clusters, dense: uniform(10), social };

export const familyNames = Object.keys(families) as (keyof typeof families)[];

export function generate(name: string, size: number, seed = 1): GeneratedGraph {
  if (!Object.hasOwn(families, name)) throw new Error(`no family "${name}": choose from ${familyNames.join(", ")}`);
  const builder = new GraphBuilder();
  const vertexCount = families[name as keyof typeof families](builder, size, dice(seed));
  return { vertexCount, edges: builder.ends.slice(0, builder.length) };
}
