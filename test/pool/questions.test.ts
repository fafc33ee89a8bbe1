// The questions beyond `analyze`: each must answer, and fail, on a pool as it does in process.
import * as edgecut from "edgecut";
import { readGraph } from "edgecut/io";
import { createPool } from "edgecut/pool";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { certificateOf, multigraphs, triangleWithTail } from "./graphs";

const pool = createPool({ threads: 1 });
afterAll(() => pool.close());

/** What a call gives, or else its error. */
const outcome = async (call) => {
  try {
    return await call();
  } catch (error) {
    if (!(error instanceof edgecut.EdgecutError)) throw error;
    return { code: error.code, message: error.message };
  }
};

const withNames = (graph) => ({ ...graph, nameOf: (v) => `v${v}`, vertexOf: (name) => Number(name.slice(1)) });
const verticesOf = (graph) => Array.from({ length: graph.vertexCount }, (_, v) => graph.nameOf?.(v) ?? v);
const numbers = (length, k) => Array.from({ length }, (_, i) => ((i + 1) * k) % 7);
const whole = (result) => [result, JSON.stringify(result)];

/** Each takes the library or the pool, and gives all that can be asked of the result. */
const questions = {
  async outages(host, graph, k, options) {
    const vertices = verticesOf(graph);
    const supply = k % 2 ? new Set(vertices.slice(0, k / 2 + 1)) : undefined;
    const weights = k % 3 ? numbers(graph.vertexCount, k) : undefined;
    const result = await host.outages(graph, { supply, weights, ...options });
    const answers = [
      () => [result.unsupplied, JSON.stringify(result)],
      ...[1, 2, 3].map((size) => () => [result.worst(size), result.spots(size)]),
      ...[1, 2, 3, 4].map((length) => () => result.lost({ edges: [0, 1, 2, 3].slice(0, length) })),
      ...vertices.flatMap((v) => [() => result.lost({ vertices: [v] }), () => result.connectivity(v)]),
      () => result.sites(),
      () => [...result.contingencies(2)],
    ];
    return Promise.all(answers.map(outcome));
  },
  async "outages with site pairs"(host, graph, k, options) {
    const supply = k % 2 ? verticesOf(graph).slice(0, k) : undefined;
    const result = await host.outages(graph, { supply, sitePairs: true, ...options });
    return [result.worstFailure({ vertices: 2 }), result.worstFailure({ vertices: 1, edges: 1 }), result.sitePairs()];
  },
  async check(host, graph, k, options) {
    const demands = [{}, { supply: verticesOf(graph).slice(0, 1), tolerate: "40%" }, { sitePairs: true }];
    return whole(await host.check(graph, { k, ...demands[k % 3], ...options }));
  },
  async availability(host, graph, k, options) {
    const result = await host.availability(graph, { probabilities: k / 10, ...options });
    return [whole(result), await outcome(() => result.simulate(20, k))];
  },
  async reinforce(host, graph, k, options) {
    const candidates = numbers(12, k).map((end) => verticesOf(graph)[end % graph.vertexCount]);
    const pairs = [0, 2, 4, 6, 8, 10].map((at) => candidates.slice(at, at + 2));
    return whole(await host.reinforce(graph, { candidates: graph.nameOf ? pairs : candidates, budget: k, ...options }));
  },
  compare: async (host, graph, k, options) =>
    whole(await host.compare(graph, { ...graph, edges: graph.edges.slice(2 * k) }, options)),
  async spqrTree(host, graph, _k, options) {
    const tree = await host.spqrTree(graph, options);
    return [JSON.stringify(tree), tree.kinds.map((_, node) => tree.poles(node))];
  },
  blocks: async (host, graph, _k, options) => whole(await host.blocks(graph, options)),
  edgeComponents: async (host, graph, k, options) => (await host.edgeComponents(graph, k, options)).groups(),
  edgeSubgraphs: async (host, graph, k, options) => (await host.edgeSubgraphs(graph, k, options)).groups(),
  async connectivityTree(host, graph, k, options) {
    const tree = await host.connectivityTree(graph, options);
    const [u, ...others] = verticesOf(graph);
    return [whole(tree), tree.components(k).groups(), others.map((v) => [tree.connectivity(u, v), tree.minCut(u, v)])];
  },
  disjointPaths(host, graph, k, options) {
    const lengths = k % 3 ? undefined : numbers(graph.edges.length / 2, k);
    const wanted = { disjoint: k % 2 ? "edges" : "vertices", limit: k, lengths };
    return host.disjointPaths(graph, verticesOf(graph)[0], verticesOf(graph).at(-1), { ...wanted, ...options });
  },
  augment: async (host, graph, k, options) => whole(await host.augment(graph, k, options)),
  async "augment with candidates"(host, graph, k, options) {
    const candidates = numbers(12, k).map((end) => end % graph.vertexCount);
    return whole(await host.augment(graph, k, { candidates, costs: numbers(6, k), ...options }));
  },
};

