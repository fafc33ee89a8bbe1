import { expect, test, vi } from "vitest";
import { readGraph } from "../../src/io";
import { JsonObject } from "../../src/io/formats/json/values";
import { edgesIn, inChunks, namesOf } from "./support";

const graphml = (body, attributes = "") => `<graphml><graph ${attributes}>${body}</graph></graphml>`;
const MATRIX = "%%MatrixMarket matrix coordinate pattern general\n";

test.each([
  ["graph { 07 -- 7 -- 1.50 -- 12345678901234567890 }", "07-7 7-1.50 1.50-12345678901234567890"],
  ["graph { a -- subgraph s { b -- c } }", "b-c a-b a-c"],
  ["graph { subgraph s { a } x -- subgraph s { b } }", "x-a x-b"],
  ["graph { {a {b}} -- {c c} }", "a-c b-c"],
  ["graph { a, b -- c }", "a-c b-c"],
  ['graph { "a" + "b" -- "c\\"d" -- "e\\\nf" -- <g> }', 'ab-c"d c"d-ef ef-g'],
  ["graph { a -- b; b -- a; a -- c }", "a-b b-a a-c"],
  ["strict graph { a -- b; b -- a; a -- b }", "a-b"],
  ["STRICT DiGraph { a -> b; b -> a; a -> b }", "a-b"],
  ['graph [ node [ id 01 ] node [ id +2 ] node [ id "01" ] edge [ source 1 target 002 Source "x" ] ]', "1-2"],
  ['{"graph": {"nodes": ["x"], "edges": [7]}, "links": [[1, 2]], "nodes": [1, 2]}', "1-2"],
  ['{"nodes": [1, 2], "edges": [[1, 2]], "elements": ["H", "O"]}', "1-2"],
  ['[{"data": {"id": "a", "src": "a.png"}}, {"data": {"source": "a", "target": "a"}}]', "a-a"],
  ['[{"source": "survey", "from": "a", "to": "b"}]', "a-b"],
  [
    '{"elements": {"nodes": [{"data": {"id": "(0,)", "value": [0]}}], "edges": [{"data": {"source": [0], "target": [0]}}]}}',
    "(0,)-(0,)",
  ],
  ['{"graph": {"hyperedges": [{"nodes": ["a", "b"]}, {"source": ["b"], "target": ["c"]}]}}', "a-b b-c"],
  ["My network\n*Vertices 3\n*Arcs\n1 -2\n", "1-2"],
  ["p ocr 2 1 2 1\n1\n3\n2\n1 3\n2 3\n", "1-3 2-3"],
  ["graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 1 target 2 ] ]", "1-2 1-2"],
  ['graph[node[id "a b"]node[id 1 graph[node[id 2]]]edge[source "a b" target 2]]', "a b-2"],
  [graphml('<edge source="a&amp;b" target="&#233;"/>'), "a&b-é"],
  [`\n\n<?xml version="1.0"?>${graphml('<y:x/><edge source="a" target="b"/>')}`, "a-b"],
  ["[[9007199254740993, 9007199254740992], [1, 1.0]]", "9007199254740993-9007199254740992 1-1.0"],
  ['[["__proto__", "\\u00e9\\"\\\\"]]', '__proto__-é"\\'],
  ["[[1, 2], [2, 1]]", "1-2"],
  ['[{"Source": "a", "Target": "b", "weight": NaN}]', "a-b"],
  ['{"nodes": [{"name": "x"}, {"name": "x"}], "links": [{"source": 1, "target": 0}]}', "1-0"],
  ['{"nodes": [{"name": "x"}, {"name": "y"}], "links": [{"source": "y", "target": "x"}]}', "y-x"],
  ['{"nodes": [{"id": "x"}, {"id": "y"}], "links": [{"source": 1, "target": 0}]}', "y-x"],
  ['{"nodes": [{"id": 1}, {"id": 0}], "links": [{"source": 1, "target": 0}]}', "1-0"],
  ['{"nodes": [{"id": [0, 1]}, {"id": [0, 2]}], "edges": [{"source": [0, 1], "target": [0, 2]}]}', "[0, 1]-[0, 2]"],
  ['{"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}}', "a-b"],
  ['{"graph": {"nodes": 2, "edges": 1}, "links": [["a", "b"]]}', "a-b"],
  ["*Vertices 3 1\n*Matrix\n1 1\n", "1-2 1-3"],
  ["*Vertices 3\n*Arcs\n2: 1 3\n*Arcslist\n1 -2\n", "1-3 1-2"],
  [`${MATRIX}2 2 4\n1 2\n1 2\n2 1\n2 2\n`, "1-2 1-2 2-2"],
  ["%%MatrixMarket matrix array real general\n2 2\n0\n1.5D0\n0.0\n0\n", "2-1"],
  ["p edge 2 1\ne 1 2\ne 2 1\n", "1-2"],
  ["3 3\n2 2\n1 1 3\n2\n", "1-2 1-2 2-3"],
])("%j", async (text, expected) => {
  expect(await edgesIn(text)).toBe(expected);
});

