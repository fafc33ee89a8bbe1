// What the commands print, against brute force.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { everyMethod, graphsOfEveryShape, theta } from "../support/graphs";
import { componentsWithout, labelsFromCuts, minimalCuts, numberByFirst, subsets } from "../support/oracle";
import { backbone, csv, hasProgram, json, output, run } from "./command";

const SIZES = [1, 2, 3];

/** A graph as the command should read it from these rows, with its answers by brute force. */
function solved(rows) {
  const names = [...new Set(rows.flat())];
  const graph = { vertexCount: names.length, edges: rows.flat().map((name) => names.indexOf(name)) };
  const bySize = SIZES.map((size) => minimalCuts(graph, size));
  const options = { input: `source,target\n${rows.join("\n")}\n` };
  const command = (name, ...rest) => [name, "-", "--parallel", "keep", ...rest];
  return { rows, names, graph, bySize, cuts: bySize.flat(), levels: labelsFromCuts(graph, bySize), options, command };
}

const rowsOf = ({ edges }) =>
  Array.from({ length: edges.length / 2 }, (_, edge) => [`v${edges[2 * edge]}`, `v${edges[2 * edge + 1]}`]);
const backboneRows = readFileSync(backbone, "utf8").trim().split("\n").slice(1);
const example = solved(backboneRows.map((row) => row.split(",").slice(0, 2)));
const samples = graphsOfEveryShape(14)
  .filter(([name]) => /subdivided|dense|random/.test(name))
  .map(([name, graphs]) => [
    name,
    solved(
      rowsOf(
        fc.sample(
          graphs.filter(({ edges }) => edges.length > 24),
          { seed: 1, numRuns: 1 },
        )[0],
      ),
    ),
  ]);

const keysOf = (cuts) => cuts.map((cut) => cut.toSorted((a, b) => a - b).join()).sort();
const numbersOf = (records) => records.map(({ edge }) => edge);
const choices = ([first, ...rest]) =>
  first ? first.flatMap((edge) => choices(rest).map((cut) => [edge, ...cut])) : [[]];
const familyOf = (lists) =>
  lists.length === 2 ? [...subsets(lists[0].length, 2)].map((pair) => pair.map((i) => lists[0][i])) : choices(lists);