describe.each(Object.entries(questions))("%s", (_, ask) => {
  test.each([
    ["numbered graphs", (graph) => graph, {}],
    ["named graphs, on the other back end", withNames, { backend: "js" }],
    ["graphs that it may take", (graph) => ({ ...graph, edges: Uint32Array.from(graph.edges) }), { transfer: true }],
    ["a stream's certificates", certificateOf, {}],
    ["a file's certificates", (graph) => ({ ...graph, isCertificate: true }), {}],
  ])("is the same for %s", async (_, convert, options) => {
    const property = fc.asyncProperty(multigraphs, fc.integer({ min: 1, max: 6 }), async (plain, k) => {
      const graph = convert(plain);
      const expected = await outcome(() => ask(edgecut, graph, k, options));
      expect(await outcome(() => ask(pool, graph, k, options))).toEqual(expected);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test.each([
  ["blocks"],
  ["edgeComponents", 5],
  ["edgeSubgraphs", 3],
  ["connectivityTree"],
  ["disjointPaths", 0, 1],
  ["spqrTree"],
])("%s refuses a certificate, and leaves it its edges", async (question, ...args) => {
  const certificate = certificateOf(triangleWithTail());
  await expect(pool[question](certificate, ...args, { transfer: true })).rejects.toMatchObject({
    code: "ONLY_A_CERTIFICATE",
  });
  expect(certificate.edges).toHaveLength(8);
});

test.each([
  ["outages", { supply: [4] }],
  ["outages", { weights: [1, 1, -1, 1] }],
  ["blocks", null],
  ["edgeSubgraphs", 0],
  ["connectivityTree", { onProgress: true }],
  ["disjointPaths", 0, 9],
  ["disjointPaths", 1, 1],
  ["disjointPaths", 0, 1, { disjoint: () => "edges" }],
  ["disjointPaths", 0, 1, { lengths: 4 }],
  ["disjointPaths", 0, 1, { lengths: [1, 1, "1", 1] }],
  ["augment", 5],
  ["check", { k: 0 }],
  ["availability", { probabilities: 2 }],
  ["reinforce", { candidates: [0, 3], budget: -1 }],
  ["compare", null],
  ["augment", 2, { candidates: [0, 4] }],
])("%s fails as in process for %o %o %o", async (question, ...args) => {
  const expected = await outcome(() => edgecut[question](triangleWithTail(), ...args));
  expect(expected).toHaveProperty("code");
  expect(await outcome(() => pool[question](triangleWithTail(), ...args))).toEqual(expected);
});

test.each([
  ["disjointPaths", [0, 3], "lengths", [1, 1, 5, 1], {}],
  ["outages", [], "weights", [1, 2, 3, 4], { supply: [0] }],
  ["check", [], "weights", [1, 2, 3, 4], { k: 2, supply: [0], tolerate: 3 }],
  ["availability", [], "probabilities", [0.1, 0.2, 0.3, 0.4], { supply: [0] }],
  ["reinforce", [], "costs", [9, 4], { candidates: [0, 3, 1, 3], budget: 5 }],
  ["compare", [triangleWithTail()], "weights", [1, 2, 3, 4], { supply: [0] }],
  ["augment", [2], "costs", [9, 4], { candidates: [0, 3, 1, 3] }],
])("%s copies its arrays during the call", async (question, args, option, values, others) => {
  const options = { ...others, [option]: Float64Array.from(values) };
  const expected = edgecut[question](triangleWithTail(), ...args, options);
  void pool.analyze(triangleWithTail());
  const job = pool[question](triangleWithTail(), ...args, options);
  options[option].fill(1);
  expect(JSON.stringify(await job)).toBe(JSON.stringify(expected));
  expect(options[option]).toHaveLength(values.length);
});

test("a network is left whole, and its supply, loads and doubts count as in process", async () => {
  const links = "from,to,cond\na,b,yes\nb,c,yes\nc,d,yes\nd,a,no\n";
  const network = edgecut.toNetwork(await readGraph(new Blob([links])), { supply: "a", weights: [1, 2, 3, 4] });
  const questions = [
    ["outages"],
    ["check", { k: 2 }],
    ["availability", { probabilities: 0.1 }],
    ["reinforce", { candidates: [["a", "c"]], budget: 1 }],
    ["compare", network.without({ edges: [0] })],
  ];
  for (const [question, ...args] of questions) {
    const pooled = JSON.stringify(await pool[question](network, ...args));
    expect(pooled).toBe(JSON.stringify(edgecut[question](network, ...args)));
  }
  expect((await pool.check(network, { k: 2 })).restsOn).toMatchObject([{ edges: [3] }]);
});

describe.each([["edgeComponents", 5], ["edgeSubgraphs", 5], ["connectivityTree"], ["disjointPaths", 0, 1]])(
  "the progress of %s",
  (question, ...args) => {
    // A ring with chords, in which every vertex has six edges and so takes a flow.
    const vertexCount = 100_000;
    const endOf = (_, end) => (Math.floor(end / 6) + [0, 1, 0, 37, 0, 1009][end % 6]) % vertexCount;
    const graph = { vertexCount, edges: new Uint32Array(6 * vertexCount).map(endOf) };

    test("is reported as in process, before the result", async () => {
      const [direct, pooled] = [[], []];
      edgecut[question](graph, ...args, { onProgress: (fraction) => direct.push(fraction) });
      await pool[question](graph, ...args, { onProgress: (fraction) => pooled.push(fraction) });
      expect(direct).not.toEqual([]);
      expect(pooled).toEqual(direct);
    });

    test("stops the job by throwing, and is not reported again", async () => {
      const reason = new Error("enough");
      let reports = 0;
      const onProgress = () => {
        reports++;
        throw reason;
      };
      await expect(pool[question](graph, ...args, { onProgress })).rejects.toBe(reason);
      expect((await pool.edgeComponents(triangleWithTail(), 2)).count).toBe(2);
      expect(reports).toBe(1);
    });
  },
);
