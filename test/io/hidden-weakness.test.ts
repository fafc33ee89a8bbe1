// Files that list a link which is not there. It is left out, or else a doubt says that the network may be weaker.
import { expect, test } from "vitest";
import { toNetwork } from "../../src";
import { readGraph } from "../../src/io";
import { edgesIn, spelled, streamed } from "./support";

/** A triangle whose last side has the values `out`. */
const triangle = (header, live, out) => `from,to,${header}\na,b,${live}\nb,c,${live}\nc,a,${out}\n`;
const networkx = (gap) =>
  ["a b True", "b c True", "c a False"]
    .map((row) => row.split(" "))
    .map(([u, v, live]) => `${u}${gap}${v}${gap}{'km': 1, 'in_service': ${live}}\n`)
    .join("");
const d3 = (pairs, more = {}) =>
  JSON.stringify({
    ...more,
    nodes: [..."abc"].map((id) => ({ id })),
    links: pairs.split(" ").map(([source, target]) => ({ source, target })),
  });

test.each([
  [triangle("In Service (Y/N)", "Y", "N")],
  [triangle("In Service （Y/N）", "Y", "N")],
  [triangle("line_in_service", "1", "0")],
  [triangle("outserv", "0", "1")],
  [triangle("status", "1.00", "0.00")],
  [triangle("status,status", "1,1", "1,0")],
  [networkx("\t")],
  [networkx(",")],
  ["a 1\nb {}\nb 1\nc {}\nc 1\na {'in_service': False}\n", { format: "adjlist" }],
  ['[["a","b"],["b","c"],{"source":"c","target":"a","properties":{"in_service":false}}]'],
  [d3("ab ba bc cb")],
  [d3("ab ba bc", { directed: 1 })],
  ["[JUNCTIONS]\na\nb\nc\n[PIPES]\np a b\nq b c 1 1 1 0\nr c a 1 1 1 0 Closed\n[CONTROLS]\nLINK r 0 AT TIME 3\n"],
])("%j is a path", async (text, options = undefined) => {
  expect(await edgesIn(text, options)).toBe("a-b b-c");
});

test.each([
  ["%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\ninf\n0\n1\n0\n", "2-1 3-2"],
  ["*Vertices 3\n*Matrix\n0 1 Infinity\n1 0 1\nnan 0 0\n", "1-2 2-3"],
])("%j has no edge where it has no finite distance", async (text, expected) => {
  expect(await edgesIn(text)).toBe(expected);
});

test("JSON that declares nothing leaves two directions open, and its flag settles them", async () => {
  expect((await readGraph(d3("ab ba bc"))).ifPaired()).toHaveLength(2);
  const undirected = await readGraph(d3("ab ba", { directed: false }));
  expect([spelled(undirected), undirected.ifPaired]).toEqual(["a-b b-a", undefined]);
});

test("an attribute of NetworkX counts however late it first comes, also in a stream", async () => {
  const length = 70_000;
  const path = Array.from({ length }, (_, at) => `${at} ${at + 1} {'km (${at % 3})': 2}\n`).join("");
  const text = `${path}${length} 0 {'km (1)': 2, 'in_service': False}\n`;
  expect((await readGraph(text)).edges).toHaveLength(2 * length);
  expect((await streamed(text)).edgeCount).toBe(length);
});

const numbered = Array.from({ length: 600 }, (_, at) => `${at},${at},${at + 1}\n`).join("");
const chain = Array.from({ length: 10 }, (_, at) => `${at + 20} ${at + 21}\n`).join("");

