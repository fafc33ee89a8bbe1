import { describe, expect, test } from "vitest";
import { readGraph } from "../../src/io";
import { idsOf } from "./formats/support";
import { edgesIn, fixture, namesOf, spelled } from "./support";

describe("TNTP", () => {
  const town = fixture("formats", "town_net.tntp").toString();

  test("keeps node numbers that do not run from 1", async () => {
    expect(await edgesIn(town.replaceAll("\t4\t", "\t4000\t"))).toBe("3-4000 1-2 2-3 3-1");
  });

  test("no pass may rest on a route through a zone", async () => {
    const graph = await readGraph(`<FIRST THRU NODE> 3\n${town}`, { nodeAttributes: ["zone"] });
    const { severity, weaker } = graph.diagnostics.find(({ code }) => code === "zones");
    expect([severity, Array.from(weaker().vertices, graph.nameOf)]).toEqual(["question", ["1", "2"]]);
    expect(graph.nodeAttribute("zone")).toEqual(["true", "true", "false", "false", "false"]);
    expect((await readGraph(town)).doubts).toEqual([]);
  });

  test.each([
    [town.replace("LINKS> 5", "LINKS> 6"), /declares 6 links, but the file has 5/],
    [town.replace("NODES> 5", "NODES> 200000000"), /line 2: .*vertices/],
    ["<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : 5.0;\n", /_net\.tntp/],
  ])("refusal %#", async (text, cause) => {
    await expect(readGraph(text)).rejects.toThrow(cause);
  });
});

describe("GeoJSON", () => {
  const line = (points, properties = {}, type = "LineString") => ({
    type: "Feature",
    properties,
    geometry: { type, coordinates: JSON.parse(points) },
  });
  const map = (...features) => JSON.stringify({ type: "FeatureCollection", features });

  test.each([
    ["in the middle", [line("[[0,0],[1,0],[2,0],[3,0]]"), line("[[2,1],[2.0,0]]")], "0,0-2,0 2,0-3,0 2,1-2,0"],
    ["not where they only cross", [line("[[0,1],[2,1]]"), line("[[1,0],[1,2]]")], "0,1-2,1 1,0-1,2"],
    ["not at another height", [line("[[0,1],[1,1,9],[2,1]]"), line("[[1,0],[1,1],[1,2]]")], "0,1-2,1 1,0-1,2"],
    ["not with themselves at a doubled point", [line("[[0,0],[1,0],[1,0],[2,0]]")], "0,0-2,0"],
    ["in a ring", [line("[[0,0],[1,0],[1,1],[0,0]]")], "0,0-0,0"],
    ["in a ring of two", [line("[[0,0],[0,1],[1,1]]"), line("[[1,1],[1,0],[0,0]]")], "0,0-1,1 1,1-0,0"],
    ["once if drawn both ways", [line("[[0,0],[0,1],[1,1]]"), line("[[1,1],[0,1],[0,0]]")], "0,0-0,1 0,1-1,1"],
    ["part by part", [line("[[[0,0],[1,0]],[[2,0],[3,0]]]", {}, "MultiLineString")], "0,0-1,0 2,0-3,0"],
    [
      "across the antimeridian",
      [line("[[[179,1],[180,2]],[[-180,2],[-179,3]]]", {}, "MultiLineString")],
      "179,1-180,2 180,2--179,3",
    ],
    [
      "across the antimeridian if both parts name the ends",
      ["[[179,1],[180,2]]", "[[179,1],[180,5]]", "[[-180,2],[-179,3]]", "[[-179,3],[-180,5]]"].map((part) =>
        line(part, { from: "a", to: "b" }),
      ),
      "a-b a-b",
    ],
    ["not across a plane", [line("[[500,1],[180,2]]"), line("[[-180,2],[-500,3]]")], "500,1-180,2 -180,2--500,3"],
    ["by properties", [line("[[0,0],[1,0]]", { u: 1, v: 2 }), line("[[1,0],[2,0]]", { u: 3, v: 4 })], "1-2 3-4"],
    ["not by other pairs", [line("[[0,0],[1,0]]", { from_left: 1, to_left: 9, start: "May", end: "June" })], "0,0-1,0"],
    ["without the points", [line("[5,5]", { from: "a", to: "b" }, "Point"), line("[[0,0],[1,0]]")], "0,0-1,0"],
  ])("lines join %s", async (_, features, expected) => {
    expect(await edgesIn(map(...features))).toBe(expected);
  });

  test("every piece of a line has its id and its properties", async () => {
    const main = { ...line("[[0,0],[1,0],[2,0]]", { kv: 380 }), id: "main" };
    const spur = { ...line("[[1,0],[1,1]]", { kv: 110 }), id: "spur" };
    const graph = await readGraph(map(main, spur), { where: ["kv=380"] });
    expect([idsOf(graph), graph.coordinateSystem]).toEqual([["main", "main"], "geographic"]);
  });

  test("a line that is drawn twice raises a doubt", async () => {
    const street = line("[[0,0],[1,0],[2,0]]");
    expect((await readGraph(map(street, street))).doubts).toEqual([expect.stringMatching(/^2 links lie exactly on/)]);
    expect((await readGraph(map(street, line("[[0,0],[1,1],[2,0]]")))).doubts).toEqual([]);
  });

  test("the links of a web service are no edges", async () => {
    const features = [line("[[0,0],[1,0]]")];
    expect(await edgesIn(JSON.stringify({ type: "FeatureCollection", links: [{ href: "next" }], features }))).toBe(
      "0,0-1,0",
    );
  });

  test("options name the endpoint properties", async () => {
    expect(await edgesIn(map(line("[[0,0],[1,0]]", { p: "a", q: "b" })), { source: "p", target: "q" })).toBe("a-b");
  });

  test.each([
    [map(line("[[0,0],[1,0]]", { from: "a", to: "b" }), line("[[1,0],[2,0]]")), /names its ends/],
    [map(line("[[0,0],[1,0]]", { from: "a", to: null })), /"to" is empty/],
    [map(line("[[0,0],[1,0]]", { SUB_1: "Mill", SUB_2: "NOT AVAILABLE" })), /"SUB_2" is "NOT AVAILABLE"/],
    [map(line("[0,0]", {}, "Point")), /no LineString/],
    [map(line('[[0,0],["x"]]')), /pair of numbers/],
  ])("refusal %#", async (text, cause) => {
    await expect(readGraph(text)).rejects.toThrow(cause);
  });
});