test.each([
  "digraph { a -> b }",
  "graph [ directed 1 edge [ source 1 target 2 ] ]",
  graphml("", 'edgedefault="directed"'),
  '<gexf><graph><edges><edge source="a" target="b" type="directed"/></edges></graph></gexf>',
  '{"directed": true, "links": []}',
  '{"options": {"type": "mixed"}, "edges": [{"source": "a", "target": "b"}]}',
  "*Vertices 2\n*Arcs\n1 2\n",
  "p sp 2 1\na 1 2\n",
])("%j declares a direction", async (text) => {
  expect((await readGraph(text)).notices).toEqual([expect.stringMatching(/Direction is ignored/)]);
});

test.each([
  ["graph { a }\ngraph { b }", /line 2: a second graph/],
  ["graph [ ]\ngraph [ ]", /line 2: a second graph/],
  ["<graphml><graph/>\n<graph/></graphml>", /line 2: a second graph/],
  ["graph {\n a -- ; }", /line 2: bad DOT/],
  [graphml("<node/>"), /a node has no id/],
  ["graph [ edge [ source 1 source 2 target 3 ] ]", /a second source/],
  [graphml('<hyperedge><endpoint node="a"/></hyperedge>'), /hyperedge/],
  [graphml('<node id="a"/>', 'parse.nodes="2"'), /declares 2 nodes, but the file has 1/],
  ['<?xml version="1.0"?><svg/>', /expected the root element/],
  ["<!DOCTYPE html><html></html>", /web page/],
  ['<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>', /as CSV/],
  ["[[1, 2],\n[2, 3],]", /line 2: bad JSON/],
  ["[[1, 2]] [[3, 4]]", /expected the end of the file/],
  ["[[1, 2],\n[2]]", /line 2: an endpoint is missing/],
  ['{"edges": [[1, 2]], "links": [[1, 2]]}', /both "edges" and "links"/],
  ['{"nodes": [{"id": 1}], "adjacency": [[]]}', /no "edges"/],
  [`${MATRIX}2 2 1\n1 2\n2 1\n`, /line 4: .* more follow/],
  ['{"graph": {"hyperedges": [{"nodes": ["a", "b", "c"]}]}}', /hyperedge/],
  ['{"unused": [1, {"a": nope}], "links": []}', /bad JSON/],
  ["p edge 200000000 0\n", /line 1: 200,000,000 vertices/],
  ["*Vertices 200000000\n1 a 0 0\n*Edges\n", /line 1: 200,000,000 vertices/],
  ["p cnf 2 1\n1 -2 0\n", /formula/],
  ["*Vertices 2\n1 a\n", /cut short/],
])("%j is refused", async (text, cause) => {
  await expect(readGraph(text)).rejects.toThrow(cause);
});

