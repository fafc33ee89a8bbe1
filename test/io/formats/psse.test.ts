import { describe, expect, test } from "vitest";
import { readGraph, readNetwork } from "../../../src/io";
import { edgesIn, fixture, spelled } from "../support";
import { codesOf, fearedIn, idsOf } from "./support";

const grid = fixture("formats", "grid.raw").toString();
const zeros = (count) => Array(count).fill(0);

/** Buses 1 to 4, with these further records by section, in the order that the manual gives for the version. */
function rawCase(version, records) {
  const since = (first, name) => (version >= first ? [name] : []);
  const order = [
    ...since(34, "system"),
    ...["bus", "load", ...since(31, "shunt"), "generator", "branch", ...since(34, "switch"), "transformer"],
    ...["area", "dc", "vsc", ...(version === 30 ? ["switched"] : []), "correction", "multiDc", "multiSection"],
    ...["zone", "transfer", "owner", "facts", ...since(31, "switched"), ...since(32, "gne"), ...since(33, "motor")],
    ...since(34, "substation"),
  ];
  const all = { bus: ["1,'A',110.0,3", "2,'B',110.0,2", "3,'C',110.0", "4,'D',20.0"], ...records };
  const lines = order.flatMap((name) => [...(all[name] ?? []), "0"]);
  return [`0, 100.0, ${version}, 0, 0, 50.0`, "", "", ...lines, "Q", ""].join("\n");
}

const threeWinding = (status) => [`1,2,3,'T',1,1,1,0,0,2,'',${status}`, "0,0.1,100", "1.0", "1.0", "1.0"];

test("a case gives ids, names, the supply, loads and generation", async () => {
  const network = await readNetwork(grid);
  expect(idsOf(network)).toEqual(["1-2-1", "2-3-A", "3-1-1", "3-4-T1"]);
  expect([0, 1, 2].map(network.labelOf)).toEqual(["Old Town", "Mill, A/B", "King's Cross"]);
  expect([network.supply, [...network.weights], network.unit]).toEqual([["1"], [0, 0, 12.5, 40, 0], "MW"]);
  expect([...network.generation]).toEqual([32.5, 20, 0, 0, 0]);
  expect([network.select("generator=true"), network.select("baseKV=20")]).toEqual([
    ["1", "2"],
    ["4", "5"],
  ]);
  expect(network.linkAttribute("length").slice(0, 3)).toEqual(["12.0", "8.0", "9.5"]);
});

test.each([
  ["blanks between the fields", (text) => text.replaceAll(/,\s*(?!A\/B)/g, " ")],
  ["no comments", (text) => text.replaceAll(/ \/ .*/g, "")],
  ["no Q", (text) => text.replace("Q\n", "")],
  ["a quote before a blank in a name", (text) => text.replace("'Farm'", "'26' Drop  '")],
  ["headings", (text) => `@!IC,SBASE,REV\n${text.replace("BRANCH DATA\n", "$&@! I,J,'CKT\n")}`],
])("a case reads the same with %s", async (_, change) => {
  expect(await edgesIn(change(grid))).toBe("1-2 2-3 3-1 3-4");
});

describe.each([30, 31, 32, 33, 34, 35])("version %i", (version) => {
  const branch = (from, to, status) => [from, to, 1, ...zeros(version >= 34 ? 20 : 10), status].join();
  const generator = (bus, status) => [bus, 1, 50, ...zeros(version === 35 ? 12 : 11), status].join();

  test("has its states where the manual puts them", async () => {
    const records = {
      generator: [generator(1, 0), generator(2, 1)],
      branch: [branch(1, 2, 1), branch(2, 3, 0), "1,3"],
      dc: ["'D',1", "1", "0"],
      facts: ["'F',3,4,1", "'Shunt',2,0,1"],
    };
    const graph = await readGraph(rawCase(version, records), { format: "psse" });
    expect([spelled(graph), graph.supply, [...graph.generation]]).toEqual(["1-2 1-3 3-4", undefined, [0, 50, 0, 0]]);
    expect(codesOf(graph)).toEqual(expect.arrayContaining(["idle-reference", "other-links"]));
  });
});

