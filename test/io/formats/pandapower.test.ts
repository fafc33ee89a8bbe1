import { expect, test } from "vitest";
import { readGraph, readNetwork } from "../../../src/io";
import { edgesIn, fixture, spelled } from "../support";
import { codesOf, idsOf } from "./support";

const saved = fixture("formats", "pandapower.json").toString();

/** The saved network with these tables in place of its own. Each is a list of rows, in service unless they say. */
function withTables(tables) {
  const net = JSON.parse(saved);
  for (const [name, given] of Object.entries<object[]>(tables)) {
    const rows = given.map((row) => ({ in_service: true, ...row }));
    const columns = [...new Set<string>(rows.flatMap(Object.keys))];
    const data = rows.map((row) => columns.map((column) => row[column] ?? null));
    net._object[name] = { _object: JSON.stringify({ columns, index: rows.map((_, at) => at), data }) };
  }
  return JSON.stringify(net);
}

test("a network gives ids, names, the supply, loads and generation", async () => {
  const network = await readNetwork(saved);
  expect(idsOf(network)).toEqual(["line:0", "line:1", "trafo:0", "switch:1"]);
  expect([0, 2].map(network.labelOf)).toEqual(["Old Town", undefined]);
  expect([network.supply, [...network.weights], network.unit]).toEqual([["1"], [0, 0, 12.5, 40, 0], "MW"]);
  expect([[...network.generation], network.select("generator=true")]).toEqual([
    [0, 20, 0, 0, 0],
    ["1", "2"],
  ]);
  expect(await edgesIn(saved, { where: ["element=line"], allRows: true })).toBe("1-2 2-3 4-5");
});

test("positions that geopandas wrote are no reason to refuse", async () => {
  const net = JSON.parse(saved);
  net._object.bus_geodata = { _class: "GeoDataFrame", _object: '{"type": "FeatureCollection", "features": []}' };
  expect(await edgesIn(JSON.stringify(net))).toBe("1-2 2-3 3-4 3-1");
});

test("version 2.0 wraps the network in a string", async () => {
  const net = JSON.parse(saved);
  expect(await edgesIn(JSON.stringify({ ...net, _object: JSON.stringify(net._object) }))).toBe("1-2 2-3 3-4 3-1");
});

test.each([
  [{ bus: 4, element: 0, et: "t", closed: false }, "1-2 2-3 4-5"],
  [{ bus: 1, element: 0, et: "l", closed: false }, "2-3 4-5 3-4"],
  [{ bus: 1, element: 0, et: "l", closed: true }, "1-2 2-3 4-5 3-4"],
  [{ bus: 1, element: 5, et: "b", closed: false }, "1-2 2-3 4-5 3-4"],
])("the switch %j leaves %s", async (row, expected) => {
  expect(await edgesIn(withTables({ switch: [row] }))).toBe(expected);
});

test.each([
  [true, "1-star:trafo3w:0 4-star:trafo3w:0 5-star:trafo3w:0"],
  [false, "1-5"],
])("a three-winding transformer with a switch that is closed: %s", async (closed, expected) => {
  const trafo3w = [{ hv_bus: 1, mv_bus: 4, lv_bus: 5 }];
  const text = withTables({ line: [], trafo: [], trafo3w, switch: [{ bus: 4, element: 0, et: "t3", closed }] });
  expect(await edgesIn(text)).toBe(expected);
});

test("a bus that is out of service takes its branches along", async () => {
  const bus = [0, 1, 2, 3, 4, 5].map((index) => ({ in_service: index !== 4 }));
  const graph = await readGraph(withTables({ bus }));
  expect([spelled(graph), codesOf(graph)]).toEqual(["1-2 2-3 3-1", expect.arrayContaining(["dead-buses"])]);
});

test("a user's own column does not put a line back in service", async () => {
  const line = [{ from_bus: 1, to_bus: 2, in_service: false, Status: 1 }];
  expect(await edgesIn(withTables({ line }))).toBe("3-4 3-1");
});

test("a slack generator is a supply, and a static one or a grid that is out of service is none", async () => {
  const tables = {
    ext_grid: [{ bus: 1, in_service: false }],
    gen: [{ bus: 2, p_mw: 0, slack: true }],
    sgen: [{ bus: 4, p_mw: 3 }],
  };
  const network = await readNetwork(withTables(tables));
  expect([network.supply, network.select("generator=true"), network.generation[3]]).toEqual([["2"], ["2"], 3]);
});

test("parallel systems count once, unless they are to be counted", async () => {
  const text = withTables({ line: [{ from_bus: 1, to_bus: 2, parallel: 2 }] });
  const graph = await readGraph(text);
  expect([spelled(graph), codesOf(graph)]).toEqual(["1-2 3-4 3-1", ["unread-count"]]);
  expect(await edgesIn(text, { count: "parallel" })).toBe("1-2 1-2 3-4 3-1");
});

test.each([
  [withTables({ load: [{ bus: 3, p_kw: 5 }] }), /pandapower 1/],
  [withTables({ trafo: [{ hv_bus: 3, lv_bus: 9 }] }), /there is no bus "9"/],
  [withTables({ switch: [{ bus: 3, element: 1, et: "b" }] }), /true or false as the closed of switch:0/],
  [withTables({ switch: [{ bus: 3, element: 1, et: "x", closed: false }] }), /the et of switch:0/],
  [saved.replace('\\"index', '\\"rows'), /the table "bus" is not as pandapower writes it/],
])("refusal %#", async (text, cause) => {
  await expect(readGraph(text)).rejects.toThrow(cause);
});
