// `check` against failing every set of links and vertices.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dice } from "../../bench/families";
import { check, createEdgeStream, fromEdges, toNetwork } from "../../src/index";
import { readGraph, readNetwork } from "../../src/io";
import { diagnostic } from "../../src/network/diagnostic";
import { check as forAll, ring } from "../support/graphs";
import { subsets } from "../support/oracle";

const range = (length) => Array.from({ length }, (_, i) => i);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

const cases = fc.noBias(fc.noShrink(fc.integer())).map((seed) => {
  const roll = dice(seed);
  const vertexCount = 2 + roll(5);
  const graph = { vertexCount, edges: range(2 * (6 + roll(7))).map(() => roll(vertexCount)) };
  return { roll, k: 1 + roll(6), graph };
});

function demandFor({ roll, k, graph }) {
  const some = (count) => [...new Set(range(count).map(() => roll(graph.vertexCount)))];
  const among = roll(3) === 0 ? [...new Set([0, 1, ...some(1)])] : undefined;
  return {
    k,
    sites: roll(5) === 0,
    supply: roll(3) ? some(1 + roll(3)) : undefined,
    among,
    weights: range(graph.vertexCount).map((vertex) => Number(vertex === 0) + roll(4)),
    tolerate: roll(3) ? roll(9) : undefined,
    oneWay: roll(2) ? range(graph.edges.length / 2).map(() => Number(roll(3) === 0)) : undefined,
  };
}

function reached({ edges, zones = [] }, starts, failure, oneWay) {
  const seen = new Set(starts.filter((vertex) => !failure.vertices.includes(vertex)));
  for (const from of seen) {
    if (zones.includes(from) && !starts.includes(from)) continue;
    edges.forEach((vertex, end) => {
      const isOpen = !failure.edges.includes(end >> 1) && !(end % 2 === 1 && oneWay?.[end >> 1]);
      if (vertex === from && isOpen && !failure.vertices.includes(edges[end ^ 1])) seen.add(edges[end ^ 1]);
    });
  }
  return [...seen];
}

/** Without a supply, the heaviest piece of the component that was the heaviest at first counts as supplied. */
function lossBy(graph, { supply, among, weights, tolerate, oneWay }, failure) {
  const all = range(graph.vertexCount);
  const stake = (vertex) => (among && !among.includes(vertex) ? 0 : tolerate === undefined ? 1 : weights[vertex]);
  const weigh = (vertices) => sum(vertices.filter((vertex) => !failure.vertices.includes(vertex)).map(stake));
  if (supply) return weigh(all) - weigh(reached(graph, supply, failure, oneWay));
  const components = all.map((vertex) => reached(graph, [vertex], { edges: [], vertices: [] }));
  const main = components.reduce((best, one) => (sum(one.map(stake)) > sum(best.map(stake)) ? one : best));
  return weigh(all) - Math.max(...main.map((vertex) => weigh(reached(graph, [vertex], failure))));
}

function* failuresOf(graph, { k, sites, sitePairs }) {
  const edgeCount = graph.edges.length / 2;
  for (const edges of subsets(edgeCount, Math.min(k - 1, edgeCount))) yield { edges, vertices: [] };
  for (const site of range(sites || sitePairs ? graph.vertexCount : 0)) yield { edges: [], vertices: [site] };
  if (!sitePairs) return;
  for (const vertices of subsets(graph.vertexCount, 2)) yield { edges: [], vertices };
  for (const edge of range(edgeCount)) {
    for (const vertices of [[], ...subsets(graph.vertexCount, 1)]) yield { edges: [edge], vertices };
  }
}

function survives(graph, demand) {
  for (const failure of failuresOf(graph, demand))
    if (lossBy(graph, demand, failure) > (demand.tolerate ?? 0)) return false;
  return true;
}

/** Holds the verdict and its witness against the oracle, and says what kind of verdict it was. */
function kindOfVerdict(graph, demand) {
  const { outcome, edges, vertices, weight, lost } = check(graph, demand);
  expect(outcome).toBe(survives(graph, demand) ? "pass" : "fail");
  if (outcome === "pass") return outcome;
  const loss = lossBy(graph, demand, { edges, vertices: [...vertices] });
  expect(loss).toBeGreaterThan(demand.tolerate ?? 0);
  expect(weight).toBe(sum([...lost].map((vertex) => demand.weights[vertex])));
  expect(demand.tolerate === undefined ? lost.length : weight).toBe(loss);
  const most = vertices.length > 0 ? (demand.sitePairs ? 2 : 1) : Math.max(demand.k - 1, demand.sitePairs ? 1 : 0);
  expect(edges.length + vertices.length).toBeLessThanOrEqual(most);
  return `${vertices.length}+${edges.length}`;
}