test.each([
  [1, "1-star:1-2-3-T 2-star:1-2-3-T 3-star:1-2-3-T"],
  [0, ""],
  [2, "1-3"],
  [3, "1-2"],
  [4, "2-3"],
])("a three-winding transformer of status %i gives %j", async (status, expected) => {
  expect(await edgesIn(rawCase(33, { transformer: threeWinding(status) }))).toBe(expected);
});

test("a switching device is a link unless it is open", async () => {
  const device = (to, status) => [1, to, "'@1'", ...zeros(13), status].join();
  const records = { system: ["GENERAL, THRSHZ=0.0001"], switch: [device(2, 1), device(3, 0), device(4, 2)] };
  expect(await edgesIn(rawCase(35, records), { format: "psse" })).toBe("1-2 1-4");
});

test.each([
  [[1, 1], "1-2 1-2 1-3 1-4"],
  [[0, 1], "1-2 1-2 1:2-3 1:2-4"],
  [[1, 0], "1-2 1-2 1-3"],
])("a bus coupler and a line's breaker of states %j give %s", async ([coupler, breaker], expected) => {
  const substation = [
    ...["1,'S',0,0,0", "1,'bar',1,1", "2,'bar',1,1", "3,'bay',1,1", "0"],
    ...[`1,2,'1','coupler',2,${coupler}`, `2,3,'1','breaker',2,${breaker}`, "0"],
    ...["1,1,'B',2,'1'", "1,1,'B',2,'2'", "1,2,'B',3,'1'", "1,3,'B',4,'1'", "0"],
  ];
  const records = { branch: ["1,2,'1'", "1,2,'2'", "1,3", "1,4"], substation };
  expect(await edgesIn(rawCase(35, records), { format: "psse" })).toBe(expected);
});

test("a series FACTS device behind an open breaker is out", async () => {
  const nodes = ["1,'S',0,0,0", "1,'bar',1,1", "2,'bay',1,1", "0"];
  const substation = [...nodes, "1,2,'1','breaker',2,0", "0", "1,1,'B',2,'1'", "1,2,'A','F'", "0"];
  const text = rawCase(35, { branch: ["1,2"], facts: ["'F',1,3,1"], substation });
  expect(await edgesIn(text, { format: "psse" })).toBe("1-2");
});

test("no pass rests on a record that PSS/E would replace", async () => {
  const text = rawCase(33, { branch: ["1,2,'1'", "2,1,'1 '", "1,2,'2'"] });
  const graph = await readGraph(text);
  expect([spelled(graph), fearedIn(graph, "repeated-records")]).toEqual(["1-2 2-1 1-2", ["1-2-1"]]);
  expect(codesOf(await readGraph(text, { parallel: "keep" }))).not.toContain("repeated-records");
});

test("a load between the sections of one line is in doubt", async () => {
  const records = { load: ["2,'1',1,1,1,5.0"], branch: ["1,2", "2,3", "3,1"], multiSection: ["1,3,'&1',1,2"] };
  expect(fearedIn(await readGraph(rawCase(33, records)), "tapped-lines")).toEqual(["2-3-1"]);
});

test.each([
  [grid.replace(", 33,", ", 29,"), /line 1: .*version "29"/],
  [grid.replace(", 33,", ", 36,"), /line 1: .*version "36"/],
  [grid.replace(", 33,", ", 30,"), /line 14: the fixed shunt data end here/],
  [grid.replace(/^0/, "1"), /only holds changes/],
  [grid.slice(0, grid.indexOf("3, 1,'1 '")), /cut short/],
  [grid.replace("2, -3,", "2, 9,"), /line 19: there is no bus "9"/],
  [grid.replace("'Farm'", "'Farm"), /line 7: a quote is not closed/],
])("refusal %#", async (text, cause) => {
  await expect(readGraph(text)).rejects.toThrow(cause);
});