test.each([
  ["a.sif", "Old Town\tlinks to\tMill\tFarm\n", "Old Town-Mill Old Town-Farm"],
  ["a.sif", "a pp b\na pp b\na pd b\n", "a-b a-b"],
  ["a.sif", "a b\nb c\n", "a-b b-c"],
  ["a.adjlist", "a: b, c\nb: a\nc: a\n", "a-b a-c"],
  ["a.adjlist", "(0, 0) (0, 1) (1, 0)\n", "(0, 0)-(0, 1) (0, 0)-(1, 0)"],
  ["a.adjlist", "a 2\nb\nc\nb 0\n", "a-b a-c"],
  ["a.adjlist", "1 2\n2\n3\n", "1-2"],
  ["a.txt", "# triangle\n1 2\n2 3\n3 1\n#\n1 3\n", "1-2 2-3 3-1 1-3"],
  ["a.txt", "# 1\n2 3\n# 2\n1 2\n", "2-3 1-2"],
])("%s with %j", async (fileName, text, expected) => {
  expect(spelled(await readGraph(text, { fileName }))).toBe(expected);
});

test("fibres with a uid are not taken for GNPy's", async () => {
  expect(await edgesIn('{"links": [{"uid": "f1", "type": "Fiber", "source": "a", "target": "b"}]}')).toBe("a-b");
});

test("a lone name in SIF is a vertex", async () => {
  expect(namesOf(await readGraph("c\na pp b\n"))).toEqual(["c", "a", "b"]);
});

test.each([
  ['{"network": {"caseid": {"fields": ["ic"], "data": [0]}}}', /RAWX.*as RAW/],
  ["Clear\nNew Circuit.feeder basekv=11\nNew Line.L1 bus1=a.1.2 bus2=b.1.2\n", /OpenDSS.*CSV/],
  ["New Capacitor.C1 Bus1=a kvar=600\nNew Capacitor.C2 Bus1=b kvar=600\n", /OpenDSS/],
  ['{"bus": {"name": {"0": "Mill"}, "vn_kv": {"0": 20.0}}}', /pandapower 1.*to_json/],
  ["! the feeder\nRedirect Lines.dss\n", /OpenDSS/],
  ["#set profiler=1\nobject overhead_line:1 {\n  from a;\n  to b;\n}\n", /GridLAB-D.*CSV/],
  ['<?xml version="1.0"?>\n<net version="1.9">\n<edge id="e" from="a" to="b"/></net>', /SUMO.*xml2csv/],
  ['name: lab\ntopology:\n  links:\n    - endpoints: ["a:e1", "b:e1"]\n', /containerlab.*CSV/],
  ['{"elements": [{"uid": "a", "type": "Roadm"}], "connections": []}', /GNPy.*CSV/],
  ["?SNDlib native format; type: network; version: 1.0\nNODES (\n)\n", /SNDlib/],
  ['<?xml version="1.0"?>\n<network xmlns="http://sndlib.zib.de/network"></network>', /SNDlib/],
  ["# a\nb 2\nc\n# b\nc 1.5\n", /LGL/],
  ["1 Old Town\n2 Mill\n#\n1 2 road\n", /TGF/],
  ["dl n=3 format=edgelist1\ndata:\n1 2\n", /UCINET/],
  ["[TITLE]\n[JUNCTIONS]\na 1\n[CONDUITS]\nc a b\n", /SWMM/],
])("%j is refused by name", async (text, cause) => {
  await expect(readGraph(text)).rejects.toThrow(cause);
});
