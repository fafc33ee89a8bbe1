import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { csv, folderWith, json, output, root, run } from "./command";

const grid = join(root, "examples/grid.m");

/** Two plants feed a ring, from which a stub leads to e. The village z has no link. */
const files = {
  "links.csv": "id,from,to,duct\nL1,p,a,north\nL2,a,b,\nL3,b,q,north;south\nL4,b,e,south\nL5,p,q,\n",
  "nodes.csv": "id,kind,mw,bad\np,plant,0,1\nq,plant,0,1\na,town,0.1,-5\nb,town,0.2,1\ne,town,4,1\nz,village,,1\n",
};
const onLinks = (command, ...flags) => [
  [command, "links.csv", "--nodes", "nodes.csv", ...flags],
  { cwd: folderWith(files) },
];
const supplied = ["--supply", "kind=plant", "--weight", "mw"];
const idsOf = (edges) => edges.map(({ id }) => id);

describe("outages", () => {
  test("takes the supply and the loads from a MATPOWER case, and says so", () => {
    const { stdout, stderr } = run(["outages", grid, "--json"]);
    const { worst, supply, sites } = JSON.parse(stdout);
    expect(stderr).toContain("reference buses");
    expect(worst.map(({ edges, weight }) => [idsOf(edges), weight])).toEqual([
      [["13"], 52],
      [["9", "12"], 62.5],
      [["9", "12", "13"], 114.5],
    ]);
    expect([supply, sites[1].label]).toEqual([["1"], "City"]);
    expect(json(["outages", grid, "--no-supply", "--no-weight"])).toMatchObject({ supply: null, suppliedWeight: 12 });
  });

  test("takes them from columns, ranks groups, and keeps apart what has no supply", () => {
    const report = json(...onLinks("outages", ...supplied, "--group", "duct", "--lost"));
    expect(report).toMatchObject({ supply: ["p", "q"], suppliedWeight: 4.3, unsupplied: ["z"] });
    expect(report.groups.map(({ group, weight, lost }) => [group, weight, lost])).toEqual([
      ["north", 4.3, ["a", "b", "e"]],
      ["south", 4, ["e"]],
    ]);
  });

  test("puts a paired link into the groups of both its directions", () => {
    const input = "from,to,directed,duct\nx,a,1,\na,b,1,east\nb,a,1,west\nb,c,1,\nc,b,1,west\n";
    const { groups } = json(["outages", "-", "--supply", "a", "--group", "duct", "--vertex", "x"], { input });
    expect(groups.map(({ group, weight, edges }) => [group, weight, edges.map(({ edge }) => edge)])).toEqual([
      ["east", 2, [1]],
      ["west", 2, [1, 2]],
    ]);
  });

  test("lists every spot as CSV, with a row for each lost vertex on request", () => {
    const rows = csv(...onLinks("outages", ...supplied, "--csv", "--lost"));
    expect(rows.map(({ kind, id1, id2, name, lost }) => [kind, id1 + id2 + name, lost].join())).toEqual([
      "spot,L4,e",
      "spot,L1L3,a",
      "spot,L1L3,b",
      "spot,L1L3,e",
      "site,b,e",
    ]);
  });

  test("works with a supply vertex already out", () => {
    const { worst, supply } = json(...onLinks("outages", ...supplied, "--vertex", "p"));
    expect([supply, idsOf(worst[0].edges), worst[0].weight]).toEqual([["q"], ["L3"], 4.3]);
  });

  test("leaves out the sites of a certificate, and no command fails one of its vertices", () => {
    const options = { cwd: folderWith({ "kept.txt": output(["sparsify", "-"], { input: "1 2\n2 3\n3 1\n3 4\n" }) }) };
    expect(json(["outages", "kept.txt"], options)).toMatchObject({ sites: null, worst: [{ weight: 1 }, {}, {}] });
    for (const flags of [
      ["fail", "--vertex", "3"],
      ["check", "-k", "1", "--sites"],
      ["check", "--site-pairs"],
      ["outages", "--site-pairs"],
      ["check", "-k", "5"],
    ]) {
      expect(run([...flags, "kept.txt"], options)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("certificate"),
      });
    }
  });
});

