import fc from "fast-check";
import { expect, test } from "vitest";
import { addressOf, optionsInAddress, readAddress } from "../../src/explorer/page/address";
import { Directory } from "../../src/explorer/worker/directory";
import { downloadOf } from "../../src/explorer/worker/downloads";
import { Scenario } from "../../src/explorer/worker/scenario";
import { Topology } from "../../src/explorer/worker/topology";
import { readNetwork } from "../../src/io";
import { toNetwork } from "../../src/network/network";
import { substitutes } from "../../src/outages/substitutes";
import { componentsWithout, subsets } from "../support/oracle";

const files = fc
  .array(fc.tuple(fc.nat(7), fc.nat(7)), { minLength: 5, maxLength: 13, size: "max" })
  .map((pairs) => readNetwork(`${pairs.map((pair) => pair.join(" ")).join("\n")}\n`, { parallel: "keep" }));

const numbersOf = (items) => items.map(({ number }) => number);

const scenarioOf = (network, supply) => new Scenario(new Topology(network), new Directory(network), supply, false);

/** The vertices that lose their path to vertex 0. */
function lostBy(graph, failed) {
  const [before, after] = [componentsWithout(graph), componentsWithout(graph, failed)];
  return [...before.keys()].filter((vertex) => before[vertex] === 0 && after[vertex] !== 0);
}

function forEveryScenario(check) {
  const property = fc.asyncProperty(files, async (file) => {
    const graph = await file;
    check(graph, scenarioOf(graph, [0]));
  });
  return fc.assert(property, { seed: 1, numRuns: 50 });
}

test("each row loses what it says, and some list starts with the worst case", () =>
  forEveryScenario((graph, { overview }) => {
    let [most, mostListed] = [0, 0];
    for (const size of [1, 2, 3]) {
      for (const set of subsets(graph.edges.length / 2, size)) most = Math.max(most, lostBy(graph, set).length);
      const { worst, spots } = overview.rankings[size];
      mostListed = Math.max(mostListed, spots[0]?.weight ?? 0);
      expect([worst, mostListed]).toEqual([most, most]);
      for (const { items, weight } of spots) expect(lostBy(graph, numbersOf(items))).toHaveLength(weight);
    }
  }));

test("the alternatives are the links that cut off part of the same in place of one of the row's", async () => {
  let found = 0;
  await forEveryScenario((graph, scenario) => {
    const spots = scenario.overview.rankings.slice(1).flatMap(({ spots }) => spots);
    for (const cut of spots.filter(({ isCombined }) => !isCombined).map(({ items }) => numbersOf(items))) {
      const lost = lostBy(graph, cut);
      const expected = [...Array(graph.edges.length / 2).keys()].filter((edge) => {
        if (cut.includes(edge) || !lost.includes(graph.edges[2 * edge])) return false;
        if (cut.length > 1 && lostBy(graph, [edge]).length > 0) return false;
        return cut.some((spared) => lostBy(graph, [edge, ...cut.filter((other) => other !== spared)]).length > 0);
      });
      expect(substitutes(scenario.bare, cut, Uint32Array.from(lost)).sort((a, b) => a - b)).toEqual(expected);
      found += expected.length;
    }
  });
  expect(found).toBeGreaterThan(50);
});

test("a placeholder is no name, and a shared label is followed by the id", async () => {
  const nodes = ["None", "null", "Ford", "Ford", "Nonesuch"].map((label, id) => `node [ id ${id} label "${label}" ]`);
  const names = new Directory(await readNetwork(`graph [ ${nodes.join(" ")} ]`));
  expect([0, 1, 2, 3, 4].map((vertex) => names.vertex(vertex).name)).toEqual([
    "0",
    "1",
    "Ford (2)",
    "Ford (3)",
    "Nonesuch",
  ]);
  expect(names.findVertices("none").map(({ number }) => number)).toEqual([4]);
});

