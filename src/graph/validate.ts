/** Checks on what callers pass in. Each error names the argument or edge, what was expected and what came. */
import { EdgecutError, show } from "../errors";
import type { Graph, Options } from "../types";

/** With these, every index in the kernel fits a signed 32-bit integer. */
export const MAX_VERTICES = 2 ** 27;
export const MAX_EDGES = 2 ** 31 - 1;

export function isIndex(value: unknown, bound: number): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) < bound;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return isObject(value) && isIndex(value.length, Infinity);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

export function isName(name: unknown): boolean {
  return name !== undefined && name !== null && !Number.isNaN(name);
}

export function invalidArgument(name: string, expected: string, value: unknown): EdgecutError {
  return new EdgecutError("INVALID_ARGUMENT", `${name} must be ${expected}, but is ${show(value)}`);
}

export function checkVertexCount(vertexCount: unknown): void {
  if (!isIndex(vertexCount, Infinity)) {
    const message = `vertexCount must be a whole number of 0 or more, but is ${show(vertexCount)}`;
    throw new EdgecutError("INVALID_GRAPH", message);
  }
  if (vertexCount > MAX_VERTICES) {
    throw new EdgecutError("TOO_LARGE", `vertexCount is ${vertexCount}, but the limit is ${MAX_VERTICES}`);
  }
}

/** A transferred array looks empty, and would pass for a graph without edges. */
function isDetached(edges: ArrayLike<unknown>): boolean {
  if (edges.length > 0 || !ArrayBuffer.isView(edges)) return false;
  try {
    new Uint8Array(edges.buffer, 0, 0);
    return false;
  } catch {
    return true;
  }
}

export function checkEdgeList(edges: unknown): void {
  if (!isList(edges)) {
    throw new EdgecutError(
      "INVALID_GRAPH",
      `edges must be an array or typed array of endpoints, but is ${show(edges)}`,
    );
  }
  if (isDetached(edges)) {
    throw new EdgecutError("INVALID_GRAPH", "edges is detached: its buffer has already been transferred");
  }
  if (isObject(edges[0])) {
    const message = "edges must be flat, [u0, v0, u1, v1, …]; for pairs or { source, target } links, use fromEdges";
    throw new EdgecutError("INVALID_GRAPH", message);
  }
  if (edges.length % 2 !== 0) {
    const last = (edges.length - 1) / 2;
    throw new EdgecutError("INVALID_GRAPH", `edges has the odd length ${edges.length}: edge ${last} has one endpoint`);
  }
  if (edges.length / 2 > MAX_EDGES) {
    const message = `there are ${edges.length / 2} edges, but the limit is ${MAX_EDGES}; createEdgeStream takes more`;
    throw new EdgecutError("TOO_LARGE", message);
  }
}

/** What people pass in place of a graph, and how to make one of it. */
function mistakenGraph(value: unknown): string | undefined {
  if (typeof value === "string") return `${show(value)}; readGraph in edgecut/io makes one from a file's content`;
  if (!isObject(value) || Array.isArray(value)) return `${show(value)}; fromEdges(pairs) makes one`;
  if (value.forEachEdge) return "a graphology graph; fromGraphology(graph) makes one";
  if (value.then) return "a promise; await it first";
  return value.nodes ? "a node-link object; fromEdges({ nodes, links }) makes one" : undefined;
}

/** Checks all but the endpoints, which are checked as they are copied. */
export function checkGraph(graph: Graph): void {
  const mistake = graph?.vertexCount === undefined && mistakenGraph(graph);
  if (mistake) throw new EdgecutError("INVALID_GRAPH", `graph must be { vertexCount, edges }, but is ${mistake}`);
  checkVertexCount(graph.vertexCount);
  checkEdgeList(graph.edges);
}

/** Throws for the first of `edges[from]` up to `edges[to]` that is no vertex. `edges[0]` belongs to `firstEdge`. */
export function checkEndpoints({ vertexCount, edges }: Graph, from = 0, to = edges.length, firstEdge = 0): void {
  for (let i = from; i < to; i++) {
    if (isIndex(edges[i], vertexCount)) continue;
    const expected = vertexCount === 0 ? "vertexCount is 0" : `vertices are the integers 0 to ${vertexCount - 1}`;
    const edge = firstEdge + Math.floor(i / 2);
    throw new EdgecutError("INVALID_GRAPH", `edge ${edge} has the endpoint ${show(edges[i])}, but ${expected}`);
  }
}

export function checkK(k: number): void {
  if (!isIndex(k, 5) || k === 0) throw invalidArgument("k", "1, 2, 3 or 4", k);
}

export function checkCutSize(size: number): void {
  if (!isIndex(size, 4) || size === 0) throw invalidArgument("size", "1, 2 or 3", size);
}

export function checkOptions(options: Options): void {
  if (typeof options !== "object" || options === null) throw invalidArgument("options", "an object", options);
  const { backend = "auto", algorithm = "deterministic", seed = 0 } = options;
  if (!["auto", "wasm", "js"].includes(backend)) throw invalidArgument("backend", '"auto", "wasm" or "js"', backend);
  if (!["deterministic", "randomized", "paper"].includes(algorithm)) {
    throw invalidArgument("algorithm", '"deterministic", "randomized" or "paper"', algorithm);
  }
  if (!Number.isSafeInteger(seed)) throw invalidArgument("seed", "a safe integer", seed);
}
