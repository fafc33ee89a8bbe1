import { describe, expect, it } from "vitest";
import { csv, folderWith, json, output, run } from "./command";

// A line s, a, b. Four links tie t to s, and x and y lie apart.
const rows = ["L1,s,a,0.01,2", "L2,a,b,0.02,3", ...[3, 4, 5, 6].map((id) => `L${id},s,t,0.01,1`), "L7,x,y,0.01,1"];
const files = {
  "net.csv": `id,source,target,p,km\n${rows.join("\n")}\n`,
  "nodes.csv": "id,mw,x,y\ns,0,0,0\na,10,300,400\nb,20,300,0\nt,5,-900,0\nx,1,0,9000\ny,1,0,9100\n",
};
const inFolder = (changes = {}) => ({ cwd: folderWith({ ...files, ...changes }) });
const words = (command, flags) =>
  `${command} net.csv --nodes nodes.csv --supply s --weight mw --unit MW ${flags}`.split(" ");

describe("edgecut availability", () => {
  it("gives the loss in the file's unit, the hours and the links by risk, and says what it assumes", () => {
    const text = output(words("availability", "--probability p"), inFolder());
    // 10 MW × 0.01 + 20 MW × (1 − 0.99 × 0.98), for 8,760 hours.
    expect(text).toContain("Expected loss: 6,097 MWh a year, or 0.696 MW");
    expect(text).toContain("  261 hours a year (0.0298): b\n  87.6 hours a year (0.01): a\n  below third order");
    expect(text).toContain("  3,504 MWh a year: a – b [id L2]\n  2,628 MWh a year: s – a [id L1]\n");
    expect(text).toMatch(/independently.*over three links.*connectivity alone/);
    expect(text).not.toContain("--simulate");
  });

  it("shows no vertex as perfect but the supply", () => {
    const table = csv(words("availability", "--probability 0.01 --csv"), inFolder());
    expect(table.map(({ unavailability, note }) => `${unavailability} ${note}`)).toEqual([
      ...["0 supply", "0.01 ", "0.0199 ", " below third order"],
      ...["1 never supplied", "1 never supplied"],
    ]);
    const links = csv(words("availability", "--probability p --csv --links -n 2"), inFolder());
    expect(links.map(({ id, risk }) => `${id} ${risk}`)).toEqual(["L2 0.4", "L1 0.3"]);
  });

  it.each([
    ["--rate km --repair 10", 20],
    ["--rate 0.5 --repair 10 --length km", 10],
    ["--rate 0.01 --repair 10 --length coordinates", 50],
  ])("takes %s", (flags, hours) => {
    const { vertices } = json(words("availability", flags), inFolder());
    expect(vertices[1].unavailability).toBeCloseTo(hours / (8760 + hours), 12);
  });

  it.each(["km", "coordinates"])("gives --missing-length to a link that has no length by %s", (length) => {
    const options = inFolder({ "net.csv": `${files["net.csv"]}L8,s,z,0.01,\n` });
    const flags = `--rate 1 --repair 10 --length ${length} --missing-length 7`;
    const { vertices } = json(words("availability", flags), options);
    expect(vertices.find(({ vertex }) => vertex === "z").unavailability).toBeCloseTo(70 / 8830, 12);
  });

  it("suggests a simulation at high probabilities, and runs it", () => {
    expect(output(words("availability", "--probability 0.5"), inFolder())).toContain("--simulate");
    const { simulation } = json(words("availability", "--probability 0.5 --simulate 5000"), inFolder());
    expect(Math.abs(simulation.expectedLoss - (10 / 2 + (20 * 3) / 4 + 5 / 16))).toBeLessThan(
      4 * simulation.standardError,
    );
  });

  it.each([
    ["--probability p", "L2,a,b,,3", '"a" – "b" (id "L2", line 3) is missing'],
    ["--probability p", "L2,a,b,1.5,3", '"a" – "b" (id "L2", line 3) is "1.5"'],
    ["--probability -0.1", rows[1], "--probability must be a number from 0 to 1"],
    [
      "--rate 1 --repair 1 --length coordinates",
      "L2,a,z,0,3",
      "1 vertex has no coordinates: z. A link that ends at one has no length. Give",
    ],
    ["--rate 1", rows[1], "--rate and --repair"],
    ["--probability 0.1 --rate 1", rows[1], "cannot be used with"],
  ])("refuses %s with the row %s", (flags, row, complaint) => {
    const result = run(words("availability", flags), inFolder({ "net.csv": files["net.csv"].replace(rows[1], row) }));
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(complaint) });
  });
});

describe("edgecut augment --budget", () => {
  it("gives each link's gain, and its plan brings the loss that it promises", () => {
    const options = inFolder();
    const { links, expectedLoss } = json(words("augment", "--budget 2"), options);
    expect(expectedLoss.before).toBeCloseTo(10 * 0.001 + 20 * (1 - 0.999 ** 2), 12);
    expect(links[0].gain + links[1].gain).toBeCloseTo(expectedLoss.before - expectedLoss.after, 12);
    output(words("augment", "--budget 2 -o plan.csv"), options);
    const built = json(words("availability", "--probability 0.001 --add plan.csv"), options);
    expect(built.expectedLoss / expectedLoss.after).toBeCloseTo(1, 9);
  });

  it("counts links, or with --cost spends it", () => {
    const options = inFolder({ "new.csv": "source,target,eur\ns,b,9\na,b,2\na,s,2.5\n" });
    const lines = (flags) =>
      json(words("augment", `--candidates new.csv ${flags}`), options).links.map(({ line }) => line);
    expect([lines("--budget 1"), lines("--budget 5 --cost eur"), lines("--budget 1 --cost eur")]).toEqual([
      [2],
      [4, 3],
      [],
    ]);
    expect(json(words("augment", "--budget 350 --cost coordinates"), options).cost).toBe(300);
  });

  it("goes by hops without a map, and on a map a free plan points to --near", () => {
    const { stdout, stderr } = run("augment net.csv --supply s --budget 1".split(" "), inFolder());
    expect([stdout, stderr]).toEqual([
      expect.stringMatching(/1\. [st] – b: gains|1\. b – [st]: gains/),
      expect.stringContaining("hops"),
    ]);
    expect(run("augment net.csv -k 2 --nodes nodes.csv".split(" "), inFolder()).stderr).toContain("--near");
    expect(run("augment net.csv -k 2".split(" "), inFolder()).stderr).not.toContain("--near");
  });

  it.each([
    ["--budget 1.5", "whole number"],
    ["--budget 1 --cost eur", "--cost needs --candidates"],
    ["--budget 1 --cost coordinates", "needs them for every vertex"],
    ["-k 2 --supply s", "--supply needs --budget"],
    ["--labels", "-k <k> or --budget"],
  ])("refuses %s", (flags, complaint) => {
    const result = run(["augment", "net.csv", ...flags.split(" ")], inFolder());
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(complaint) });
  });
});