test("an address gives back its selection, for its own graph only, and without what cannot be", () => {
  const facts = { fingerprint: "f1", vertexCount: 10 };
  const first = { colour: "survival", question: "spots", k: 2, links: [], applied: [], nesting: false };
  const change = {
    colour: "survival",
    question: "fail",
    k: 4,
    links: [3, 17],
    supply: [],
    applied: [{ target: 2, near: 6 }, { links: [4, 9, 0, 1] }, { target: 4, near: 0 }],
    probability: 1e-7,
    nesting: true,
    from: 0,
  };
  const report = { snapshot: "" };
  const address = addressOf({ ...first, ...change }, first, facts, report);
  expect(readAddress(address, facts, report)).toEqual(change);
  expect(readAddress(address, { ...facts, fingerprint: "f2" }, report)).toEqual({});
  expect(addressOf(first, first, facts, report)).toBe("");
  const damaged = "#graph=f1&question=ask&k=5&from=10&to=-1&sites=1,1,x,99&applied=2&size=1.5&probability=2&budget=0";
  expect(readAddress(damaged, facts, report)).toEqual({ colour: "groups", sites: [1] });
  expect(readAddress("#graph=f1&applied=4-10", facts, report)).toEqual({ colour: "groups" });
});

test("an address without a colour shows the groups, as it always did", () => {
  const selection = readAddress("#graph=f1&k=3", { fingerprint: "f1" }, { snapshot: "" });
  expect(selection).toEqual({ colour: "groups", k: 3 });
});

test("an address gives back the reading options, for a file of the same name and size only", () => {
  const file = new File(["a b"], "a&b=c #1.csv");
  const options = { header: false, allRows: true, delimiter: "\t", where: ["kv=380", "a&b!=%"], target: "to" };
  const source = { file, options: { ...options, nodes: { input: file } } };
  const address = addressOf({ colour: "hours", target: 2 }, {}, { fingerprint: "f1" }, source);
  expect(optionsInAddress(address, file)).toEqual(options);
  expect(readAddress(address, { fingerprint: "f1" }, source)).toEqual({ colour: "hours", target: 2 });
  const inOneField = `#file=${encodeURIComponent(file.name)}:3&read.where=a%3D1%0Ab%3D2`;
  expect(optionsInAddress(inOneField, file)).toEqual({ where: ["a=1", "b=2"] });
  expect(optionsInAddress(address, new File(["a b c"], file.name))).toEqual({});
  expect(optionsInAddress(address, new File(["a b"], "other.csv"))).toEqual({});
  expect(optionsInAddress(`${address}&read.parallel=odd&read.add=text&read.signal=1`, file)).toEqual(options);
});

test("a search puts a link's whole id before a part of a vertex's name", async () => {
  const graph = await readNetwork("id,source,target\nL1,Hall1,L2\nL2,L2,c\n");
  const best = (text) => new Directory(graph).findAnything(new Topology(graph), text)[0];
  expect(best("L1")).toMatchObject({ kind: "edge", id: "id L1" });
  expect(best("L2")).toMatchObject({ kind: "vertex", name: "L2" });
});

test("a link is found by whatever the page calls it", async () => {
  for (const text of [
    '[["a","b"],["b","c"],["c","a"]]',
    "a b\nb c\nc a\n",
    "id,source,target\n3,a,b\n1,b,c\n2,c,a\n",
  ]) {
    const graph = await readNetwork(text);
    const [directory, topology] = [new Directory(graph), new Topology(graph)];
    for (const item of [0, 1, 2].map((edge) => directory.edge(topology, edge))) {
      for (const typed of [item.id, item.name]) expect(directory.findAnything(topology, typed)[0]).toEqual(item);
    }
  }
});

test("a one-way link shows its direction", async () => {
  const graph = toNetwork({ ...(await readNetwork("a b\nb c\n")), oneWay: Uint8Array.of(0, 1) });
  expect([0, 1].map((edge) => new Directory(graph).edge(new Topology(graph), edge).name)).toEqual(["a – b", "b → c"]);
});

test("a label that repeats the id still has its column in a download", async () => {
  const graph = await readNetwork(
    'graph [ node [ id 1 label "1" ] node [ id 2 label "2" ] edge [ source 1 target 2 ] ]',
  );
  const csv = await downloadOf("components", { scenario: scenarioOf(graph, []) }).text();
  expect(csv).toContain("vertex,k1,k2,k3,k4,label\n");
});

test("added links get numbers of their own, even where the file's have gaps", async () => {
  const network = (await readNetwork("a c\na b\nb c\n")).without({ edges: [0] });
  const extended = new Topology(network).withLinks(Uint32Array.of(0, 2, 0, 1)).network;
  expect([0, 1, 2, 3].map((edge) => extended.edgeNumber(edge))).toEqual([1, 2, 3, 4]);
});

