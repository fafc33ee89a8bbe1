import { describe, expect, test } from "vitest";
import { readGraph, readNetwork } from "../../../src/io";
import { edgesIn, fixture } from "../support";
import { codesOf, idsOf } from "./support";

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
    ["a script's opening", (text) => text.replace(/^function.*/m, "clc; clear all; close all;")],
    ["a local function", (text) => `${text}end\nfunction mpc = other\nmpc.branch(1, 11) = 0;\nend`],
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

  const generators = (first, second) =>
    `${grid}mpc.gen = [1 30 0 9 -9 1 100 ${first} 80 0; 2 20 0 9 -9 1 100 ${second} 80 0; 3 0 0 9 -9 1 100 1 0 0];`;

  test("every running generator can be the supply, but no condenser", async () => {
    const network = await readNetwork(generators(1, 1), { supply: "generator=true" });
    expect([network.supply, [...network.generation], network.unit]).toEqual([["1", "2"], [30, 20, 0, 0, 0], "MW"]);
    expect((await readGraph(generators(1, 1))).supplyNotice).toMatch(/supply: "generator=true"/);
    expect((await readNetwork(generators(1, 0), { supply: "generator=true" })).supply).toEqual(["1"]);
  });

  test("a reference bus whose generators are off supplies nothing", async () => {
    const graph = await readGraph(generators(0, 1));
    expect([graph.supply, codesOf(graph)]).toEqual([undefined, expect.arrayContaining(["idle-reference"])]);
  });

  test("a switch is a link if it is closed and in service", async () => {
    const graph = await readGraph(`${grid}mpc.switch = [4 5 0 0 0 9 1; 1 5 0 0 1 9 0; 2 5 0 0 1 9 1];`);
    expect([idsOf(graph).slice(4), graph.endpoints(4)]).toEqual([["switch:3"], ["2", "5"]]);
  });

  test("the status is not in doubt, even if most branches are out", async () => {
    const graph = await readGraph(`${grid}mpc.branch(1:4, 11) = 0;`);
    expect([idsOf(graph), graph.doubts]).toEqual([["5"], []]);
  });

  test.each([
    ["mpc.branch(2, BR_STATUS) = 0;", "1-2 3-1 3-4"],
    ["x = 1; mpc.branch(2, 11) = 0;", "1-2 3-1 3-4"],
    ["c = 11; mpc.branch([1, end], c) = 0;", "2-3 3-1"],
    ["[f, t, r, x, b, ra, rb, rc, tap, shift, on] = idx_brch; mpc.branch(3, on) = 1;", "1-2 2-3 4-5 3-1 3-4"],
    ["mpc.branch = mpc.branch(1:2, :);", "1-2 2-3"],
    ["mpc.branch = [mpc.branch; 1 5 0 0 0 0 0 0 0 0 1 0 0];", "1-2 2-3 3-1 3-4 1-5"],
    ["mpc.branch(1, 11) -= 1;", "2-3 3-1 3-4"],
    ["mpc.bus(4, BUS_TYPE) = NONE;", "1-2 2-3 3-1"],
    ["off = 0; if off, mpc.branch(1, 11) = 0; end", "1-2 2-3 3-1 3-4"],
    ["return\nmpc.branch(1, 11) = 0;", "1-2 2-3 3-1 3-4"],
    ["#{\n%{\n%}\nmpc.branch(1, 11) = 0;\n#}", "1-2 2-3 3-1 3-4"],
    ["for k = 1:5, mpc.branch(k, RATE_A) = rating(k); end", "1-2 2-3 3-1 3-4"],
    ["z = 2 * pi; clear z; runpf(mpc); save('case.mat', 'mpc');", "1-2 2-3 3-1 3-4"],
    ["mpc.notes = cellfun(@num2str, num2cell(1:5)); disp('done');", "1-2 2-3 3-1 3-4"],
  ])("follows %j", async (code, expected) => {
    expect(await edgesIn(grid + code)).toBe(expected);
  });

  test.each([
    "mpc.branch(2, :) = [];",
    "mpc.branch(:, 3) = [];",
    "mpc.branch(22) = 0;",
    "mpc.branch(mpc.branch(:, 1) == 3, 11) = 0;",
    "mpc.branch(1, column) = 0;",
    "mpc.bus(:, PD) = mpc.bus(:, PD) * growth;",
    "mpc = toggle(mpc);",
    "mpc.('branch')(1, 11) = 0;",
    "[mpc.branch, rest] = deal([], 1);",
    "if nargin, mpc.branch(1, 11) = 0; end",
    "if 0, x = 1; else mpc.branch(1, 11) = 0; end",
    "c = 3; for k = 1:2, mpc.branch(1, c) = 0; c = 11; end",
    "while more(), mpc.branch(1, BR_R) = 0; BR_R = 11; end",
    "eval('mpc.branch(1, 11) = 0');",
    "shown = evalc('mpc.branch(1, 11) = 0');",
    "rows = [3 - 1, 1]; mpc.branch(rows(1, 1), 11) = 0;",
    "rows = [find(off), 2]; mpc.branch(rows(1, 2), 11) = 0;",
    "if 0, disp('a') end, mpc.branch(1, 11) = 0;",
    "clear mpc",
    "run('outages.m')",
    "load outages.mat",
    "apply_outages",
  ])("refuses %j", async (code) => {
    await expect(readGraph(grid + code)).rejects.toThrow(/line 24: .*savecase/);
  });

  test.each([
    [grid.slice(0, grid.indexOf("\t3\t1\t0.01")), /cut short/],
    [grid.replace("\t3\t4\t0.01", "\t3\t9\t0.01"), /line 17: .*"9"/],
    [grid.replace("\t3\t4\t0.01", "\t3\t4"), /line 17: the row has 12 values/],
    [grid.replace("\t5\t1\t1", "\t4\t1\t1"), /bus 4 is listed twice/],
  ])("refusal %#", async (text, cause) => {
    await expect(readGraph(text)).rejects.toThrow(cause);
  });
});
