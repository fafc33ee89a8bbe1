import { describe, expect, it } from "vitest";
import { countByFlow, withLinks } from "../augment/support";
import { csv, folderWith, json, output, ring, run } from "./command";

const line = "source,target\na,b\nb,c\nc,d\n";
const planned = (files, ...args) => run(["augment", "net.csv", ...args], { cwd: folderWith(files) });
const withCandidates = (rows, ...args) =>
  planned({ "net.csv": line, "new.csv": rows }, "--candidates", "new.csv", "--cost", "eur", ...args);

/** Writes the plan as CSV, and reads it back with `--add` and the same flags. */
function roundTrip(name, content, k, flags = []) {
  const cwd = folderWith({ [name]: content });
  const { links } = json(["augment", name, "-k", k, ...flags], { cwd });
  output(["augment", name, "-k", k, "--labels", "-o", "plan.csv", ...flags], { cwd });
  const [before, after] = [[], ["--add", "plan.csv"]].map((add) => json([name, ...flags, ...add], { cwd }));
  expect([after.vertices, after.edges]).toEqual([before.vertices, before.edges + links.length]);
  output(["check", name, "-k", k, "--add", "plan.csv", ...flags], { cwd });
}

describe("edgecut augment", () => {
  it("gives the fewest links, with the bound and the components", () => {
    const { links, ...rest } = json(["augment", "-", "-k", "3"], { input: ring(9) });
    expect(rest).toMatchObject({ k: 3, complete: true, cost: 5, lowerBound: 5, components: { before: 9, after: 1 } });
    const graph = { vertexCount: 9, edges: ring(9).trim().split(/\s/).map(Number) };
    expect(
      countByFlow(
        withLinks(
          graph,
          links.flatMap(({ source, target }) => [+source, +target]),
        ),
        3,
      ),
    ).toBe(1);
    expect(output(["augment", "-", "-k", "2"], { input: ring(9) })).toBe(
      "standard input is 2-edge-connected already.\n",
    );
  });

  it("keeps every row of the candidates, and names those that it takes", () => {
    const rows = "from,to,eur,in_service\nb,c,9,0\na,b,1,0\nb,a,2,0\nc,d,3,0\nd,c,4,1\nc,b,0.5,0\n";
    const { status, stdout } = withCandidates(rows, "-k", "3", "--json");
    expect(status).toBe(0);
    expect(JSON.parse(stdout).cost).toBe(19.5);
    expect(JSON.parse(stdout).links.map(({ line }) => line)).toEqual([2, 3, 4, 5, 6, 7]);
  });

  it("takes the graph's endpoint columns and labels for candidates, and leaves out those at a vertex that is out", () => {
    const cwd = folderWith({
      "net.csv": "kv,p,q\n1,a,b\n1,b,c\n1,c,d\n",
      "nodes.csv": "id,label\na,Alpha\nb,Beta\nc,Gamma\nd,Delta\n",
      "new.csv": "eur,p,q\n1,a,d\n7,Gamma,Alpha\n",
    });
    const flags = "-k 2 --source p --target q --nodes nodes.csv --vertex d --candidates new.csv --cost eur --csv";
    expect(csv(["augment", "net.csv", ...flags.split(" ")], { cwd })).toEqual([
      { source: "a", target: "c", cost: "7", candidate: "line 3" },
    ]);
  });

  it("reads costs with a decimal comma", () => {
    const { stdout } = withCandidates("source;target;eur\na;d;7,5\na;c;3,25\nb;d;4\n", "-k", "2", "--json");
    expect(JSON.parse(stdout).cost).toBe(7.25);
  });

  it("names a cut that no candidate crosses, and exits with 1", () => {
    const { status, stdout } = withCandidates("source,target,eur\na,c,5\na,b,1\n", "-k", "2");
    expect(status).toBe(1);
    expect(stdout).toContain("  line 2: a – c, 5\n");
    expect(stdout).toContain("4 before, 2 after.\nNo candidate crosses this cut of 1 link:\n  line 4: c – d\n");
  });

  it("names the candidates in a cut where every short cut has some", () => {
    const { status, stdout } = withCandidates("source,target,eur\na,d,5\n", "-k", "3", "--json");
    const { complete, links, cut, cutCandidates, cutOff } = JSON.parse(stdout);
    expect({ status, complete, links, cutCandidates }).toEqual({
      status: 1,
      complete: false,
      links: [],
      cutCandidates: [],
    });
    expect([cut.length, cutOff.length]).toEqual([2, 1]);
    const files = { "net.csv": "source,target\na,b\n", "new.csv": "source,target\nb,a\n" };
    expect(planned(files, "-k", "3", "--candidates", "new.csv").stdout).toContain(
      "Only 1 candidate crosses this cut of 1 link:\n  line 2: a – b\n  candidate line 2: b – a\n",
    );
  });

  it("offers near neighbours in kilometres, or in the file's unit", () => {
    const near = (nodes) =>
      planned({ "net.csv": line, "nodes.csv": nodes }, "-k", "2", "--nodes", "nodes.csv", "--near", "2", "--json");
    const globe = JSON.parse(near("id,lon,lat\na,179.5,0\nb,179.5,9\nc,-179.5,9\nd,-179.5,0\n").stdout);
    expect(globe).toMatchObject({ unit: "km", links: [{ source: "a", target: "d" }] });
    expect(globe.cost).toBeCloseTo((6371 * Math.PI) / 180, 6);
    expect(JSON.parse(near("id,x,y\na,0,0\nb,0,900\nc,300,900\nd,300,400\n").stdout).cost).toBe(500);
    const partly = near("id,x,y\na,0,0\nb,0,900\nc,300,900\nd,,\n");
    expect([partly.status, partly.stderr]).toEqual([1, expect.stringContaining("1 vertex without coordinates")]);
  });

  it.each([
    ["source,target,eur\na,d,1\na,c,-3\n", 'new.csv, line 3: The cost of "a" – "c" is "-3"'],
    ["source,target,eur\na,d,1\na,c,\n", 'new.csv, line 3: The cost of "a" – "c" is missing'],
    ["source,target,eur\na,d,0x10\n", '"0x10"'],
    ["source,target,eur\na,d,1\nz,c,1\n", 'new.csv, line 3: in net.csv, there is no vertex "z"'],
    ["source,target,usd\na,d,1\n", "usd"],
  ])("refuses the candidates %j", (rows, words) => {
    expect(withCandidates(rows, "-k", "2")).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
  });

  it.each([
    ["-k 5", "from 1 to 4"],
    ["-k 2 --cost eur", "--cost needs --candidates"],
    ["-k 2 --near 3", "--near needs coordinates"],
    ["-k 2 --candidates new.csv -o new.csv", "input file"],
  ])("refuses %s", (flags, words) => {
    const result = planned({ "net.csv": line, "new.csv": line }, ...flags.split(" "));
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
  });

  it("does not count on two links that may be one", () => {
    const { status, stderr } = planned({ "net.csv": "source,target\na,b\nb,a\nb,c\nc,d\nd,e\ne,b\n" }, "-k", "2");
    expect([status, stderr]).toEqual([2, expect.stringContaining("--parallel pair if they are one")]);
  });
});

describe("the plan reads back through --add", () => {
  it("whatever the names", () => {
    const names = [
      "=A1",
      "@hub",
      "-x",
      "a,b",
      'q"t',
      "#1",
      " pad ",
      "007",
      "7",
      "x;y",
      "two\nlines",
      "NaN",
      "source",
      "é",
    ];
    const links = names.slice(1).map((target) => ({ source: names[0], target }));
    roundTrip("net.json", JSON.stringify({ nodes: names.map((id) => ({ id })), links }), "3");
  });

  it.each([
    ["beside links in either direction", "source,target\nb,a\nb,c\nd,c\n", "4", []],
    ["with --parallel pair", "source,target\nb,a\nc,b\nb,c\n", "4", ["--parallel", "pair"]],
    ["beside a table that lists both directions", "source,target\na,b\nb,a\nb,c\nc,b\n", "4", []],
    [
      "with a filter and named columns",
      "kv,p,q\n1,a,b\n2,a,c\n1,b,c\n",
      "2",
      "--source p --target q --where kv=1".split(" "),
    ],
    ["when it is empty", ring(4), "2", []],
  ])("%s", (_, content, k, flags) => roundTrip("net.csv", content, k, flags));
});
