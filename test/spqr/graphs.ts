// Graphs that are rich in separation pairs.
import fc from "fast-check";
import { dice } from "../../bench/families";
import { graphsOfEveryShape, shuffled } from "../support/graphs";

/** Replaces edges again and again by paths, bundles and K4s, and adds a few chords, loops and further blocks. */
function substituted(size, roll) {
  const edges = [0, 1, 1, 0];
  let vertexCount = 2;
  const [series, parallel, rigid] = [1 + roll(6), roll(5), roll(3)];
  for (const wanted = 2 + roll(size - 1); vertexCount < wanted;) {
    const end = roll(edges.length);
    const [u, v, w] = [edges[end ^ 1], edges[end], vertexCount];
    const choice = roll(series + parallel + rigid + 1);
    if (choice < parallel) {
      edges.push(u, v);
    } else if (choice < parallel + series) {
      edges[end] = vertexCount++;
      edges.push(w, v);
    } else if (choice < parallel + series + rigid) {
      edges[end] = w;
      edges.push(w, v, u, w + 1, w + 1, v, w, w + 1);
      vertexCount += 2;
    } else if (roll(2)) {
      edges.push(u, roll(vertexCount));
    } else {
      edges.push(roll(4) ? u : vertexCount++, vertexCount++);
    }
  }
  return { vertexCount, edges };
}

/** Adds ears, which are paths between two old vertices, to a cycle. */
function withEars(size, roll) {
  const edges = [0, 1, 1, 0];
  let vertexCount = 2;
  for (const wanted = 2 + roll(size - 1); vertexCount < wanted;) {
    const reach = roll(2) ? Math.min(vertexCount, 4) : vertexCount;
    const last = vertexCount - 1 - roll(reach);
    let from = vertexCount - 1 - roll(reach);
    for (let inner = roll(3); inner > 0; inner--) edges.push(from, (from = vertexCount++));
    edges.push(from, last);
  }
  return { vertexCount, edges };
}

export const seeds = fc.noBias(fc.noShrink(fc.integer()));

/** [name, arbitrary], with about `size` vertices at most. */
export function graphsWithSeparationPairs(size) {
  const from = (shape) =>
    seeds.map((seed) => {
      const roll = dice(seed);
      return shuffled(shape(size, roll), roll);
    });
  return [
    ["edges replaced by paths, bundles and K4s", from(substituted)],
    ["ears", from(withEars)],
    ["other shapes", fc.oneof(...graphsOfEveryShape(size).map(([, graphs]) => graphs))],
  ];
}
