/** A block of numbers is read as a matrix or refused as one. Read as a list, it would pass any check. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { readGraph } from "../../src/io";
import { edgesIn, namesOf } from "./support";

const range = (count) => [...Array(count).keys()];
const LABELS = {
  names: (at) => `${"Ash Birch Cedar Dale Elm Fir Oak".split(" ")[at % 7]}${"y".repeat(at / 7)}`,
  fromZero: (at) => `${at}`,
  fromOne: (at) => `${at + 1}`,
  ids: (at) => `${11 + 13 * at}`,
  buses: (at) => `Bus ${at + 1}`,
  variables: (at) => `V${at + 1}`,
};
const labels = fc.constantFrom(null, ...Object.keys(LABELS));
const frame = fc.record({
  rows: labels,
  columns: labels,
  corner: fc.constantFrom([""], ["node"], []),
  delimiter: fc.constantFrom(",", ";", "\t"),
});

function fileOf(entries, { rows, columns, corner, delimiter }) {
  const header = columns ? [[...(rows ? corner : []), ...range(entries[0].length).map(LABELS[columns])]] : [];
  const body = entries.map((row, at) => (rows ? [LABELS[rows](at), ...row] : row));
  return [...header, ...body].map((cells) => `${cells.join(delimiter)}\n`).join("");
}

/** A path with two chords. */
const linksOf = (size) => [...range(size - 1).map((at) => [at, at + 1]), [0, 2], [1, size - 1]];
const sorted = (pairs) => pairs.map((pair) => `${Math.min(...pair)} ${Math.max(...pair)}`).sort();
const pairsIn = ({ edges }) => sorted(range(edges.length / 2).map((edge) => [edges[2 * edge], edges[2 * edge + 1]]));

function adjacency(size, none, weight = (_link) => 1) {
  const entries = range(size).map((row) => range(size).map((column) => (row === column ? 0 : none)));
  linksOf(size).forEach(([u, v], link) => (entries[u][v] = entries[v][u] = weight(link)));
  return entries;
}

