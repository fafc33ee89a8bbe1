import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { inspect, readGraph, readNetwork } from "../../src/io";
import { inspectionOf } from "../../src/io/inspect";
import { fixture, pairsOf } from "./support";

const LINES = `id;from;to;kv;in_service;cond;circuits
L1;Ash;Birch;220;1;1;2
L2;Birch;Cedar;220;1;1;1
L3;Cedar;Dale;380;0;1;1
L4;Dale;Ash;220;1;0;1
`;

const rolesOf = ({ columns }) => Object.fromEntries(columns.map(({ name, role }) => [name, role]));

describe("a file that is read", () => {
  test("has a role for each column, and the values of those with few", async () => {
    const inspection = await inspect(LINES, { count: "circuits" });
    expect(rolesOf(inspection)).toEqual({
      id: "id",
      from: "source",
      to: "target",
      kv: "unused",
      in_service: "service",
      cond: "doubted",
      circuits: "count",
    });
    expect(inspection.columns[3].values).toEqual([
      { value: "220", rows: 3 },
      { value: "380", rows: 1 },
    ]);
    expect(inspection.table).toMatchObject({ delimiter: ";", headerLine: 1 });
    expect(inspection.rows).toEqual({ listed: 4, leftOut: 1, added: 1, paired: 0, merged: 0, links: 4, repeated: 1 });
    expect(inspection.firstLinks.at(-1)).toEqual({ source: "Dale", target: "Ash", id: "L4", line: 5 });
  });

  test("gives reasons that are true of all the rows, and not only of the first", async () => {
    const rows = Array.from({ length: 600 }, (_, at) => `${at},${at + 1},20,,${at < 599 ? "," : "road,note"}\n`);
    const { columns } = await inspect(`from,to,kv,blank,kind,remark\n${rows.join("")}`);
    expect(columns.slice(2).map(({ reason }) => reason)).toEqual([
      "it is the same in every row",
      "it is empty",
      "no option names it, and it raises no doubt",
      "no option names it, and it raises no doubt",
    ]);
  });

  test.each(["grid.m", "town_net.tntp", "pandapower.json"])("%s has no ends among its unused columns", async (name) => {
    const names = (await inspect(fixture("formats", name))).columns.map((column) => column.name);
    expect(names).not.toEqual([]);
    expect(names.filter((name) => /bus|node/.test(name))).toEqual([]);
  });

  test("accounts for rows that are paired or merged", async () => {
    const text = "1 2\n2 1\n2 3\n3 2\n";
    expect((await inspect(text)).rows).toMatchObject({ listed: 4, paired: 2, merged: 0, links: 2 });
    expect((await inspect(text, { parallel: "merge" })).rows).toMatchObject({ paired: 0, merged: 2, links: 2 });
  });

  test("is not pinned to one answer of an open question", async () => {
    const { pinnedBy, diagnostics } = await inspect("1 2\n2 3\n2 1\n");
    expect(diagnostics.map(({ code }) => code)).toEqual(["open-pairing"]);
    expect(pinnedBy.map(({ option }) => option)).not.toContain("parallel");
  });

  test("can be inspected through a network that was changed since", async () => {
    const network = await readNetwork(LINES);
    expect(inspectionOf(network.without({ edges: "L1" })).rows).toEqual((await inspect(LINES)).rows);
  });
});

describe("a file that is refused", () => {
  test("for a bad row still shows its columns and first rows", async () => {
    const inspection = await inspect(`${LINES}L5;Ash;;220;1;1;1\n`, { fileName: "lines.csv" });
    expect(inspection.graph).toBeUndefined();
    expect(inspection.refusal).toMatchObject({ severity: "error", place: { file: "lines.csv", line: 6 } });
    expect(rolesOf(inspection)).toMatchObject({ from: "source", to: "target" });
    expect(inspection.table.rows[0].slice(0, 3)).toEqual(["L1", "Ash", "Birch"]);
  });

  test("for a missing column says which, by its code", async () => {
    const { refusal } = await inspect(LINES, { where: ["volts=220"] });
    expect(refusal).toMatchObject({ code: "missing-column", data: { column: "volts" } });
  });

  test("is no wrong option, which is the caller's fault", async () => {
    await expect(inspect(LINES, { parallel: "both" })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  });
});

const cases = new URL("../cli/fixtures/cases/", import.meta.url);

test.each(readdirSync(cases))("%s is inspected as it is read, and its options pin that", async (fileName) => {
  const bytes = readFileSync(new URL(fileName, cases));
  const { graph, refusal, rows, pinnedBy } = await inspect(bytes, { fileName });
  if (refusal) return expect(readGraph(bytes, { fileName })).rejects.toMatchObject({ diagnostic: refusal });
  expect(rows.listed - rows.leftOut + rows.added - rows.paired - rows.merged).toBe(graph.edges.length / 2);
  const pinned = await readGraph(bytes, Object.fromEntries(pinnedBy.map(({ option, value }) => [option, value])));
  expect(pairsOf(pinned)).toEqual(pairsOf(graph));
});
