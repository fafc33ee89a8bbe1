/**
 * V8 optimizes a WebAssembly function once it has run for a while, but never replaces one that is running. A large
 * first graph would spend each of its long loops in slow code, so a small graph goes through them before it.
 */
import type { Graph } from "../types";

/** Below this many vertices, the rehearsal would cost more than it saves. */
const LARGE = 300_000;
const VERTICES = 4096;
const RUNS = 10;

type WarmUp = (vertexCount: number, job: (graph: Graph) => unknown) => void;

/** A function that rehearses one kind of job, the first time that it is told of a large graph. */
export function newWarmUp(): WarmUp {
  let isWarm = false;
  return (vertexCount, job) => {
    if (isWarm || vertexCount < LARGE) return;
    isWarm = true;
    // Scattered edges, three to two vertices, make leaves, chains and every kind of cut.
    const edges = new Uint32Array(3 * VERTICES);
    for (let i = 0, bits = 1; i < edges.length; i++) edges[i] = ((bits = Math.imul(bits, 69069) + 1) >>> 16) % VERTICES;
    for (let run = 0; run < RUNS; run++) job({ vertexCount: VERTICES, edges });
  };
}

/** For every job that starts with the search, which is most of their work. */
export const warmUpFor = /* @__PURE__ */ newWarmUp();
