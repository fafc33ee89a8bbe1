// Graphs for the tests, as fixed shapes and as fast-check arbitraries.
import fc from "fast-check";
import { dice, generate } from "../../bench/families";

export const backends = ["wasm", "js"];
export const algorithms = ["deterministic", "paper", "randomized"];
export const everyMethod = backends.flatMap((backend) =>
  algorithms.map((algorithm) => ({ backend, algorithm, seed: 7 })),
);

/** Runs a property on the same cases every time. `RUNS=100 npm test` tries a hundred times as many. */
export function check(runs, ...property) {
  fc.assert(fc.property(...property), { seed: 20210504, numRuns: runs * Number(process.env.RUNS ?? 1) });
}

export function path(vertexCount) {
  return { vertexCount, edges: new Uint32Array(2 * vertexCount - 2).map((_, end) => (end + 1) >> 1) };
}

export function ring(vertexCount) {
  return { vertexCount, edges: new Uint32Array(2 * vertexCount).map((_, end) => ((end + 1) >> 1) % vertexCount) };
}

/** Vertices 0 and 1, joined by paths with these numbers of edges. */
export function theta(lengths) {
  const edges = [];
  let vertexCount = 2;
  for (const length of lengths) {
    for (let i = 0, from = 0; i < length; i++) edges.push(from, (from = i === length - 1 ? 1 : vertexCount++));
  }
  return { vertexCount, edges };
}

export function shuffled({ vertexCount, edges }, roll) {
  const permutation = (length) => {
    const order = [];
    for (let i = 0; i < length; i++) order.splice(roll(i + 1), 0, i);
    return order;
  };
  const renamed = permutation(vertexCount);
  const ends = permutation(edges.length / 2).flatMap((edge) =>
    roll(2) ? [2 * edge, 2 * edge + 1] : [2 * edge + 1, 2 * edge],
  );
  return { vertexCount, edges: ends.map((end) => renamed[edges[end]]) };
}

function uniform(vertexCount, edgeCount, roll) {
  return { vertexCount, edges: Array.from({ length: 2 * edgeCount }, () => roll(vertexCount)) };
}

function subdivided({ vertexCount, edges: original }, times, roll) {
  const edges = Array.from(original);
  for (let i = 0; i < times; i++) {
    const end = roll(edges.length);
    edges.push(vertexCount + i, edges[end]);
    edges[end] = vertexCount + i;
  }
  return { vertexCount: vertexCount + times, edges };
}

/** Hangs `count` cycles or single edges on random vertices. */
function withHangers({ vertexCount: start, edges: original }, count, roll) {
  const edges = Array.from(original);
  let vertexCount = start;
  for (let i = 0; i < count; i++) {
    const anchor = roll(vertexCount);
    let from = anchor;
    for (let length = 1 + roll(3); length > 0; length--) edges.push(from, (from = vertexCount++));
    if (roll(3) > 0) edges.push(from, anchor);
  }
  return { vertexCount, edges };
}

/** Replaces `count` vertices by two that are joined by many edges, which makes a graph dense and keeps its cuts. */
function thickened({ vertexCount, edges: original }, count, roll) {
  const edges = Array.from(original);
  const bundle = Math.ceil(((3 + roll(3)) * (vertexCount + count)) / count);
  for (let twin = vertexCount; twin < vertexCount + count; twin++) {
    const vertex = roll(twin);
    edges.forEach((end, i) => end === vertex && roll(2) && (edges[i] = twin));
    for (let i = 0; i < bundle; i++) edges.push(vertex, twin);
  }
  return { vertexCount: vertexCount + count, edges };
}

/** Merges the ends of `count` edges. That makes vertices of degree 4 or more, which degrees alone cannot label. */
function contracted({ vertexCount, edges: original }, count, roll) {
  let edges = Array.from(original);
  for (let i = 0; i < count; i++) {
    const end = roll(edges.length);
    const [from, to] = [edges[end], edges[end ^ 1]];
    edges = edges.map((vertex) => (vertex === from ? to : vertex));
  }
  return { vertexCount, edges };
}

/** Puts small 3-edge-connected graphs into random edges, one within another, so that 3-cuts use special edges. */
function spliced(size, roll) {
  const piece = () => contracted(cubicOrNested(4 + roll(Math.min(size / 3, 12)), roll), roll(size > 20 ? 4 : 1), roll);
  let { vertexCount, edges } = piece();
  for (edges = Array.from(edges); vertexCount < size - 3;) {
    const inner = piece();
    const [first, second, ...rest] = Array.from(inner.edges, (end) => vertexCount + end);
    const end = roll(edges.length);
    edges.push(...rest, second, edges[end]);
    edges[end] = first;
    vertexCount += inner.vertexCount;
  }
  return { vertexCount, edges };
}

const cubicOrNested = (size, roll) => generate(roll(2) ? "cubic" : "nested", size, roll(1e9));

const shapes = {
  "random multigraphs": (size, roll) => uniform(1 + roll(size), roll(2 * size), roll),
  "cubic graphs": (size, roll) => generate("cubic", 4 + roll(size), roll(1e9)),
  "nested triangles": (size, roll) => generate("nested", 4 + roll(size), roll(1e9)),
  "cubic graphs with edges contracted": (size, roll) =>
    contracted(cubicOrNested(4 + roll(size), roll), 2 + roll(size / 4), roll),
  "subdivided cubic graphs": (size, roll) => subdivided(cubicOrNested(4 + roll(size / 2), roll), roll(size), roll),
  "graphs within one another's edges": (size, roll) => spliced(0.7 * size + roll(0.3 * size), roll),
  cacti: (size, roll) => withHangers({ vertexCount: 1, edges: [] }, roll(size * 0.7), roll),
  "theta graphs": (size, roll) => {
    const lengths = Array.from({ length: 3 + roll(1.3) }, () => 1 + roll(size / 2));
    return withHangers(theta(lengths), roll(size / 3), roll);
  },
  "graphs dense enough to contract": (size, roll) => {
    const core = roll(2) ? cubicOrNested(4 + roll(size / 4), roll) : uniform(2 + roll(size / 2), size / 2, roll);
    return thickened(subdivided(core, roll(size / 4), roll), 1 + roll(size / 4), roll);
  },
};

/** [name, arbitrary] for each shape, with about `size` vertices at most. */
export function graphsOfEveryShape(size) {
  return Object.entries(shapes).map(([name, shape]) => [
    name,
    fc.noBias(fc.noShrink(fc.integer())).map((seed) => {
      const roll = dice(seed);
      return shuffled(shape(size, roll), roll);
    }),
  ]);
}