test("a symmetric matrix is read, whatever its labels and its entry for no link", async () => {
  const none = fc.constantFrom(0, 0, "", -1, -9999, 99999, 65535, "1e30", "inf", "-");
  const weight = fc.constantFrom(
    () => 1,
    (link) => 2 + (link % 7),
    (link) => 0.5 + link,
  );
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 5, max: 16 }), none, weight, frame, async (size, none, weight, frame) => {
      const graph = await readGraph(fileOf(adjacency(size, none, weight), frame));
      expect([graph.format, graph.vertexCount, pairsIn(graph)]).toEqual(["matrix", size, sorted(linksOf(size))]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("incidence and two-mode matrices are refused as matrices", async () => {
  const incidence = fc.tuple(fc.integer({ min: 4, max: 14 }), fc.constantFrom(1, -1)).map(([size, sign]) => {
    return linksOf(size).map(([u, v]) => range(size).map((at) => (at === u ? 1 : at === v ? sign : 0)));
  });
  const twoMode = fc.tuple(fc.integer({ min: 4, max: 9 }), fc.integer({ min: 12, max: 30 })).map(([width, height]) => {
    return range(height).map((row) => range(width).map((at) => Number(at === row % width || (row + at) % 5 === 0)));
  });
  await fc.assert(
    fc.asyncProperty(fc.oneof(incidence, twoMode), fc.boolean(), frame, async (entries, isTurned, frame) => {
      const turned = isTurned ? entries[0].map((_, at) => entries.map((row) => row[at])) : entries;
      await expect(readGraph(fileOf(turned, frame))).rejects.toMatchObject({ diagnostic: { code: "unclear-matrix" } });
    }),
    { seed: 2, numRuns: 150 },
  );
});

test("a matrix may be longer than the rows that are sniffed", async () => {
  const entries = adjacency(200, 99999);
  expect(pairsIn(await readGraph(fileOf(entries, { delimiter: "," })))).toEqual(sorted(linksOf(200)));
  await expect(readGraph(fileOf(entries.slice(0, -1), { delimiter: "," }))).rejects.toThrow(/199 rows and 200 col/);
});

test("an entry that may be a weight or stand for no link raises a doubt", async () => {
  const { diagnostics } = await readGraph("0,5,999,0\n5,0,7,0\n999,7,0,4\n0,0,4,0\n");
  const doubts = diagnostics.filter(({ severity }) => severity === "doubt");
  expect(doubts.map(({ code, weaker }) => [code, [...weaker().edges]])).toEqual([["no-link-entry", [1]]]);
});

test.each([
  ["MATLAB's rows", "0 1 1;\n1 0 0;\n1 0 0;\n", "1 2 3", "1-2 1-3"],
  ["totals", ",a,b,c,Total\na,0,1,1,2\nb,1,0,0,1\nc,1,0,0,1\nTotal,2,1,1,4\n", "a b c", "a-b a-c"],
  ["a 0 in the corner", "0,24,11,37\n24,0,1,1\n11,1,0,0\n37,1,0,0\n", "24 11 37", "24-11 24-37"],
  ["NumPy's rows", "[0 1 1]\n[1 0 0]\n[1 0 0]\n", "1 2 3", "1-2 1-3"],
  ["Y and N", "a,N,Y,Y\nb,Y,N,N\nc,Y,N,N\n", "a b c", "a-b a-c"],
  ["its lower half", "0,,,\n3,0,,\n5,0,0,\n0,0,9,0\n", "1 2 3 4", "2-1 3-1 4-3"],
  ["distances", "0,5,9,14\n5,0,4,9\n9,4,0,5\n14,9,5,0\n", "1 2 3 4", "1-2 1-3 1-4 2-3 2-4 3-4"],
])("a matrix with %s", async (_, text, names, edges) => {
  expect([namesOf(await readGraph(text)).join(" "), await edgesIn(text)]).toEqual([names, edges]);
});

test("numbers that may be labels or entries are left to `header`", async () => {
  const text = "0,28,90,727\n28,0,572,0\n90,572,0,164\n727,0,164,0\n";
  await expect(readGraph(text)).rejects.toThrow(/labels or entries/);
  expect(await edgesIn(text, { header: true })).toBe("28-90 90-727");
  expect(await edgesIn(text, { header: false })).toBe("1-2 1-3 1-4 2-3 3-4");
});

test.each([
  ["a short row", "0,1,1,0\n1,0,1,0\n1,1,0\n0,0,1,0\n", {}],
  ["labels after the entries", "0,1,1,0,a\n1,0,1,0,b\n1,1,0,1,c\n0,0,1,0,d\n", {}],
  ["labels that have slipped", ",a,b,c,d\nb,0,1,1,0\nc,1,0,0,1\nd,1,0,0,1\ne,0,1,1,0\n", {}],
  ["a few counts and no labels", "12,30,7,9\n5,44,18,2\n20,3,11,8\n", {}],
  ["a row too few", ",a,b,c\na,0,1,1\nb,1,0,0\n", { format: "matrix" }],
])("a matrix with %s is refused as one", async (_, text, options) => {
  await expect(readGraph(text, options)).rejects.toThrow(/matrix/);
});

test.each([
  ["small weights", "1,2,9\n2,3,9\n3,4,5\n1,3,3\n1,4,8\n2,4,4\n"],
  ["a star round 0", "1 0 1\n2 0 1\n3 0 1\n4 0 1\n"],
  ["signs", "0,1,1\n1,2,1\n2,3,1\n1,4,-1\n3,5,-1\n"],
  ["many zeros", range(12).reduce((text, at) => `${text}${at + 1} ${at + 2} 0.01 0.2 0 250 0 0 0 0 1\n`, "")],
  ["zeros before named ends", "rate,ratio,angle,u,v\n0,0,0,1,2\n250,0,0,2,3\n0,0,0,3,4\n0,0,0,4,1\n"],
])("a list with %s is no matrix", async (_, text) => {
  expect((await readGraph(text)).format).toMatch(/csv|edgelist/);
});
