import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { backbone, folderWith, json, output, root, run } from "./command";

const COMMANDS = [["summary"], ["components"], ["cuts"], ["between", "a", "b"], ["check", "-k", "1"], ["tree"]];
const withFile = ([name, ...rest], file) => [name, file, ...rest];

test("--version is the package's", () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  expect(output(["--version"])).toBe(`${version}\n`);
});

test("with no arguments, the help goes to standard error", () => {
  expect(run([])).toEqual({ status: 2, stdout: "", stderr: output(["--help"]) });
});

test("a command's help names the reading options that the help of inspect describes", () => {
  const readingFlags = (name) =>
    output(["help", name])
      .split("Reading the file")[1]
      .match(/(?<=^ {2}|, )--[a-z-]+/gm);
  expect(readingFlags("check")).toEqual(readingFlags("inspect"));
  expect(output(["help", "check"])).not.toContain("--delimiter <character>");
  expect(run(["check", backbone, "-k", "2", "--delimeter", ";"]).stderr).toContain("Did you mean --delimiter?");
});

test.each([
  ["fail links.csv --edge kv=380", "write kv=380,380.0"],
  ["links.csv --nodes nodes.csv --vertex kv=380", "write kv=380,380.0"],
  ["outages links.csv --nodes nodes.csv --supply kv=380", "write kv=380,380.0"],
  ["check links.csv -k 1 --nodes nodes.csv --among kv=380,220", "write kv=380,220,380.0"],
  ["between links.csv kv=380 c --nodes nodes.csv", "write kv=380,380.0"],
  ["check links.csv -k 2 --tolerate 5 --unit MW", "each vertex counts as 1 MW"],
  ["compare links.csv links.csv --add more.csv --unit MW", "After: There are no weights"],
])("%s gives a notice, once", (line, notice) => {
  const cwd = folderWith({
    "links.csv": "from,to,kv\na,b,380\nb,c,380.0\nc,a,220\n",
    "nodes.csv": "id,kv\na,380\nb,380.0\nc,220\n",
    "more.csv": "from,to\na,c\n",
  });
  expect(run(line.split(" "), { cwd }).stderr.split(notice)).toHaveLength(2);
});