describe.each([["the example", example], ...samples])(
  "%s",
  (_, { rows, names, graph, bySize, cuts, levels, options, command }) => {
    const allCuts = keysOf(cuts.map(({ edges }) => edges));
    const recordOf = (edge) => ({ edge, source: rows[edge][0], target: rows[edge][1], line: edge + 2 });
    const recordsIn = (row) =>
      SIZES.slice(0, row.size).map((i) => ({
        edge: Number(row[`edge${i}`]),
        source: row[`source${i}`],
        target: row[`target${i}`],
        line: Number(row[`line${i}`]),
      }));
    const areApart = (cut, pair) =>
      new Set(pair.map((name) => componentsWithout(graph, cut)[names.indexOf(name)])).size === 2;
    const edgeConnectivity = levels.filter((labels) => labels.every((label) => label === 0)).length;

    test("summary", () => {
      expect(json(command("summary"), options)).toEqual({
        format: "csv",
        vertices: names.length,
        edges: rows.length,
        parallelEdges: rows.length - new Set(rows.map((row) => row.toSorted().join())).size,
        edgeConnectivity,
        components: levels.map((labels) => new Set(labels).size),
        largest: levels.map((labels) =>
          Math.max(...labels.map((own) => labels.filter((label) => label === own).length)),
        ),
        minimalCuts: bySize.map(({ length }) => length),
      });
    });

    test.each([1, 2, 3, 4])("components -k %i", (k) => {
      const expected = names.map((vertex, i) => ({ vertex, component: String(levels[k - 1][i]) }));
      expect(csv(command("components", "-k", `${k}`), options)).toEqual(expected);
    });

    test("cuts", () => {
      const listed = json(command("cuts"), options).map(({ edges }) => edges);
      expect(keysOf(listed.map(numbersOf))).toEqual(allCuts);
      expect(listed.flat()).toEqual(numbersOf(listed.flat()).map(recordOf));
      expect(csv(command("cuts"), options).map(recordsIn)).toEqual(listed);
    });

    test("cuts --weakest", () => {
      const ranked = json(command("cuts", "--weakest"), options);
      const cutOffOf = (cut) => cuts.find(({ edges }) => edges.join() === keysOf([cut])[0]).side.length;
      expect(keysOf(ranked.flatMap(({ alternatives }) => familyOf(alternatives)))).toEqual(allCuts);
      expect(ranked).toEqual(ranked.toSorted((a, b) => b.cutOff - a.cutOff || a.size - b.size));
      for (const { edges, cutOff, count, alternatives } of ranked) {
        const family = familyOf(alternatives).map(cutOffOf);
        expect([cutOffOf(numbersOf(edges)), Math.max(...family), family.length]).toEqual([cutOff, cutOff, count]);
      }
      const fromCsv = csv(command("cuts", "--weakest"), options).map((row) => ({
        size: Number(row.size),
        cutOff: Number(row.cut_off),
        count: Number(row.count),
        edges: recordsIn(row),
        alternatives: SIZES.slice(0, row.size).map((i) =>
          (row[`alternatives${i}`] || row[`edge${i}`]).split(" ").map(Number),
        ),
        alternativeIds: SIZES.slice(0, row.size).map((i) =>
          (row[`alternative_ids${i}`] || `line ${row[`line${i}`]}`).split("|"),
        ),
      }));
      expect(fromCsv).toEqual(ranked);
    });

    test("cuts --cycles-once holds what --weakest does, with no cycle listed twice", () => {
      const cycles = [];
      const restored = json(command("cuts", "--cycles-once"), options).map((family) => {
        const alternatives = family.alternatives.map((list, at) => {
          const cycle = family.cycles[at];
          if (cycle === null) return list;
          expect(list.length === 0).toBe(cycle in cycles);
          return (cycles[cycle] ??= list);
        });
        return [family.edges, alternatives];
      });
      const released = json(command("cuts", "--weakest"), options);
      expect(restored).toEqual(released.map(({ edges, alternatives }) => [edges, alternatives]));
    });

    test("between, for each connectivity that the first vertex has with another", () => {
      const connectivities = names.map((_, v) => levels.filter((labels) => labels[0] === labels[v]).length);
      for (const connectivity of new Set(connectivities)) {
        const pair = [names[0], names[connectivities.lastIndexOf(connectivity)]];
        const answer = json(command("between", ...pair), options);
        expect(answer).toMatchObject({ u: pair[0], v: pair[1], connectivity });
        if (connectivity === 4) expect(answer.cut).toBeNull();
        else expect([answer.cut.length, areApart(numbersOf(answer.cut), pair)]).toEqual([connectivity, true]);
      }
    });

    test("check, on both sides of the edge connectivity", () => {
      if (edgeConnectivity > 0) expect(run(command("check", "-k", `${edgeConnectivity}`), options).status).toBe(0);
      const { status, stdout } = run(command("check", "-k", `${edgeConnectivity + 1}`, "--json"), options);
      const { passed, cut, separates } = JSON.parse(stdout);
      expect([status, passed, cut.length, areApart(numbersOf(cut), separates)]).toEqual([
        1,
        false,
        edgeConnectivity,
        true,
      ]);
    });

    test("tree --json holds every component and every cut", () => {
      const { vertices, bridgeForest, cactus, cutTrees } = json(command("tree"), options);
      const column = (key) => vertices.map((vertex) => vertex[key]);
      expect(column("vertex")).toEqual(names);
      expect([column("forestNode"), column("cactusNode"), numberByFirst(column("treeNode"))]).toEqual(levels.slice(1));

      const joins = (level, { source, target }, ...nodes) =>
        expect(new Set([source, target].map((name) => levels[level][names.indexOf(name)]))).toEqual(new Set(nodes));
      for (const { node, parent, bridge } of bridgeForest) if (bridge) joins(1, bridge, node, parent);
      for (const edge of cactus) joins(2, edge, edge.from, edge.to);

      const cycleEdges = (cycle) => numbersOf(cactus.filter((edge) => edge.cycle === cycle));
      const found = [
        ...bridgeForest.flatMap(({ bridge }) => (bridge ? [[bridge.edge]] : [])),
        ...[...new Set(cactus.map(({ cycle }) => cycle))].flatMap((cycle) =>
          familyOf([cycleEdges(cycle), cycleEdges(cycle)]),
        ),
        ...cutTrees.flatMap(({ cut }) =>
          cut ? choices(cut.map(({ edge, cycle }) => (cycle === null ? [edge] : cycleEdges(cycle)))) : [],
        ),
      ];
      expect(keysOf(found)).toEqual(allCuts);
    });

    test.skipIf(!hasProgram("dot")).each([2, 3, 4])("Graphviz draws tree -k %i", (k) => {
      const { objects, edges = [] } = JSON.parse(
        execFileSync("dot", ["-Tjson"], { input: output(command("tree", "-k", `${k}`), options) }),
      );
      const boxes = objects.filter(({ shape }) => shape === "box");
      expect(boxes).toHaveLength(new Set(levels[k - 1]).size);
      const edgesOfPairs = k > 2 ? new Set(bySize[1].flatMap(({ edges }) => edges)).size : 0;
      expect(edges.filter(({ style }) => style === "dashed")).toHaveLength(edgesOfPairs);
      expect(edges.filter(({ penwidth }) => penwidth === "1.5")).toHaveLength(bySize[0].length);
    });
  },
);

