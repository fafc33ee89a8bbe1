// Links by the user's ids, links that are already out, and what a certificate may and may not say.
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { csv, folderWith, json, output, root, run, shell } from "./command";

const input = "id,from,to\nA,p,q\nB,q,r\nC,r,p\nD,r,s\nE,r,s\n";

test("every kind of output names a link by its id", () => {
  const [args, options] = [["-", "--edge", "E"], { input }];
  expect(output(args, options)).toContain("r – s [id D]");
  expect(run(["check", ...args, "-k", "2"], options).stdout).toContain("  id D: r – s\n");
  expect(output(["tree", ...args], options)).toContain("id D");
  expect(csv(["cuts", ...args], options)[0]).toMatchObject({ id1: "D", line1: "5", id2: "" });
  expect(json(["cuts", ...args], options)[0].edges).toEqual([{ edge: 3, source: "r", target: "s", id: "D", line: 5 }]);
});

test("links that share a line go by their numbers", () => {
  const options = { input: "[[1, 2], [2, 3]]" };
  expect(output(["-"], options)).toContain("1 – 2 [link 0]");
  expect(run(["-", "--edge", "1"], options)).toMatchObject({ status: 2, stderr: expect.stringContaining("edge:1") });
  expect(json(["cuts", "-", "--edge", "edge:0"], options)[0].edges[0]).toMatchObject({ edge: 1, source: "2" });
});

describe("already out", () => {
  const bridges = (...args) =>
    json(["cuts", "-", "-s", "1", ...args], { input }).map(({ edges: [{ edge, id }] }) => `${edge} ${id}`);

  test("the other links keep their numbers", () => {
    expect(bridges("--edge", "A", "--edge", "line:5").sort()).toEqual(["1 B", "2 C", "4 E"]);
    expect(bridges("--vertex", "p")).toEqual(["1 B"]);
    expect(json(["-", "--vertex", "p"], { input })).toMatchObject({ vertices: 3, edges: 3, parallelEdges: 1 });
    expect(output(["sparsify", "-", "--vertex", "r"], { input })).toBe("# edgecut certificate\np q\ns s\n");
  });

  test("an unknown link is an error that shows a known one", () => {
    expect(run(["-", "--edge", "3"], { input })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no link "3".*"A"/),
    });
  });

  test("a pass does not rest on the other direction of a failed link", () => {
    const options = { input: "a b\nb a\nb c\nc a\n" };
    for (const line of ["1", "2"]) expect(run(["check", "-", "-k", "2", "--edge", line], options).status).toBe(2);
  });
});

test("the name of a vertex that is out does not pass to one with that label", () => {
  const cwd = folderWith({ "links.csv": "from,to\na,b\nb,c\n", "nodes.csv": "id,label\na,A\nb,B\nc,a\n" });
  for (const question of ["check links.csv -k 1 --among a,b", "between links.csv a b"]) {
    const result = run(`${question} --nodes nodes.csv --vertex a`.split(" "), { cwd });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('the vertex "a" is already out') });
  }
});

test("a pass carries the reader's doubts, but not one that it does not rest on", () => {
  const args = ["check", "-", "-k", "2"];
  const input = "from,to,status\na,b,built\nb,c,built\nc,a,planned\n";
  expect(output(args, { input })).toMatch(
    /is 2-edge-connected\.\n {2}This rests on 1 link: c – a \[line 4\]\n {4}It may be weaker: .*planned/,
  );
  expect(json(args, { input }).doubts).toEqual([expect.stringContaining("planned")]);
  expect(json(args, { input }).restsOn).toMatchObject([{ edges: [{ line: 4 }] }]);
  expect(run([...args, "--strict"], { input })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("rest on 1 link: c – a [line 4]"),
  });
  expect(run(["check", "-", "-k", "1", "--strict"], { input }).stdout).toBe("standard input is 1-edge-connected.\n");
  expect(json(args, { input: "a b\nb c\nc a\na c\n" })).not.toHaveProperty("doubts");
});

test("a report says what is already out", () => {
  const snapshot = /H4sI[\w+/=]+(?=<\/)/g;
  const pages = output(["explore", "-", "--vertex", "c"], { input: "a b\nb c\n" }).match(snapshot);
  const texts = pages.map((page) => gunzipSync(Buffer.from(page, "base64")).toString());
  expect(texts.join()).toContain("Already out: c.");
});

test("--add takes several files, but none twice", () => {
  const cwd = folderWith({ "lines.csv": input, "trafos.csv": "id,hv_bus,lv_bus\nA,s,t\n", "more.txt": "t u\n" });
  const args = ["lines.csv", "--add", "trafos.csv", "--add", "more.txt"];
  expect(
    csv(["cuts", ...args, "-s", "1"], { cwd })
      .map(({ id1, line1 }) => [id1, line1])
      .sort(),
  ).toEqual([
    ["", "more.txt:1"],
    ["trafos.csv:A", "trafos.csv:2"],
  ]);
  expect(json([...args, "--edge", "trafos.csv:A", "--edge", "more.txt:1"], { cwd }).components[0]).toBe(3);
  expect(run([...args, "--add", "./lines.csv"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("twice"),
  });
});

describe("a certificate", () => {
  const released = join(root, "test/cli/fixtures/certificate-0.1.0.txt");

  test("of version 0.1.0 opens whole", () => {
    expect(run([released, "--json"]).stderr).toBe("");
    expect(json([released])).toMatchObject({ vertices: 8, edges: 10, components: [3, 5, 7, 7] });
  });

  test.each(["--edge=2", "--vertex=2"])("refuses %s", (flag) => {
    expect(run([released, flag])).toMatchObject({ status: 2, stderr: expect.stringContaining("certificate") });
  });

  test("is not made of what --edge leaves while the question is open", () => {
    const sparsify = (...flags) => run(["sparsify", "-", "--edge", "3", ...flags], { input: "1 2\n2 3\n3 2\n" });
    expect(sparsify()).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("Say which") });
    expect(run(["check", "-", "-k", "1"], { input: sparsify("--parallel", "pair").stdout }).status).toBe(1);
  });

  test("keeps an open question open, however often it is made", () => {
    const cwd = folderWith({ links: "2 1\n1 2\n2 3\n3 4\n4 2\n" });
    const check = (filter) => shell(`cat links | ${filter} | edgecut check - -k 2`, cwd).status;
    expect(check("edgecut sparsify - | edgecut sparsify -")).toBe(2);
    expect(check("{ head -n 1 | edgecut sparsify -; tail -n +2 links | edgecut sparsify -; }")).toBe(2);
    expect(check("edgecut sparsify - --parallel keep")).toBe(0);
    expect(check("edgecut sparsify links --parallel pair")).toBe(1);
  });
});
