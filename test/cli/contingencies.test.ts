import { describe, expect, it } from "vitest";
import { csv, folderWith, json, run } from "./command";

// A ring s, a, b, c, with a spur to d.
const files = {
  "net.csv": "id,source,target\nL1,s,a\nL2,a,b\nL3,b,c\nL4,c,s\nL5,b,d\n",
  "nodes.csv": "id,mw\ns,0\na,1\nb,2\nc,4\nd,8\n",
};
const args = "contingencies net.csv --nodes nodes.csv --supply s --weight mw".split(" ");
const listed = (...flags) =>
  csv([...args, ...flags], { cwd: folderWith(files) }).map(({ id1, id2, weight }) => `${id1}${id2} ${weight}`);

describe("edgecut contingencies", () => {
  it("lists the inner cuts too, worst first across the sizes", () => {
    expect(listed()).toEqual(["L1L4 15", "L2L4 14", "L1L3 11", "L2L3 10", "L5 8", "L3L4 4", "L1L2 1"]);
  });

  it("stops at a count, a loss or a share, and keeps to a size", () => {
    expect(listed("-n", "1")).toEqual(["L1L4 15"]);
    expect(listed("--min-loss", "11")).toHaveLength(3);
    expect(listed("--min-loss", "90%")).toHaveLength(2);
    expect(listed("-s", "1")).toEqual(["L5 8"]);
    expect(listed("-s", "3")).toEqual([]);
    expect(json([...args, "-s", "1"], { cwd: folderWith(files) })).toMatchObject([
      { weight: 8, edges: [{ id: "L5" }] },
    ]);
  });

  it("leads with the ids, and gives the generation that is islanded", () => {
    const bus = (id, type, load) => `${id} ${type} ${load} 0 0 0 1 1 0 110 1 1.1 0.9;`;
    const generator = (id, output) => `${id} ${output} 0 9 -9 1 100 1 99 0;`;
    const branch = (from, to) => `${from} ${to} 0 0.1 0 0 0 0 0 0 1 -360 360;`;
    const input = [
      "function mpc = line\nmpc.version = '2';\nmpc.baseMVA = 100;",
      ...["mpc.bus = [", bus(1, 3, 0), bus(2, 2, 30), bus(3, 2, 20), "];"],
      ...["mpc.gen = [", generator(1, 38), generator(2, 7), generator(3, 5), "];"],
      ...["mpc.branch = [", branch(1, 2), branch(2, 3), "];\n"],
    ].join("\n");
    expect(run(["contingencies", "-"], { input }).stdout).toMatch(
      /^id1,id2,id3,size,weight,share,generation,.*\n1,,,1,50,1,12,.*\n2,,,1,20,0.4,5,.*\n$/,
    );
  });

  it("follows a pump for one link, and every command says where direction is ignored", () => {
    const input =
      "[RESERVOIRS]\nr 9\n[JUNCTIONS]\na 0 1\nb 0 2\n[PIPES]\nP1 r a 1 1 1\nP2 a b 1 1 1\n[PUMPS]\nU b r POWER 1\n";
    const single = run(["contingencies", "-", "-s", "1"], { input });
    expect(single.stdout).toMatch(/\nP1,,,1,3,.*\nP2,,,1,2,.*\n$/);
    expect(single.stderr).not.toContain("ignores direction");
    for (const line of [
      "contingencies -",
      "availability - --probability 0.01",
      "augment - --budget 1",
      "augment - -k 3",
    ]) {
      expect(run(line.split(" "), { input }).stderr, line).toContain("ignores direction");
    }
  });
});
