import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generateThick } from "../../bench/thick-families";
import { asTerminal, backbone, csv, folderWith, json, output, run, start } from "./command";

/** The shortest path, s a b t, blocks any second one. */
const TRAP = "id,source,target,km\nL1,s,a,1\nL2,a,b,1\nL3,b,t,1\nL4,s,b,5.1\nL5,a,t,5.2\n";

/** Six edge-disjoint paths join a and b, but all of them but one pass through m. */
const HOURGLASS = `source,target\na,b\n${"a,m\nm,b\n".repeat(5)}`;

const inFolder = (text) => ({ cwd: folderWith({ "net.csv": text }) });

test("components takes any k, and --subgraphs counts only inner paths", () => {
  const options = inFolder(`source,target\n${[1, 2, 3, 4, 5].map((via) => `a,v${via}\nv${via},b\n`).join("")}`);
  const areTogether = (...flags) => {
    const rows = csv(["components", "net.csv", ...flags], options);
    return new Set(rows.filter(({ vertex }) => "ab".includes(vertex)).map(({ component }) => component)).size === 1;
  };
  expect([areTogether("-k", "5"), areTogether("-k", "6"), areTogether("-k", "3", "--subgraphs")]).toEqual([
    true,
    false,
    false,
  ]);
});

test("between gives the true number, by edges or by vertices", () => {
  const options = inFolder(HOURGLASS);
  const between = (...flags) => json(["between", "net.csv", "a", "b", ...flags], options);
  expect(between()).toEqual({ u: "a", v: "b", connectivity: 4, cut: null });
  expect(between("--exact")).toEqual({ u: "a", v: "b", connectivity: 6, cut: Array(6).fill(expect.anything()) });
  expect(between("--paths").paths).toHaveLength(6);
  expect(between("-n", "2")).toMatchObject({ connectivity: 6, paths: { length: 2 } });
  expect(between("--vertex-disjoint")).toMatchObject({
    connectivity: 2,
    cut: [{ edge: 0 }],
    cutVertices: ["m"],
    paths: [{ vertices: ["a", "b"] }, { vertices: ["a", "m", "b"] }],
  });
  expect(output(["between", "net.csv", "a", "b", "--exact", "--vertex-disjoint"], options)).toBe(
    "Vertex connectivity 2: 1 failed vertex and 1 failed link can separate a and b.\n  vertex m\n  line 2: a – b\n",
  );
});

test.each([
  ["points", TRAP],
  ["commas", TRAP.replaceAll(",", ";").replaceAll(".", ",")],
])("--length reads decimal %s, and the paths go by the file's ids", (_, text) => {
  const options = inFolder(text);
  const ids = (...flags) => {
    const { totalLength, paths } = json(["between", "net.csv", "s", "t", "--length", "km", ...flags], options);
    return [totalLength, ...paths.map(({ edges }) => edges.map(({ id }) => id).join(" "))];
  };
  expect(ids()).toEqual([12.3, "L4 L3", "L1 L5"]);
  expect(ids("-n", "1")).toEqual([3, "L1 L2 L3"]);
  expect(ids("-n", "1", "--edge", "L2")).toEqual([6.1, "L4 L3"]);
});

test.each([
  [TRAP.replace("5.1", ""), ["s", "t", "--length", "km"], "[id L4] has none"],
  [TRAP.replace("5.1", "-5"), ["s", "t", "--length", "km"], '[id L4] has "-5"'],
  [TRAP.replace("5.1", '"5,100"').replace("5.2", "5"), ["s", "t", "--length", "km"], '[id L4] has "5,100"'],
  [TRAP, ["s", "t", "--length", "miles"], "km"],
  [TRAP, ["s", "s", "--exact"], "s is given twice"],
])("between refuses what it cannot answer (%#)", (text, args, complaint) => {
  expect(run(["between", "net.csv", ...args], inFolder(text))).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(complaint),
  });
});

test("between measures paths by coordinates, and writes them as CSV", () => {
  const nodes = "id,lon,lat\ns,0,0\na,1,0\nb,1,5\nt,2,0\n";
  const cwd = folderWith({ "net.csv": "id,from,to\nL1,s,b\nL2,b,t\nL3,s,a\nL4,t,a\n", "nodes.csv": nodes });
  const args = ["between", "net.csv", "s", "t", "--length", "coordinates", "-n", "1", "--csv"];
  // A degree of the equator.
  expect(
    csv([...args, "--nodes", "nodes.csv"], { cwd }).map((row) => [row.link, row.from, row.to, +row.length]),
  ).toEqual([
    ["L3", "s", "a", expect.closeTo(111.2, 0)],
    ["L4", "a", "t", expect.closeTo(111.2, 0)],
  ]);
  expect(run(args, { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining("--nodes") });
});

test("tree --all-pairs writes one forest as JSON, CSV or DOT", () => {
  const options = inFolder(`${HOURGLASS}x,y\n`);
  const { edgeConnectivity, tree } = json(["tree", "net.csv", "--all-pairs"], options);
  expect([edgeConnectivity, tree.map(({ weight }) => weight).sort()]).toEqual([0, [0, 0, 1, 6, 6]]);
  output(["tree", "net.csv", "--all-pairs", "-o", "tree.csv"], options);
  const rows = tree.map(({ vertex, parent, weight }) => `${vertex},${parent ?? ""},${weight}\n`);
  expect(readFileSync(join(options.cwd, "tree.csv"), "utf8")).toBe(`vertex,parent,weight\n${rows.join("")}`);
  const drawn = output(["tree", "net.csv", "--all-pairs"], options).match(/(?<= -- n\d \[label=)\d+/g);
  expect(drawn.sort()).toEqual(["1", "6", "6"]);
});

test.each([
  ["components", "-k", "5"],
  ["components", "--subgraphs"],
  ["between", "London", "Paris", "--exact"],
  ["between", "London", "Paris", "--paths"],
  ["tree", "--all-pairs"],
])("%s refuses a certificate (%#)", (command, ...args) => {
  const input = output(["sparsify", backbone]);
  expect(run([command, "-", ...args], { input })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("certificate"),
  });
});

test("a long run shows progress, and an interrupt leaves no file", async () => {
  const { edges } = generateThick("graded", 100_000);
  const cwd = folderWith({ "net.txt": Array.from(edges, (vertex, end) => vertex + (end & 1 ? "\n" : " ")).join("") });
  const child = start(["tree", "net.txt", "--all-pairs", "--parallel", "keep", "--backend", "js", "-o", "tree.csv"], {
    cwd,
    nodeArgs: asTerminal("stderr"),
    env: { ...process.env, TERM: "xterm" },
  });
  child.stderr.on("data", (text) => /Finding cuts: \d+%/.test(text) && child.kill("SIGINT"));
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(readdirSync(cwd)).toEqual(["net.txt"]);
});
