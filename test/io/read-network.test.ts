import { describe, expect, test } from "vitest";
import { check, outages } from "../../src";
import { readGraph, readNetwork } from "../../src/io";
import { asFlag, asOption, option, say, spelled } from "../../src/wording";

const lines = "id,from,to,duct\nL1,Ash,Birch,7\nL2,Birch,Cedar,8\nL3,Cedar,Ash,9\nL4,Cedar,Dale,7\n";
const nodes = "id,kv,load\nAsh,380.0,0\nBirch,220,5\nCedar,220,NA\nDale,110,12.5\nElm,110,1\n";

describe.each(["all", []])("readNetwork with the optional attributes %j", (optionalAttributes) => {
  const options = { nodes, supply: "kv=380", weight: "load", unit: "MW", optionalAttributes };

  test("takes the supply from a selector, and the weights from a column", async () => {
    const network = await readNetwork(lines, options);
    expect([network.supply, [...network.weights], network.unit]).toEqual([["Ash"], [0, 5, 0, 12.5, 1], "MW"]);
    expect(outages(network).worst(1)).toMatchObject({ edges: [3], weight: 12.5 });
  });

  test("names a column that is not there", async () => {
    await expect(readNetwork(lines, { ...options, weight: "demand" })).rejects.toThrow(/no column "demand".*"load"/);
  });
});

test("a network keeps every column for its selectors", async () => {
  const network = await readNetwork(lines, { nodes });
  expect(network.select("kv=110")).toEqual(["Dale", "Elm"]);
  expect(check(network.without({ edges: "duct=7", vertices: "kv=110" }), { k: 1 }).outcome).toBe("pass");
});

test("a diagnostic has a code, a place, data and the options that settle it", async () => {
  const { diagnostics, notices } = await readGraph("from,to,cond\na,b,1\nb,c,1\nc,a,0\n");
  expect(diagnostics).toMatchObject([
    {
      code: "unread-state",
      severity: "doubt",
      place: { line: 4 },
      data: { column: "cond", values: ["0"] },
      settledBy: [option("where", "cond!=0"), option("where", "cond=1,0")],
    },
  ]);
  expect(notices[0]).toContain('where: ["cond!=0"]');
});

test.each([
  [option("parallel", "pair"), 'parallel: "pair"', "--parallel pair"],
  [option("header", false), "header: false", "--no-header"],
  [option("allRows", true), "allRows: true", "--all-rows"],
  [option("source", "from"), 'source: "from"', '--source "from"'],
  [option("source", "2"), 'source: "2"', "--source 2"],
  [option("where", "Normal State!=Open"), 'where: ["Normal State!=Open"]', "--where 'Normal State!=Open'"],
  [option("count", "it's $n"), `count: "it's $n"`, `--count 'it'\\''s $n'`],
])("%j is spelled for a program and for a shell", (setting, inProgram, inShell) => {
  const wording = say`Pass ${setting}.`;
  expect([spelled(wording, asOption), spelled(wording, asFlag)]).toEqual([`Pass ${inProgram}.`, `Pass ${inShell}.`]);
});