test("fail lists all that is lost, without the failed vertices", () => {
  expect(json(...onLinks("fail", ...supplied, "--edge", "L1", "--vertex", "q"))).toMatchObject({
    weight: 4.3,
    share: 1,
    vertices: ["a", "b", "e"],
  });
  expect(csv(...onLinks("fail", ...supplied, "--vertex", "b", "--csv"))).toEqual([
    { vertex: "e", weight: "4", label: "" },
  ]);
});

test.each([
  [0, "-k 2 --among p,a,b"],
  [1, "-k 3 --among p,a,b"],
  [1, "-k 1 --supply p,q"],
  [0, "-k 1 --supply p,q --among kind=town"],
  [0, "-k 2 --supply p,q --among a,b --sites"],
  [1, "-k 2 --supply p --among a,b --sites"],
  [0, "-k 2 --supply p,q --weight mw --tolerate 4"],
  [1, "-k 2 --supply p,q --weight mw --tolerate 3.9"],
  [1, "-k 1 --supply p,q --weight mw --tolerate 3.9 --edge L4"],
  [0, "-k 9 --supply p,q --weight mw --among a,b --tolerate 0.3"],
])("check exits with %i on %s", (status, flags) => {
  expect(run(...onLinks("check", ...flags.split(" "))).status).toBe(status);
});

test.each(["-k 2", "-k 2 --among 1,4", "-k 2 --supply 1 --tolerate 0"])(
  "check %s asks whether two directions are one link",
  (flags) => {
    const input = "1 2\n2 3\n3 1\n3 4\n4 3\n";
    const statusOf = (...more) => run(["check", "-", ...flags.split(" "), ...more], { input });
    expect(statusOf()).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("--parallel keep") });
    expect([statusOf("--parallel", "keep").status, statusOf("--parallel", "pair").status]).toEqual([0, 1]);
  },
);

test("check says whether it tolerates vertices or weight", () => {
  const claim = (...flags) => output(...onLinks("check", "-k", "2", "--tolerate", "5", ...flags));
  expect(claim()).toContain("but for 5 vertices at most");
  expect(claim("--weight", "mw")).toContain("but for a weight of 5 at most");
});

test.each([
  ["outages --edge L4", "in 3 pieces already"],
  ["fail --edge L1", "in 2 pieces already"],
  ["outages --supply p --weight mw --edge L4 --csv", "Without supply already: 4, in 2 vertices: e, z"],
  ["fail --supply p --edge L1 --csv", "Without supply already: 1 vertex: z"],
])("%s tells of what is cut off from the start", (line, notice) => {
  expect(run(...onLinks(...line.split(" "))).stderr).toContain(notice);
});

test("check finds more than three edges that lose too much only together", () => {
  const input = "0 1\n0 2\n0 3\n0 4\n0 5\n0 6\n";
  const { status, stdout } = run(["check", "-", "-k", "6", "--supply", "0", "--tolerate", "4", "--json"], { input });
  expect([status, JSON.parse(stdout).cut.length, JSON.parse(stdout).weight]).toEqual([1, 5, 5]);
});

test("check tries every set when there are few, and otherwise cannot tell", () => {
  const check = (spokes) => {
    const input = Array.from({ length: spokes }, (_, leaf) => `hub ${leaf}\n`.repeat(4)).join("");
    const flags = "-k 8 --source 1 --target 2 --no-header --supply hub --tolerate 1 --parallel keep";
    return run(["check", "-", ...flags.split(" ")], { input });
  };
  expect(check(2).status).toBe(0);
  expect(check(20)).toMatchObject({ status: 2, stderr: expect.stringMatching(/cannot tell.*without --tolerate/) });
});