test.each(everyMethod)("the $algorithm algorithm on $backend finds the same cuts", ({ backend, algorithm, seed }) => {
  const listed = json(["cuts", backbone, "--backend", backend, "--algorithm", algorithm, "--seed", `-${seed}`]);
  expect(keysOf(listed.map(({ edges }) => numbersOf(edges)))).toEqual(keysOf(example.cuts.map(({ edges }) => edges)));
});

test("--size and --limit select from the full list", () => {
  for (const ranking of [[], ["--weakest"]]) {
    const list = (...flags) => json(["cuts", backbone, ...ranking, ...flags]);
    const all = list();
    expect(list("--size", "3,1")).toEqual(all.filter(({ size }) => size !== 2));
    expect(list("-s", "2", "-s", "2", "-n", "3")).toEqual(all.filter(({ size }) => size === 2).slice(0, 3));
    expect(list("--limit", "7")).toEqual(all.slice(0, 7));
    expect(list("--limit", "0")).toEqual([]);
  }
});

test("counts past 2^53 are exact, and long lists are abridged", () => {
  const lengths = [210_001, 210_003, 210_007];
  const input = Array.from(theta(lengths).edges, (vertex, end) => vertex + (end & 1 ? "\n" : ",")).join("");
  const triples = 210_001n * 210_003n * 210_007n;
  const pairs = lengths.reduce((sum, length) => sum + (length * (length - 1)) / 2, 0);
  expect(BigInt(Number(triples))).not.toBe(triples);
  expect(output(["-", "--json"], { input })).toContain(`"minimalCuts": [0, ${pairs}, ${triples}]`);

  const summary = output(["-"], { input });
  expect(summary).toContain(`${triples.toLocaleString("en-US")} of 3 links`);
  expect(summary).toContain("cuts off 210,006 vertices");
  expect(Math.max(...summary.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(100);
});

test.each([
  ["no vertices", "graph {}", 0, 0, "it has fewer than two vertices"],
  ["one vertex", "graph { a -- a }", 0, 0, "it has fewer than two vertices"],
  ["two parts", "graph { a -- b; b -- a; c }", 0, 1, "no path joins a and c"],
  ["a triangle", "graph { a -- b -- c -- a }", 2, 3, "2 failed links can disconnect it"],
  ["four parallel edges", "graph { a -- b -- a -- b -- a }", 4, 0, "is 4-edge-connected"],
])("every command copes with %s", (_, input, edgeConnectivity, cutCount, verdict) => {
  expect(output(["-"], { input })).toContain(`Edge connectivity ${edgeConnectivity}`);
  const { status, stdout } = run(["check", "-", "-k", "4"], { input });
  expect([status, stdout]).toEqual([edgeConnectivity === 4 ? 0 : 1, expect.stringContaining(verdict)]);
  expect(json(["tree", "-"], { input }).vertices).toHaveLength(json(["components", "-"], { input }).length);
  expect(output(["tree", "-"], { input })).toMatch(/^graph cuts \{.*\}\n$/s);
  expect(json(["cuts", "-"], { input })).toHaveLength(cutCount);
});
