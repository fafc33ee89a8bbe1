// Graphs with cuts of many sizes, and answers by the plainest means. Nothing here is shared with the product.
import fc from "fast-check";
import { dice } from "../../bench/families";
import { shuffled } from "../support/graphs";
import { labelsByFlow, numberByFirst } from "../support/oracle";

function uniform(size, roll) {
  const vertexCount = 2 + roll(size);
  return { vertexCount, edges: Array.from({ length: 2 * roll(7 * vertexCount) }, () => roll(vertexCount)) };
}

/** Few pairs, each with many edges. */
function bundles(size, roll) {
  const vertexCount = 2 + roll(size);
  const edges = [];
  for (let pairs = roll(2.5 * vertexCount); pairs > 0; pairs--) {
    const pair = [roll(vertexCount), roll(vertexCount)];
    for (let copies = 1 + roll(roll(2) ? 5 : 40); copies > 0; copies--) edges.push(...pair);
  }
  return { vertexCount, edges };
}

/** Dense groups, each tied by a few edges to the groups that `neighbours` picks. */
const groups = (neighbours) => (size, roll) => {
  const width = 2 + roll(4);
  const count = 2 + roll(size / width);
  const edges = [];
  const join = (a, b) => edges.push(a * width + roll(width), b * width + roll(width));
  for (let group = 0; group < count; group++) {
    for (let inner = roll(9 * width); inner > 0; inner--) join(group, group);
    for (const other of neighbours(group, count, roll))
      for (let ties = 1 + roll(5); ties > 0; ties--) join(group, other);
  }
  return { vertexCount: count * width, edges };
};

/** Cliques of six, each tied to the next two. Once the first has fallen off, the second is as weak, and so on. */
export function dominoes(count, ties = () => 2) {
  const edges = [];
  for (let first = 0; first < 6 * count; first += 6) {
    for (let u = 0; u < 6; u++) for (let v = 0; v < u; v++) edges.push(first + u, first + v);
    for (const step of [1, 2]) {
      for (let tie = ties(); tie > 0 && first + 6 * step < 6 * count; tie--)
        edges.push(first + tie, first + 6 * step + tie);
    }
  }
  return { vertexCount: 6 * count, edges };
}

/** With some edges far away, and a vertex that has very many. */
function roughDominoes(size, roll) {
  const { vertexCount, edges } = dominoes(2 + roll(size / 5), () => (roll(8) ? 2 : roll(4)));
  for (let far = roll(4); far > 0; far--) edges.push(roll(vertexCount), roll(vertexCount));
  const busy = roll(vertexCount);
  for (let copies = roll(60); copies > 0; copies--) edges.push(busy, busy ^ 1);
  return { vertexCount, edges };
}

/** Degrees from one to many, as in a social network. */
function preferential(size, roll) {
  const vertexCount = 2 + roll(size);
  const edges = [0, 1];
  for (let v = 2; v < vertexCount; v++) {
    for (let links = 1 + roll(3) * roll(6); links > 0; links--) edges.push(edges[roll(edges.length)], v);
  }
  return { vertexCount, edges };
}

const shapes = {
  dominoes: roughDominoes,
  "social networks": preferential,
  "random multigraphs": uniform,
  "bundles of parallel edges": bundles,
  "rings of groups": groups((group, count) => [(group + 1) % count]),
  "trees of groups": groups((group, _, roll) => [Math.max(0, group - 1 - roll(3))]),
  "webs of groups": groups((_, count, roll) => Array.from({ length: roll(4) }, () => roll(count))),
};

/** [name, arbitrary] for each shape. The arbitrary gives a graph of about `size` vertices at most, and dice. */
export function thickGraphs(size) {
  return Object.entries(shapes).map(([name, shape]) => [
    name,
    fc.noBias(fc.noShrink(fc.integer())).map((seed) => {
      const roll = dice(seed);
      return { graph: shuffled(shape(size, roll), roll), roll };
    }),
  ]);
}

export function randomPair({ vertexCount }, roll) {
  const u = roll(vertexCount);
  return [u, (u + 1 + roll(vertexCount - 1)) % vertexCount];
}

export function keepEdges({ vertexCount, edges }, keeps) {
  return { vertexCount, edges: Array.from(edges).filter((_, end) => keeps(edges[end & ~1], edges[end | 1], end >> 1)) };
}

/** Drops the edges between components until there are none. */
export function subgraphsByFlow(graph, k) {
  for (let rest = graph; ;) {
    const labels = labelsByFlow(rest, k);
    const inner = keepEdges(rest, (u, v) => labels[u] === labels[v]);
    if (inner.edges.length === rest.edges.length) return numberByFirst(labels);
    rest = inner;
  }
}

/** The vertices that a list of edges visits from u. Throws unless each edge starts where the last one ended. */
export function verticesAlong({ edges }, u, path) {
  const vertices = [u];
  for (const edge of path) {
    const ends = [edges[2 * edge], edges[2 * edge + 1]];
    if (!ends.includes(vertices.at(-1))) throw new Error(`edge ${edge} does not start at ${vertices.at(-1)}`);
    vertices.push(ends[0] + ends[1] - vertices.at(-1));
  }
  return vertices;
}