describe("a small network is always decided, and a failure has a true witness", () => {
  test("for any k, tolerance and directions", () => {
    const kinds = new Set();
    forAll(300, cases, (one) => void kinds.add(kindOfVerdict(one.graph, demandFor(one))));
    expect([...kinds]).toEqual(expect.arrayContaining(["pass", "0+0", "0+2", "0+4", "1+0"]));
  });

  test("for pairs of sites", () => {
    const kinds = new Set();
    forAll(300, cases, (one) => {
      kinds.add(kindOfVerdict(one.graph, { ...demandFor(one), k: 1 + one.roll(2), sitePairs: true }));
    });
    expect([...kinds]).toEqual(expect.arrayContaining(["pass", "2+0", "1+1"]));
  });

  test("at the very edge of its tolerance", () => {
    forAll(120, cases, (one) => {
      const demand = { ...demandFor(one), sitePairs: one.k < 3, tolerate: 0 };
      const worst = Math.max(
        ...[...failuresOf(one.graph, demand)].map((failure) => lossBy(one.graph, demand, failure)),
      );
      expect(check(one.graph, { ...demand, tolerate: worst }).outcome).toBe("pass");
      if (worst > 0) expect(check(one.graph, { ...demand, tolerate: worst - 0.5 }).outcome).toBe("fail");
    });
  });
});

test("the whole graph fails with a smallest cut, for any k", () => {
  forAll(150, cases, ({ k, graph }) => {
    const isCut = (edges) => reached(graph, [0], { edges, vertices: [] }).length < graph.vertexCount;
    const smallest = range(k).find((size) => [...subsets(graph.edges.length / 2, size)].some(isCut));
    const { outcome, edgeConnectivity, edges } = check(graph, { k });
    expect(outcome).toBe(smallest === undefined ? "pass" : "fail");
    if (outcome === "fail") expect([edgeConnectivity, edges.length, isCut(edges)]).toEqual([smallest, smallest, true]);
  });
});

test("too many sets leave the question open", () => {
  expect(check(ring(400), { k: 9, tolerate: 399 }).outcome).toBe("pass");
  expect(check(ring(400), { k: 9, tolerate: 390 })).toMatchObject({ outcome: "unknown", restsOn: [] });
});

test("a network brings its supply and weights, and a share is of the supplied weight", () => {
  const pairs = [
    ["plant", "a"],
    ["a", "b"],
    ["b", "plant"],
    ["b", "mill"],
  ];
  const network = toNetwork(fromEdges(pairs), { supply: "plant", weights: [0, 10, 8, 2] });
  expect(check(network, { k: 2 })).toMatchObject({ outcome: "fail", edges: [3], lost: ["mill"], weight: 2 });
  expect(check(network, { k: 2, tolerate: "10%" })).toMatchObject({ outcome: "pass", tolerance: 2 });
  expect(check(network, { k: 2, tolerate: "9.9%" }).outcome).toBe("fail");
  expect(check(network, { k: 2, among: "a,b" }).outcome).toBe("pass");
  expect(check(network, { sites: true, among: "a,b" }).vertices).toEqual(["plant"]);
  expect(check(network, { sites: true, among: "a,b", supply: false }).outcome).toBe("pass");
});

test("a certificate answers in the numbers of its stream, and for links alone", () => {
  const stream = createEdgeStream();
  stream.add([...Array(9).fill([0, 1]).flat(), 1, 2], 3);
  expect(check(stream.certificate(), { k: 2, supply: [0] }).edges).toEqual([9]);
  for (const demand of [{ k: 5 }, { sites: true }, { sitePairs: true }]) {
    expect(() => check(stream.certificate(), demand)).toThrow(/whole graph/);
  }
});

test.each([
  [{}, /k must be/],
  [{ k: 2, tolerate: "5" }, /tolerate must be/],
  [{ k: 2, tolerate: -1 }, /tolerate must be/],
  [{ k: 2, sites: "no" }, /sites must be/],
  [{ k: 2, supply: [] }, /supply is empty/],
  [{ k: 2, among: [], supply: [0] }, /`among` chooses no vertex/],
  [{ k: 2, among: [1] }, /two vertices or more/],
  [{ k: 2, weights: [0, 0, 0], tolerate: 1 }, /weighs 0/],
  [{ k: 2, supply: [0], oneWay: [1] }, /oneWay.length must be/],
  [{ k: 2, supply: [0], oneWay: ["0", "0", "0"] }, /must be 0 or 1/],
])("%j is refused", (demand, message) => {
  expect(() => check(ring(3), demand)).toThrow(message);
});