test("what survives is what no set of that many links cuts off from the supply", () =>
  forEveryScenario((graph, { survivors }) => {
    const labels = componentsWithout(graph);
    const safe = new Set([...labels.keys()].filter((vertex) => labels[vertex] === 0));
    for (const size of [0, 1, 2, 3]) {
      for (const set of subsets(graph.edges.length / 2, size)) for (const lost of lostBy(graph, set)) safe.delete(lost);
      const { marks, count, weight } = survivors[size];
      expect([[...marks.keys()].filter((vertex) => marks[vertex]), count, weight]).toEqual([
        [...safe],
        safe.size,
        safe.size,
      ]);
    }
  }));

test("without a supply, the heaviest group survives, and a vertex by itself does not", async () => {
  const network = await readNetwork("a b\nb c\nc a\nc d\nd e\nd e\ne f\n", { parallel: "keep" });
  const { overview } = scenarioOf(toNetwork(network, { weights: [1, 1, 1, 2, 2, 50] }), []);
  expect(overview.survivors.map(({ count, weight }) => [count, weight])).toEqual([
    [6, 57],
    [2, 4],
    [0, 0],
    [0, 0],
  ]);
});

test("without a supply, a ring that is apart from the heaviest piece does not pass for what survives", async () => {
  const { overview } = scenarioOf(await readNetwork("a b\nb c\nc d\nx y\ny z\nz x\n"), []);
  expect(overview.survivors.map(({ count }) => count)).toEqual([4, 0, 0, 0]);
});

test("with one-way links, a worst case is called exact only if it is, and always if it takes all that is exposed", () => {
  const marks = fc.array(fc.nat(1), { minLength: 13 });
  const property = fc.asyncProperty(files, marks, marks, async (file, oneWay, loads) => {
    const graph = await file;
    const edgeCount = graph.edges.length / 2;
    const directed = { ...graph, oneWay: Uint8Array.from(oneWay.slice(0, edgeCount)) };
    const { overview, outages } = scenarioOf(toNetwork(directed, { weights: loads.slice(0, graph.vertexCount) }), [0]);
    const [exposed, losses] = [new Set(), [0]];
    for (const size of [1, 2, 3]) {
      for (const edges of subsets(edgeCount, size)) {
        const { weight, vertices } = outages.lost({ edges });
        losses.push(weight);
        for (const vertex of vertices) if (loads[vertex] > 0) exposed.add(vertex);
      }
      const { worst, exact } = overview.rankings[size];
      if (exact) expect(worst).toBe(Math.max(...losses));
      else expect(worst).toBeLessThan(exposed.size);
      expect(overview.survivors[0].weight - overview.survivors[size].weight).toBe(exposed.size);
    }
  });
  return fc.assert(property, { seed: 1, numRuns: 60 });
});

test("with any supply and weights, the lists are empty only if no vertex can be cut off", () => {
  const [supplies, loads] = [fc.uniqueArray(fc.nat(7), { maxLength: 3 }), fc.array(fc.nat(1), { minLength: 8 })];
  const property = fc.asyncProperty(files, supplies, loads, async (file, wanted, loads) => {
    const graph = await file;
    const supply = wanted.filter((vertex) => vertex < graph.vertexCount);
    const scenario = scenarioOf(toNetwork(graph, { weights: loads.slice(0, graph.vertexCount) }), supply);
    const [sites, ...links] = scenario.overview.rankings.map(({ spots }) => spots.map(({ items }) => numbersOf(items)));
    for (const failure of [...sites.map((vertices) => ({ vertices })), ...links.flat().map((edges) => ({ edges }))]) {
      expect(scenario.lost(failure).vertices).not.toHaveLength(0);
    }
    const kept = (failed) => {
      const labels = [...componentsWithout(graph, failed)];
      if (supply.length === 0) return new Set(labels).size;
      return labels.filter((label) => supply.some((vertex) => labels[vertex] === label)).length;
    };
    const canBreak = [...subsets(graph.edges.length / 2, 3)].some((failed) => kept(failed) !== kept([]));
    expect(links.flat().length > 0).toBe(canBreak);
  });
  return fc.assert(property, { seed: 1, numRuns: 100 });
});