test.each([
  ["id,from,to\nL1,a,b\nL2,b,c\nL1,a,b\n", /"L1" is listed again with the same ends, on line 4/],
  [chain, /100% of the links are listed more than once/, { add: [chain] }],
  [triangle("lifecycle_status", "active", "retired"), /"active", "retired"/],
  [triangle("num_parallel", "1", "0"), /count: "num_parallel"/],
  ["from to km status\na b 4 1\nb c 5 1\nc a   0\n", /Line 4 has too few cells/],
  ["id,from,to\nL1,a,b\nL2,b,c\n#L3,c,a\n", /Read 1 line that starts with a mark such as #/],
  ["from,to\na,unknown\nb,unknown\na,b\n", /"unknown" is read as a vertex/],
  ['[["a",NaN],["b",NaN],["a","b"]]', /"NaN" is read as a vertex/],
  ['{"edges":{"a":["b","c"],"b":["a","c"],"c":["a","b"]}}', /neighbours/],
  ["graph { a -- b -- c; edge [style=invis]; c -- a }", /Invisible/],
  ["graph [ node [ id 1 ] node [ id 2 in_service 0 ] edge [ source 1 target 2 ] ]", /1 vertex, such as "2"/],
  [`id,from,to\n${numbered}from,to,id\n20,30,0\n`, /"to" is read as a vertex, though it may start another table/],
  ["a b\n", /1 vertex, such as "b"/, { nodes: "id,status\na,1\nb,0\n" }],
  ["%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 0\n", /value 0/],
])("%j raises a doubt", async (text, doubt, options = undefined) => {
  expect((await readGraph(text, options)).doubts).toEqual([expect.stringMatching(doubt)]);
});

test.each([
  ["id,from,to\nL1,a,b\nL2,a,b\n"],
  ["id,from,to\nL1,a,b\nL1,a,b\n", { parallel: "keep" }],
  ["id,from,to,circuits\nL1,a,b,2\nL2,a,b,1\n", { count: "circuits" }],
  ["from to status remark\na b 1 new\nb c 1\n"],
])("%j raises none", async (text, options = undefined) => {
  expect((await readGraph(text, options)).doubts).toEqual([]);
});

test("only a condition on its third column makes one graph of a dynamic network", async () => {
  const text = "% sym dynamic\n1 2 1 1\n2 3 1 2\n1 2 -1 3\n";
  await expect(readGraph(text, { where: ["4!=2"] })).rejects.toThrow(/dynamic/);
  expect(await edgesIn(text, { where: ["3!=-1"] })).toBe("1-2 2-3");
});

test("a second header may not move the status", async () => {
  const rows = numbered.replaceAll("\n", ",1,1\n");
  const joined = (header) => readGraph(`id,from,to,km,status\n${rows}${header}\n600,600,0,0,1\n`);
  await expect(joined("id,from,to,status,km")).rejects.toThrow(/line 602: another table.*"status"/);
  expect((await joined("id,from,to,length,Status")).edges).toHaveLength(2 * 601);
});

test("an edge has the values of all the rows that were paired into it", async () => {
  const text = "from,to,directed,open,duct\na,b,1,0,east\nb,a,1,0,west\nb,c,1,0,\nc,b,1,0,west\na,c,1,1,north\n";
  const graph = await readGraph(text, { linkAttributes: ["duct"] });
  expect(graph.linkValues("duct").join(" ")).toBe("0,east 0,west 1,west");
});

test("what is ignored gets a notice", async () => {
  expect((await readGraph("a b\n", { sheet: "Lines" })).notices).toEqual([expect.stringMatching(/`sheet`/)]);
  const add = ["[RESERVOIRS]\na 1\nb 1\n[PIPES]\np a b\n"];
  expect((await readGraph("b c\n", { add })).notices).toEqual([expect.stringMatching(/only from the first file/)]);
});

test("the supply may be given by a label that one vertex has", async () => {
  const graph = await readGraph("a b\nb c\n", { nodes: "id,label\na,Mill\nb,Farm\nc,Farm\n" });
  expect(toNetwork(graph, { supply: "Mill,c" }).supply).toEqual(["a", "c"]);
  expect(() => toNetwork(graph, { supply: "Farm" })).toThrow(/Farm/);
});
