import { expect, test } from "vitest";
import { folderWith, run } from "../cli/command";

const files = {
  "old.csv": "id,from,to\nL1,plant,a\nL2,a,b\nL3,b,plant\nL4,b,=c\n",
  "new.csv": "id,from,to\nL4,=c,b\nL1,plant,a\nL3,b,plant\nL5,=c,plant\n",
  "more.csv": "id,from,to\nL5,=c,plant\n",
  "doubtful.csv": "id,from,to,cond\nL1,plant,a,yes\nL2,a,b,no\nL3,b,plant,yes\nL4,b,=c,yes\n",
};
const compare = (line) => run(["compare", ...line.split(" "), "--supply", "plant"], { cwd: folderWith(files) });

test("a weaker network exits with 1, and the text says what changed", () => {
  const { status, stdout } = compare("old.csv new.csv");
  expect(status).toBe(1);
  expect(stdout).toContain("Worse: 1 vertex is easier to cut off");
  expect(stdout).toMatch(/Links that came: 1\n.*L5.*\n\nLinks that went: 1\n.*L2/);
  expect(stdout).toContain("  a: it took 2, now 1\n");
});

test("JSON and CSV have the same vertices, and a name stays text", () => {
  expect(JSON.parse(compare("old.csv new.csv --json").stdout)).toMatchObject({
    passed: false,
    removedEdges: [{ id: "L2" }],
    weakened: [{ vertex: "a", before: 2, after: 1 }],
    strengthened: [{ vertex: "=c", before: 1, after: 2 }],
  });
  expect(compare("old.csv new.csv --csv").stdout).toBe("vertex,before,after,label\na,2,1,\n'=c,1,2,\n");
});

test.each([
  ["old.csv old.csv", 0],
  ["old.csv old.csv --add more.csv", 0],
  ["old.csv old.csv --edge L2", 1],
  ["old.csv old.csv --vertex =c", 0],
  ["old.csv old.csv --vertex b", 1],
  ["old.csv doubtful.csv", 0],
  ["old.csv doubtful.csv --strict", 2],
  ["old.csv missing.csv", 2],
])("%s exits with %i", (line, status) => expect(compare(line).status).toBe(status));

test("a pass names the doubt that it rests on", () => {
  expect(compare("old.csv doubtful.csv").stdout).toMatch(/It may be worse: .*cond/);
});
