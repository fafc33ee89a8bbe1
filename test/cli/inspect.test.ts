import { expect, test } from "vitest";
import { csv, json, output, run } from "./command";

const input = "id,from,to,cond,in_service\nL1,Ash,Birch,1,1\nL2,Birch,Cedar,1,0\nL3,Cedar,Ash,0,1\n";
const broken = `${input}L4,Ash,,1,1\n`;

test("inspect shows the rows, the columns, the doubts and the flags that pin the reading", () => {
  const text = output(["inspect", "-"], { input });
  expect(text).toContain("Rows: 3 listed, 1 left out: 2 links");
  expect(text).toMatch(/cond +doubted .*"1" × 2, "0" × 1/);
  expect(text).toMatch(/^Doubt: .*--where cond!=0/m);
  expect(text).toContain('--format csv --delimiter , --header --source "from" --target "to" --id id');
});

test("--json gives the same, and --csv the links that count", () => {
  expect(json(["inspect", "-"], { input })).toMatchObject({
    ends: { source: "from", target: "to" },
    rows: { listed: 3, leftOut: 1, links: 2 },
    diagnostics: [{ code: "out-of-service" }, { code: "unread-state", line: 4, weaker: { links: 1, vertices: 0 } }],
  });
  expect(csv(["inspect", "-", "--csv"], { input })).toMatchObject([
    { source: "Ash", target: "Birch", id: "L1" },
    { source: "Cedar", target: "Ash", id: "L3" },
  ]);
});

test("a refused file is shown with the cause, and has no links to list", () => {
  expect(output(["inspect", "-"], { input: broken })).toMatch(/First rows:[^]*Refused: standard input, line 5/);
  expect(json(["inspect", "-"], { input: broken }).refusal).toMatchObject({ severity: "error", line: 5 });
  expect(run(["inspect", "-", "--csv"], { input: broken })).toMatchObject({ status: 2, stdout: "" });
});
