import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { Exploration } from "../../src/explorer/worker/exploration";
import { openSource } from "../../src/explorer/worker/open";
import { Planner } from "../../src/explorer/worker/planner";
import { openSnapshot } from "../../src/report/snapshot";

const folder = mkdtempSync(join(tmpdir(), "edgecut-"));
afterAll(() => rmSync(folder, { recursive: true }));

const explore = (input, ...args) =>
  spawnSync(process.execPath, ["dist/cli.js", "explore", ...args], { input, encoding: "utf8", maxBuffer: 1 << 26 });

const snapshotIn = (page) => page.match(/<script id="snapshot"[^>]*>([^<]+)/)[1];

test("the page holds the graph, and none of the file's other attributes", async () => {
  const { stdout } = explore(
    'graph [ node [ id 7 label "Å" Longitude 1.5 Latitude 2 ] node [ id 9 note "private" ] edge [ source 9 target 7 ] ]',
    "-",
  );
  const snapshot = snapshotIn(stdout);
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
  const snapshot = snapshotIn(stdout);
  const { network: graph } = await openSnapshot(snapshot);
  expect([graph.supply, graph.weightColumn, graph.weights]).toEqual([["a"], "load", Float64Array.of(0, 2.5, 4)]);
  expect([graph.edgeOrigin(0), graph.edgeNumber(0), graph.edgesWithId("L3")]).toEqual([{ id: "L2", line: 3 }, 1, [1]]);
  expect(gunzipSync(Buffer.from(snapshot, "base64")).toString()).not.toMatch(/secret|tariff|owner|town/);
});

test("a report has the answers and the doubts of the dropped file, with its unit and its one-way links", async () => {
  const path = "test/io/fixtures/formats/water.inp";
  const sources = [
    { file: new File([readFileSync(path)], "water.inp"), options: { unit: "</script>" } },
    { snapshot: snapshotIn(explore("", path, "--unit", "</script>").stdout) },
  ];
  const selection = { question: "risk", applied: [{ links: [1, 3] }], probability: 0.01, spot: [0] };
  const [dropped, report] = await Promise.all(
    sources.map(async (source) => {
      const exploration = new Exploration(await openSource(source, () => {}), new Planner(""));
      // A report leaves out the columns that play no part.
      const facts = { ...exploration.facts(), reading: undefined, nodeColumns: undefined };
      return { facts, answer: exploration.answer(selection), spots: await exploration.download("spots").text() };
    }),
  );
  expect(report).toEqual(dropped);
  expect(report.facts).toMatchObject({ doubts: [expect.anything()], directionCaveat: expect.any(String) });
  expect(report.answer.overview.weightUnit).toBe("</script>");
});

test("a broken file gives status 2 and leaves an earlier report as it was", () => {
  const report = join(folder, "report.html");
  writeFileSync(report, "earlier");
  const { status, stderr } = explore("source,target\na,b\nc,\n", "-", "-o", report);
  expect(status).toBe(2);
  expect(stderr).toMatch(/standard input.*3/);
  expect(readFileSync(report, "utf8")).toBe("earlier");
});