describe("a doubt", () => {
  const doubt = (severity, edges) =>
    diagnostic(severity, "test", "In doubt.", {
      weaker: () => ({ edges: Uint32Array.from(edges), vertices: new Uint32Array() }),
    });

  test("is named by a pass exactly if the weaker network fails, and a question then forbids the pass", () => {
    const kinds = new Set();
    forAll(150, cases, (one) => {
      const { graph, roll } = one;
      const demand = { ...demandFor(one), k: 1 + roll(3) };
      if (!survives(graph, demand)) return;
      const doubts = range(1 + roll(3)).map(() => ({
        severity: roll(4) ? "doubt" : "question",
        edges: [...new Set(range(1 + roll(3)).map(() => roll(graph.edges.length / 2)))],
      }));
      const holds = (group) => {
        const gone = group.flatMap(({ edges }) => edges);
        return survives(
          { ...graph, edges: graph.edges.map((vertex, end) => (gone.includes(end >> 1) ? 0 : vertex)) },
          demand,
        );
      };
      const doubted = { ...graph, diagnostics: doubts.map(({ severity, edges }) => doubt(severity, edges)) };
      const { outcome, restsOn } = check(doubted, demand);
      expect(outcome).toBe(holds(doubts.filter(({ severity }) => severity === "question")) ? "pass" : "unknown");
      expect(restsOn.length === 0).toBe(holds(doubts));
      expect(holds(restsOn)).toBe(restsOn.length === 0);
      expect(check(doubted, { ...demand, strict: true }).outcome).toBe(holds(doubts) ? "pass" : "unknown");
      kinds.add(`${outcome} ${Math.min(restsOn.length, 2)}`);
    });
    expect([...kinds]).toEqual(expect.arrayContaining(["pass 0", "pass 1", "pass 2", "unknown 1"]));
  });

  test("follows its rows through a change, and is settled by a link in their place", async () => {
    const network = await readNetwork("from,to,cond\nx,a,1\na,b,1\nb,c,0\nc,a,1\n");
    const left = network.without({ vertices: "x" });
    expect(check(left, { k: 2 })).toMatchObject({ outcome: "pass", restsOn: [{ edges: [1] }] });
    expect(check(left.withLinks([["b", "c"]]), { k: 2, strict: true }).outcome).toBe("pass");
  });

  test("on two directions forbids a pass, also when one of them is taken out", async () => {
    const links = "a b\nb a\nb c\nc b\nc a\n";
    expect(check(await readGraph(links), { k: 2 }).outcome).toBe("pass");
    expect(check(await readGraph(links), { k: 3 }).outcome).toBe("unknown");
    for (const edge of [0, 1]) {
      expect(check((await readNetwork(links)).without({ edges: [edge] }), { k: 2 }).outcome).toBe("unknown");
    }
  });

  test("on zones lets no pass rest on a route through one", () => {
    const outcomes = new Set();
    forAll(400, cases, (one) => {
      const zones = [...new Set(range(2).map(() => one.roll(one.graph.vertexCount)))];
      const demand = { ...demandFor(one), k: 1 + one.roll(2), supply: [one.roll(one.graph.vertexCount)] };
      const weaker = () => ({ edges: new Uint32Array(), vertices: Uint32Array.from(zones) });
      const diagnostics = [diagnostic("question", "zones", "Zones.", { weaker })];
      const { outcome } = check({ ...one.graph, diagnostics }, demand);
      if (outcome === "pass") expect(survives({ ...one.graph, zones }, demand)).toBe(true);
      outcomes.add(outcome);
    });
    expect(outcomes.size).toBe(3);
  });

  test("on zones counts a zone that is lost with its road", () => {
    // Zone 2 hides the bridge 0–1, behind which lies zone 3.
    const weaker = () => ({ edges: new Uint32Array(), vertices: Uint32Array.of(2, 3) });
    const diagnostics = [diagnostic("question", "zones", "Zones.", { weaker })];
    const town = { vertexCount: 4, edges: [0, 1, 0, 2, 2, 1, 1, 3, 1, 3], diagnostics };
    const outcomeOf = (tolerate) => check(town, { k: 2, supply: [0], tolerate }).outcome;
    expect([outcomeOf(1), outcomeOf(2)]).toEqual(["unknown", "pass"]);
  });

  test("on zones lets routes start and end at one, but not pass through it", async () => {
    const rows = (pairs) =>
      pairs.map(([u, v]) => `${u} ${v} 1 1 1 1 1 1 1 1 ;\n${v} ${u} 1 1 1 1 1 1 1 1 ;\n`).join("");
    const town = (pairs) =>
      readNetwork(
        `<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 5\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> ${2 * pairs.length}\n` +
          `<END OF METADATA>\n${rows(pairs)}`,
      );
    const streets = [
      [1, 3],
      [1, 4],
      [2, 4],
      [2, 5],
      [3, 4],
      [4, 5],
    ];
    const [hidden, sound] = [await town(streets), await town([...streets, [3, 5]])];
    for (const demand of [{ k: 2 }, { k: 2, among: "1,2" }, { k: 2, supply: "1" }]) {
      expect([check(hidden, demand).outcome, check(sound, demand).outcome]).toEqual(["unknown", "pass"]);
    }
  });
});
