import { describe, expect, test } from "vitest";
import { readGraph } from "../../src/io";
import { edgesIn, fixture, namesOf, spelled } from "./support";

const idsOf = (graph) => Array.from({ length: graph.edges.length / 2 }, (_, edge) => graph.edgeId(edge));

describe("MATPOWER", () => {
  const grid = fixture("formats", "grid.m").toString();

  test("gives branch numbers, names, the supply and the loads", async () => {
    const graph = await readGraph(grid, { linkAttributes: ["rateA"], nodeAttributes: ["baseKV"] });
    expect(idsOf(graph)).toEqual(["1", "2", "4", "5"]);
    expect([0, 1, 2].map(graph.labelOf)).toEqual(["Old Town", "Mill; 50%", "King's Cross"]);
    expect([graph.supply, [...graph.weights]]).toEqual([["1"], [0, 0, 12.5, 40, 1]]);
    expect(graph.linkAttribute("rateA")).toEqual(["250", "250", "250", "60"]);
    expect(graph.nodeAttribute("baseKV")).toEqual(["110", "110", "110", "20", "20"]);
    expect(await edgesIn(grid, { allRows: true })).toBe("1-2 2-3 4-5 3-1 3-4");
  });

  test.each([
    ["version 1", (text) => text.replaceAll("mpc.", "").replace("mpc =", "[baseMVA, bus, gen, branch] =")],
    ["commas and no semicolons", (text) => text.replace(/(?<=\d)\t/g, ", ").replace(/(?<=\d);/g, "")],
    ["matrices on one line", (text) => text.replace(/ % the tail/, "").replace(/(?<=[[\d];?)\n/g, " ")],
    ["continued rows", (text) => text.replaceAll("\t0.1\t", "\t0.1 ... and so on\n")],
    ["a block comment", (text) => text.replace("mpc.branch = [\n", "$&%{\n1 4 0 0 0 0 0 0 0 0 1 0 0;\n%}\n")],
    ["code that scales impedances", (text) => `${text}mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / z;`],
    ["DC lines", (text) => `${text}mpc.dcline = [ 1 4 1 ];`],
  ])("reads the same with %s", async (_, change) => {
    expect(await edgesIn(change(grid))).toBe("1-2 2-3 3-1 3-4");
  });

  test("a branch at an isolated bus is out of service", async () => {
    expect(await edgesIn(grid.replace("\t4\t1\t40", "\t4\t4\t40"))).toBe("1-2 2-3 3-1");
  });

  test("loads in kW are scaled as the file says", async () => {
    const { weights } = await readGraph(`${grid}mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;`);
    expect(weights[3]).toBe(0.04);
  });

  test.each([
    [`${grid}mpc.branch(2, BR_STATUS) = 0;`, /line 24: code changes "mpc.branch"/],
    [`${grid}x = 1; mpc.branch(2, 11) = 0;`, /code changes/],
    [`${grid}mpc.branch(2, :) = [];`, /code changes/],
    [`${grid}mpc.branch = mpc.branch(1:2, :);`, /code changes/],
    [`${grid}mpc = toggle(mpc);`, /code changes/],
    [grid.slice(0, grid.indexOf("\t3\t1\t0.01")), /cut short/],
    [grid.replace("\t3\t4\t0.01", "\t3\t9\t0.01"), /line 17: .*"9"/],
    [grid.replace("\t3\t4\t0.01", "\t3\t4"), /line 17: the row has 12 values/],
    [grid.replace("\t5\t1\t1", "\t4\t1\t1"), /bus 4 is listed twice/],
  ])("refusal %#", async (text, cause) => {
    await expect(readGraph(text)).rejects.toThrow(cause);
  });
});

describe("EPANET", () => {
  const water = fixture("formats", "water.inp").toString();
  const withControl = (text) => water.replace("LINK Lift OPEN AT TIME 6", text);

  test("gives link names, the supply, the demands and positions", async () => {
    const graph = await readGraph(water, { linkAttributes: ["length"] });
    expect(idsOf(graph)).toEqual(["P1", "P2", "P3", "Lift"]);
    expect([graph.supply, [...graph.weights]]).toEqual([
      ["1", "5"],
      [0, 7, 0, 3.5, 0],
    ]);
    expect(graph.supplyNotice).toMatch(/LPS/);
    expect(graph.linkAttribute("length")).toEqual(["120", "80", "95", undefined]);
    expect([graph.coordinateSystem, graph.coordinates[0], graph.coordinates[1]]).toEqual(["plane", 0.25, 0.5]);
  });

  test.each([
    ["", ""],
    ["LINK Lift OPEN AT TIME 6 DISABLED", ""],
    ["LINK Lift CLOSED AT TIME 6", ""],
    ["link Lift 1.2 at time 6", " 3-4"],
    ["[RULES]\nRULE 1\nIF TANK 5 LEVEL < 2\nTHEN PIPE P1 STATUS IS CLOSED\nAND PUMP Lift STATUS IS OPEN", " 3-4"],
    ["[RULES]\nRULE 1\nIF TANK 5 LEVEL < 2\nAND PUMP Lift STATUS IS OPEN\nTHEN PIPE P1 STATUS IS CLOSED", ""],
    ["[STATUS]\nP5 Open", " 4-5"],
  ])("a closed link counts only if it can be opened: %j", async (control, more) => {
    expect(await edgesIn(withControl(control))).toBe(`1-2 2-3 3-1${more}`);
  });

  test.each([
    [water.replace("P2 ", "P1 "), /line 18: the link "P1" is listed twice/],
    [water.replace("Lift  Closed", "Left  Closed"), /line 30: .*"Left"/],
    [water.slice(0, water.indexOf("[PIPES]")), /cut short/],
  ])("refusal %#", async (text, cause) => {
    await expect(readGraph(text)).rejects.toThrow(cause);
  });
});

describe("TNTP", () => {
  const town = fixture("formats", "town_net.tntp").toString();

  test("keeps node numbers that do not run from 1", async () => {
    expect(await edgesIn(town.replaceAll("\t4\t", "\t4000\t"))).toBe("3-4000 1-2 2-3 3-1");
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

test("a lone name in SIF is a vertex", async () => {
  expect(namesOf(await readGraph("c\na pp b\n"))).toEqual(["c", "a", "b"]);
});

test.each([
  ["0, 100.00, 33, 0, 0, 60.00 / PSS(R)E-33.0\ntitle\n\n1,'A',110.0\n", /PSS\/E.*psse2mpc/],
  ["0 100.0\n\n\n1,'A',110.0\n0 / END OF BUS DATA\n", /PSS\/E/],
  ['{"_module": "pandapower.auxiliary", "_class": "pandapowerNet", "_object": {}}', /pandapower.*--add/],
  ["?SNDlib native format; type: network; version: 1.0\nNODES (\n)\n", /SNDlib/],
  ['<?xml version="1.0"?>\n<network xmlns="http://sndlib.zib.de/network"></network>', /SNDlib/],
  ["# a\nb 2\nc\n# b\nc 1.5\n", /LGL/],
  ["1 Old Town\n2 Mill\n#\n1 2 road\n", /TGF/],
  ["dl n=3 format=edgelist1\ndata:\n1 2\n", /UCINET/],
  ["[TITLE]\n[JUNCTIONS]\na 1\n[CONDUITS]\nc a b\n", /SWMM/],
])("%j is refused by name", async (text, cause) => {
  await expect(readGraph(text)).rejects.toThrow(cause);
});