test("JSON that has no use is checked, but not built", async () => {
  const addKey = vi.spyOn(JsonObject.prototype, "addKey");
  const unused = JSON.stringify(Array(100).fill({ a: 1 }));
  // The first link is built whole, in case its ends are nested.
  const links = `[[0, 1], {"source": 1, "target": 2, "log": ${unused}}]`;
  expect(await edgesIn(`{"log": ${unused}, "links": ${links}}`)).toBe("0-1 1-2");
  expect(addKey.mock.calls.map(([{ text }]) => text)).toEqual(["source", "target", "log"]);
  addKey.mockRestore();
});

test.each([
  [
    (a, b) => ({ node1: { hostname: a, port: 1 }, node2: { hostname: b, port: 1 } }),
    "node1.hostname",
    "node2.hostname",
  ],
  [(a, b) => ({ ends: [{ device: a }, { device: b }] }), "ends.0.device", "ends.1.device"],
  [(a, b) => ({ "a.site": a, "z.site": b }), "a.site", "z.site"],
])("nested ends are refused with the paths that then read them %#", async (link, source, target) => {
  const links = [link("a", "b"), link("b", "c")];
  for (const text of [JSON.stringify(links), JSON.stringify({ edges: links })]) {
    await expect(readGraph(text)).rejects.toThrow(`source: "${source}" and target: "${target}"`);
    expect(await edgesIn(text, { source, target })).toBe("a-b b-c");
  }
  await expect(readGraph(JSON.stringify([...links, {}]), { source, target })).rejects.toThrow(/endpoint is missing/);
});

test.each([
  [[{ hostname: "a" }, { hostname: "b" }], "b-a"],
  [
    [
      { id: 7, hostname: "a" },
      { id: 8, hostname: "b" },
    ],
    "8-7",
  ],
])("nested ends find the nodes %j by their last key", async (nodes, expected) => {
  const text = JSON.stringify({ nodes, links: [{ node1: { hostname: "b" }, node2: { hostname: "a" } }] });
  expect(await edgesIn(text, { source: "node1.hostname", target: "node2.hostname" })).toBe(expected);
});

test("a long string that has no use may end anywhere in a chunk", async () => {
  const text = JSON.stringify({
    note: '\\"é\n'.repeat(9000),
    links: [{ note: '"\\'.repeat(9000), source: 1, target: 2 }],
  });
  for (let size = 1000; size < 1010; size++) expect(await edgesIn(inChunks(text, size))).toBe("1-2");
});

test("a wrapper may hold more elements than are held back", async () => {
  const edges = Array.from({ length: 25_000 }, (_, vertex) => [vertex, vertex + 1]);
  expect((await readGraph(JSON.stringify({ graph: { edges } }))).edges).toEqual(Uint32Array.from(edges.flat()));
});

test("GML nodes without ids are isolated vertices", async () => {
  expect(namesOf(await readGraph("graph [ node [ id 1 ] node [ ] node [ ] ]"))).toEqual([
    "1",
    "unnamed node 2",
    "unnamed node 3",
  ]);
});

test("GML entities are expanded", async () => {
  const graph = await readGraph('graph [ node [ id 1 label "Caf&eacute; &#38; &yuml; &unknown;" ] ]');
  expect(graph.labelOf(0)).toBe("Café & ÿ &unknown;");
});

test("METIS vertices whose empty lines were stripped from the end are kept", async () => {
  expect(namesOf(await readGraph("4 1\n2\n1", { fileName: "a.graph" }))).toEqual(["1", "2", "3", "4"]);
});

test("XML is read in the encoding that it declares", async () => {
  const xml = `<?xml version="1.0" encoding="ISO-8859-2"?>${graphml('<node id="\xa3\xf3d\xbc"/>')}`;
  expect(namesOf(await readGraph(Buffer.from(xml, "latin1")))).toEqual(["Łódź"]);
  expect(namesOf(await readGraph(xml.replace(/id=".*"/, 'id="Łódź"')))).toEqual(["Łódź"]);
});