describe("a mistake gets one line and status 2", () => {
  test.each([
    [["cuts"], "missing required argument 'file'"],
    [["cutz", backbone], 'unknown command "cutz"'],
    [[backbone, "cuts"], "the command comes first: edgecut cuts"],
    [[backbone, backbone], "expected one file"],
    [[backbone, "--jsno"], "Did you mean --json?"],
    [["chek", backbone, "-k", "2"], "it belongs to check, augment, components"],
    [[backbone, "--group=duct"], "as in edgecut outages <file> --group"],
    [["check", backbone, "-k", "2", "--tolerate", "101%"], "or a percentage"],
    [["check", backbone, "-k", "3", "--tolerate", "40", "--weight", ""], "It is empty"],
    [[backbone, "--nodes", "a.csv", "--nodes", "b.csv"], "only one"],
    [["check", backbone], "say what it must survive: -k <k>"],
    [["check", backbone, "-k", "0"], "1 or more"],
    [["components", backbone, "-k", "2.5"], "1 or more"],
    [["cuts", backbone, "--size", "1,4"], "from 1 to 3"],
    [["cuts", backbone, "--limit", "-1"], "0 or more"],
    [["cuts", backbone, "--limit", ""], "0 or more"],
    [[backbone, "--seed", "9007199254740993"], "Expected an integer"],
    [[backbone, "--backend", "gpu"], "auto, wasm, js"],
    [[backbone, "--format", "docx"], "edgelist, csv"],
    [[backbone, "--encoding", "klingon"], "klingon"],
    [["between", backbone, "Oslo"], "missing required argument 'v'"],
    [["between", backbone, "Oslo", "Atlantis"], 'is no vertex "Atlantis"'],
    [["between", backbone, "oslo", "Rome"], "did you mean Oslo?"],
    [["missing.csv"], "cannot read missing.csv: no such file or directory"],
    [["."], "cannot read .: it is a directory"],
  ])("%j", (args, message) => {
    const { status, stdout, stderr } = run(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(/^edgecut: .*\n$/);
    expect(stderr).toContain(message);
  });
});

describe.each(COMMANDS.map((command) => [command[0], command]))("%s", (_, command) => {
  test("names the file, line and cause of a fault", () => {
    const cwd = folderWith({ "broken.csv": "source,target\na,b\nb,\n" });
    const { status, stdout, stderr } = run(withFile(command, "broken.csv"), { cwd });
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(/^edgecut: broken\.csv, line 3: \w.*\n$/);
  });

  test("takes the reading options, and keeps notices out of the results", () => {
    const input = Buffer.from("x!y!z\n1!a!b\n2!b!c\n3!b!a\n4!c!b\n", "utf16le");
    const flags = "--format csv --encoding utf-16le --delimiter ! --header --source y --target 3 --parallel merge";
    const { status, stdout, stderr } = run([...withFile(command, "-"), ...flags.split(" ")], { input });
    expect(status, stderr).toBe(0);
    expect(stdout).toBe(
      output([...withFile(command, "-"), "--source", "y", "--target", "z"], { input: "y,z\na,b\nb,c\n" }),
    );
    expect(stderr).toMatch(/^(edgecut: note: .*\n)+$/);
  });
});

test.each([
  [["explore", "--supply", "Oslo", "-o", "page.html"], "keeps none of the options"],
  [["check", backbone, "-k", "1", "-o", "out.csv"], "out.csv is written as text"],
  [["sparsify", backbone, "-o", "out.json"], "out.json is written as text"],
])("%j says what it does not do", (args, notice) => {
  expect(run(args, { cwd: folderWith() })).toMatchObject({ status: 0, stderr: expect.stringContaining(notice) });
});

test("a certificate keeps the doubts about its file, unless their links are out", () => {
  const input = "from,to,cond\na,b,1\nb,c,1\nc,a,0\n";
  const statusOf = (k, ...flags) =>
    run(["check", "-", "-k", k, "--strict"], { input: output(["sparsify", "-", ...flags], { input }) }).status;
  expect([statusOf("2"), statusOf("1", "--edge", "a--b"), statusOf("1", "--edge", "c--a")]).toEqual([2, 2, 0]);
});

test("--no-header makes the first row an edge", () => {
  const input = "source,target\na,b\n";
  expect(json(["-"], { input }).edges).toBe(1);
  expect(json(["-", "--no-header"], { input }).edges).toBe(2);
});

test("the summary counts parallel edges, by the rule of --parallel", () => {
  const input = "a b\nb a\nb c\nc b\n";
  expect(json(["-"], { input })).toMatchObject({ edges: 2, parallelEdges: 0 });
  expect(json(["-", "--parallel", "keep"], { input })).toMatchObject({ edges: 4, parallelEdges: 2 });
  expect(output(["-", "--parallel", "keep"], { input })).toContain("standard input: 3 vertices, 4 links (2 parallel)");
});

test("options may come before the file, and standard input may be gzipped", () => {
  const input = gzipSync(readFileSync(backbone));
  expect(JSON.parse(output(["--json", "-"], { input }))).toEqual(json([backbone]));
});

test("--backend decides what happens without WebAssembly", () => {
  const nodeArgs = ["--import", "data:text/javascript,delete globalThis.WebAssembly"];
  expect(json([backbone], { nodeArgs })).toEqual(json([backbone]));
  for (const name of ["summary", "components"]) {
    const { status, stderr } = run([name, backbone, "--backend", "wasm"], { nodeArgs });
    expect(status).toBe(2);
    expect(stderr).toMatch(/^edgecut: .*WebAssembly.*\n$/);
  }
});