test.each([
  [["outages", "--supply", "p,nowhere"], 'no vertex "nowhere"'],
  [["outages", "--supply", "kind=dam"], '"plant", "town"'],
  [["outages", "--weight", "bad"], 'vertex "a", in the column "bad"'],
  [["outages", "--weight", "load"], '"load"'],
  [["outages", "--supply", "p", "--vertex", "p"], "the whole supply"],
  [["fail"], "--edge or --vertex"],
  [["check", "-k", "2", "--supply"], "names no supply"],
  [["check", "-k", "2", "--among", "a"], "two vertices"],
])("%j is refused", (args, text) => {
  expect(run(...onLinks(...args))).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(text) });
});

describe("a water network", () => {
  // The tank lies behind a pipe that only splits the network, and the pump cannot feed the way back.
  const input = `[JUNCTIONS]\nA 0 10\nB 0 20\nC 0 70\n[RESERVOIRS]\nR 100\n[TANKS]\nT 100 1 0 2 10 0
[PIPES]\nP1 R A 1 1 1\nP2 B C 1 1 1\nP3 C T 1 1 1\n[PUMPS]\nU1 A B POWER 1\n[OPTIONS]\nUnits LPS\n`;
  const ask = (line) => run([...line.split(" "), "-", "--format", "epanet"], { input });

  test("has a summary that leads with the loss, and tells a loss from a split", () => {
    const { stdout } = ask("summary");
    expect(stdout).toMatch(/100 LPS supplied from nodes R, T\n\n.*\n {2}1 failed link: 10 LPS \(10%\)\n.*id P1/);
    expect(stdout).toMatch(/id U1\]\n {4}splits off 2 vertices: .*\n {4}only splits the network/);
    expect(stdout).toContain("What follows ignores direction");
    expect(JSON.parse(ask("summary --json").stdout)).toMatchObject({ unit: "LPS", worst: [{ weight: 10 }, {}, {}] });
  });

  test("loses what lies before a pump", () => {
    expect(ask("fail --edge R--A").stdout).toContain("Lost: 10 LPS (10%), in 1 vertex");
    expect(ask("check -k 2 --tolerate 9%")).toMatchObject({ status: 1, stdout: expect.stringContaining("id P1") });
    expect(ask("check -k 2 --tolerate 10% --unit L/s").stdout).toContain("but for 10 L/s (10%) at most");
  });

  test.each(["components", "cuts", "tree", "outages", "outages --no-supply", "summary --json", "check -k 1"])(
    "is told by %s where direction is ignored",
    (line) => expect(ask(line).stderr).toContain("ignores direction"),
  );
});

describe("two sites", () => {
  const input = "from,to\ns,a\ns,b\ns,c\na,b\nb,c\nc,a\na,x\nx,y\ny,b\n";
  const ask = (line) => run([...line.split(" "), "-"], { input });

  test("are in outages, which keeps a small supply up and says so", () => {
    expect(ask("outages --supply s").stdout).toMatch(
      /2 failed sites: 2 vertices .*\n {4}a\n {4}b\n[^]*supply itself stays up/,
    );
    expect(JSON.parse(ask("outages --supply s --json").stdout)).toMatchObject({
      worstTwoSites: { vertices: ["a", "b"], weight: 2, exact: true },
      worstSiteAndLink: { weight: 2 },
      supplyKeptUp: true,
    });
    expect(ask("outages --supply s --csv")).toMatchObject({
      stdout: expect.not.stringContaining("site_pair"),
      stderr: expect.stringContaining("outermost"),
    });
    expect(ask("outages --supply s --csv --site-pairs").stdout).toContain("\nsite_pair,1,2,");
  });

  test.each([
    [0, "--sites"],
    [1, "--site-pairs"],
    [0, "--site-pairs --among s,a,b,c"],
    [0, "--site-pairs --tolerate 2"],
    [1, "--site-pairs --tolerate 1"],
    [1, "--site-pairs --supply s --among a,b,c"],
    [0, "--site-pairs --supply s,a,b --among c"],
  ])("make check exit with %i on %s", (status, flags) => expect(ask(`check ${flags}`).status).toBe(status));
});
