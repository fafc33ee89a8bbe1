import { analyze, edgeComponents, EdgecutError, fromEdges } from "edgecut";
import { createPool } from "edgecut/pool";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { certificateOf, multigraphs, triangleWithTail } from "./graphs";

const pool = createPool({ threads: 1 });
afterAll(() => pool.close());

const partitionAnswers = (partition) => [partition.count, partition.labels, partition.sizes, partition.groups()];

function analysisAnswers(analysis) {
  const vertices = analysis
    .components(1)
    .groups()
    .flatMap((group) => [...group]);
  const cuts = [1, 2, 3].flatMap((size) => [...analysis.cuts(size)]);
  return {
    edgeConnectivity: analysis.edgeConnectivity,
    components: [1, 2, 3, 4].map((k) => partitionAnswers(analysis.components(k))),
    pairs: vertices.flatMap((u) => vertices.map((v) => [analysis.connectivity(u, v), analysis.minCut(u, v)])),
    cuts: cuts.map((cut) => [cut, analysis.smallerSide(cut), analysis.separates(cut, vertices[0], vertices.at(-1))]),
    bySize: [1, 2, 3].map((size) => [analysis.countCuts(size), analysis.weakestCuts(size)]),
    structures: [analysis.bridgeForest, analysis.cactus, analysis.cutTrees],
  };
}

class Lettered {
  #letters = "abcdefghi";
  constructor(graph) {
    Object.assign(this, graph);
  }
  nameOf(vertex) {
    return this.#letters[vertex];
  }
  vertexOf(name) {
    return this.#letters.indexOf(name);
  }
}

describe("results equal those in process", () => {
  test.each([
    ["numbered graphs", (graph) => graph, {}],
    ["the other back end and algorithm", (graph) => graph, { backend: "js", algorithm: "randomized", seed: 1 }],
    ["graphs whose names come from methods", (graph) => new Lettered(graph), {}],
    ["certificates", certificateOf, {}],
  ])("for %s", async (_, convert, options) => {
    const property = fc.asyncProperty(multigraphs, fc.integer({ min: 1, max: 4 }), async (plain, k) => {
      const graph = convert(plain);
      expect(partitionAnswers(await pool.edgeComponents(graph, k, options))).toEqual(
        partitionAnswers(edgeComponents(graph, k, options)),
      );
      expect(analysisAnswers(await pool.analyze(graph, options))).toEqual(analysisAnswers(analyze(graph, options)));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("for the empty graph", async () => {
    const graph = { vertexCount: 0, edges: new Uint32Array(0) };
    expect(analysisAnswers(await pool.analyze(graph, { transfer: true }))).toEqual(analysisAnswers(analyze(graph)));
  });

  test("for names that cannot be cloned", async () => {
    const [a, b] = [Symbol("a"), () => "b"];
    const partition = await pool.edgeComponents(fromEdges([[a, b]]), 2, { transfer: true });
    expect(partition.groups()).toEqual([[a], [b]]);
  });
});

describe("errors equal those in process", () => {
  const withEdges = (edges) => ({ vertexCount: 2, edges });
  const badEndpoints = [2, -1, 0.5, NaN, 2 ** 32, 2 ** 32 + 1, "1", 1n, null, undefined, true, () => 1];

  test.each([
    ...badEndpoints.map((value) => [withEdges([0, 1, 0, value]), 4]),
    ...[Int8Array.of(0, -1), Uint32Array.of(0, 2 ** 32 - 1), Float64Array.of(0, 2 ** 32), BigInt64Array.of(0n, 1n)]
      .concat([[0], [[0, 1]], "01", undefined, { length: 2 }, new DataView(new ArrayBuffer(8))])
      .map((edges) => [withEdges(edges), 4]),
    ...[null, [], { vertexCount: -1, edges: [] }, { vertexCount: 2 ** 40, edges: [] }].map((graph) => [graph, 4]),
    ...[0, 2.5, "2", undefined].map((k) => [withEdges([]), k]),
    ...[null, { backend: "gpu" }, { algorithm: "" }, { seed: 0.5 }].map((options) => [withEdges([]), 4, options]),
  ])("case %#", async (graph, k, options = undefined) => {
    const expected = await (async () => edgeComponents(graph, k, options))().catch((error) => error);
    const calls = [pool.edgeComponents(graph, k, options), ...(k === 4 ? [pool.analyze(graph, options)] : [])];
    const bystander = pool.edgeComponents(triangleWithTail(), 2);
    for (const { reason } of await Promise.allSettled(calls)) {
      expect(reason).toBeInstanceOf(EdgecutError);
      expect([reason.code, reason.message]).toEqual([expected.code, expected.message]);
    }
    expect((await bystander).count).toBe(2);
  });
});

describe("input", () => {
  const { edges } = triangleWithTail();
  const placed = (array) => (array.set(edges), array);
  const movable = { "a Uint32Array": () => Uint32Array.from(edges), "a Float64Array": () => Float64Array.from(edges) };
  const unmovable = {
    "an array": () => [...edges],
    "a view into a larger buffer": () => placed(new Uint32Array(20).fill(9).subarray(4, 12)),
    "shared memory": () => placed(new Int32Array(new SharedArrayBuffer(32))),
    "a Buffer": () => Buffer.from(edges),
  };

  /** The job has to wait, so it is still on this thread when the caller gets control back. */
  function queued(graph, options?) {
    void pool.analyze(triangleWithTail());
    return pool.analyze(graph, options);
  }

  test.each([
    ...Object.entries({ ...movable, ...unmovable }).map(([name, make]) => [name, false, make]),
    ...Object.entries(unmovable).map(([name, make]) => [name, true, make]),
  ])("in %s is copied during the call, with transfer: %s", async (_, transfer, make) => {
    const graph = { vertexCount: 4, edges: make() };
    const job = queued(graph, { transfer });
    expect([...graph.edges]).toEqual(edges);
    graph.edges.fill(0);
    graph.vertexCount = 1;
    expect((await job).minCut(0, 3)).toEqual([3]);
    expect(graph.edges).toHaveLength(8);
  });

  test.each(Object.entries(movable))("in %s is taken during the call on request, once", async (_, make) => {
    const graph = { vertexCount: 4, edges: make() };
    const job = queued(graph, { transfer: true });
    expect(graph.edges).toHaveLength(0);
    expect((await job).minCut(0, 3)).toEqual([3]);
    for (const transfer of [false, true]) {
      await expect(pool.analyze(graph, { transfer })).rejects.toMatchObject({ code: "INVALID_GRAPH" });
    }
  });

  test("includes the edge numbers of a certificate", async () => {
    const certificate = certificateOf(triangleWithTail());
    const job = queued(certificate);
    certificate.edgeNumbers.fill(0);
    expect((await job).minCut(0, 3)).toEqual([4]);
  });
});
