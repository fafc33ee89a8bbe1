import { describe, expect, test } from "vitest";
import { outages } from "../../../src";
import { readGraph, readNetwork } from "../../../src/io";
import { edgesIn, fixture } from "../support";
import { fearedIn, idsOf } from "./support";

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
    ["LINK P1 CLOSED AT TIME 0", "P2 P3", ""],
    ["LINK P1 CLOSED AT TIME 0:00:00", "P2 P3", ""],
    ["LINK P1 0 AT TIME 0 MIN", "P2 P3", ""],
    ["LINK P1 CLOSED AT CLOCKTIME 12 AM", "P2 P3", ""],
    ["LINK P1 CLOSED AT CLOCKTIME 18:30\n[TIMES]\nStart ClockTime 6:30 PM", "P2 P3", ""],
    ["LINK P1 CLOSED AT CLOCKTIME 12 PM", "P1 P2 P3", "P1"],
    ["LINK P1 CLOSED AT TIME 0 DISABLED", "P1 P2 P3", ""],
    ["LINK P1 CLOSED AT TIME 0\nLINK P1 OPEN AT TIME 4", "P1 P2 P3", "P1"],
    ["LINK P1 CLOSED IF NODE 5 ABOVE 0", "P1 P2 P3", "P1"],
    ["LINK Lift OPEN AT TIME 0", "P1 P2 P3 Lift", ""],
    ["[RULES]\nRULE 1\nIF TANK 5 LEVEL < 2\nTHEN PUMP Lift STATUS IS OPEN\nDISABLED", "P1 P2 P3", ""],
    [
      "[RULES]\nRULE 1\nIF TANK 5 LEVEL < 2\nTHEN PUMP Lift SETTING IS 0\nELSE PIPE P2 STATUS IS CLOSED",
      "P1 P2 P3",
      "P2",
    ],
    ["[PUMPS]\nIdle 1 2 HEAD c PATTERN z\n[PATTERNS]\nz 0 0\nz 0", "P1 P2 P3", ""],
    ["[PUMPS]\nDay 1 2 HEAD c PATTERN z\n[PATTERNS]\nz 0 0\nz 1", "P1 P2 P3 Day", "Day"],
    ["[PUMPS]\nBase 1 2 HEAD c PATTERN z\n[PATTERNS]\nz 1 0.8\n[STATUS]\nBase Closed", "P1 P2 P3 Base", ""],
    ["LINK V -2 AT TIME 3\n[VALVES]\nV 2 3 100 PRV -5", "P1 P2 P3 V", ""],
    ["[STATUS]\nLift 0.9", "P1 P2 P3 Lift", ""],
    ["[STATUS]\nLift Open\nLift 0.0", "P1 P2 P3", ""],
  ])("after %j the links are %s, and in doubt %j", async (control, open, doubted) => {
    const graph = await readGraph(withControl("").replace(/\[END\]|$/, `[CONTROLS]\n${control}\n`));
    expect([idsOf(graph).join(" "), fearedIn(graph, "controlled-links").join(" ")]).toEqual([open, doubted]);
  });

  test.each([
    ["PIPES", "10 100 120 0 CV", true],
    ["PIPES", "10 100 120 cv", true],
    ["PIPES", "10 100 120 0 Open", false],
    ["PUMPS", "POWER 5", true],
    ["VALVES", "100 PRV 0", true],
    ["VALVES", "100 psv 30", true],
    ["VALVES", "100 TCV 0", false],
    ["VALVES", "100 PBV 5", false],
  ])("is a link of [%s] with %s one-way? %s", async (section, values, isOneWay) => {
    const ring = `[RESERVOIRS]\nR 9\n[JUNCTIONS]\nJ 0 4\n[PIPES]\nmain R J 10 100 120\n[${section}]\nback J R ${values}\n`;
    expect(outages(await readNetwork(ring)).lostWeight({ edges: [0] })).toBe(isOneWay ? 4 : 0);
  });

  test.each([
    [water.replace("P2 ", "P1 "), /line 18: the link "P1" is listed twice/],
    [water.replace("Lift  Closed", "Left  Closed"), /line 30: .*"Left"/],
    [water.slice(0, water.indexOf("[PIPES]")), /cut short/],
  ])("refusal %#", async (text, cause) => {
    await expect(readGraph(text)).rejects.toThrow(cause);
  });
});
