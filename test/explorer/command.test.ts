import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { openSnapshot } from "../../src/report/snapshot";

const folder = mkdtempSync(join(tmpdir(), "edgecut-"));
afterAll(() => rmSync(folder, { recursive: true }));

const explore = (input, ...args) =>
  spawnSync(process.execPath, ["dist/cli.js", "explore", ...args], { input, encoding: "utf8", maxBuffer: 1 << 26 });

test("the page holds the graph, and none of the file's other attributes", async () => {
  const { stdout } = explore(
    'graph [ node [ id 7 label "Å" Longitude 1.5 Latitude 2 ] node [ id 9 note "private" ] edge [ source 9 target 7 ] ]',
    "-",
  );
  const snapshot = stdout.match(/<script id="snapshot"[^>]*>([^<]+)/)[1];
  const { network: graph } = await openSnapshot(snapshot);
  expect([0, 1].map(graph.nameOf)).toEqual(["7", "9"]);
  expect([0, 1].map(graph.labelOf)).toEqual(["Å", undefined]);
  expect([...graph.edges]).toEqual([1, 0]);
  expect([...graph.coordinates]).toEqual([1.5, 2, NaN, NaN]);
  expect(gunzipSync(Buffer.from(snapshot, "base64")).toString()).not.toContain("private");
});

test("it holds the supply, the weight and the links' ids, but not even the names of other columns", async () => {
  const nodes = join(folder, "nodes.csv");
  writeFileSync(nodes, "id,kind,load,tariff\na,plant,0,secret1\nb,town,2.5,secret2\nc,town,4,secret3\n");
  const links = "id,from,to,owner\nL1,a,b,secret4\nL2,b,c,secret5\nL3,c,a,secret6\n";
  const { stdout } = explore(
    links,
    "-",
    "--nodes",
    nodes,
    "--supply",
    "kind=plant",
    "--weight",
    "load",
    "--edge",
    "L1",
  );
  const snapshot = stdout.match(/<script id="snapshot"[^>]*>([^<]+)/)[1];
  const { network: graph } = await openSnapshot(snapshot);
  expect([graph.supply, graph.weightColumn, graph.weights]).toEqual([["a"], "load", Float64Array.of(0, 2.5, 4)]);
  expect([graph.edgeOrigin(0), graph.edgeNumber(0), graph.edgesWithId("L3")]).toEqual([{ id: "L2", line: 3 }, 1, [1]]);
  expect(gunzipSync(Buffer.from(snapshot, "base64")).toString()).not.toMatch(/secret|tariff|owner|town/);
});

test("a broken file gives status 2 and leaves an earlier report as it was", () => {
  const report = join(folder, "report.html");
  writeFileSync(report, "earlier");
  const { status, stderr } = explore("source,target\na,b\nc,\n", "-", "-o", report);
  expect(status).toBe(2);
  expect(stderr).toMatch(/standard input.*3/);
  expect(readFileSync(report, "utf8")).toBe("earlier");
});
