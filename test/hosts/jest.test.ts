import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { projectWith, root } from "./project";
import { ANSWERS, askEverything, CSV, largeWorkbook } from "./questions";

const project = projectWith({
  "network.csv.gz": gzipSync(CSV),
  "network.graphml": readFileSync(join(root, "test/io/fixtures/formats/nested.graphml")),
  "network.xlsx": largeWorkbook(),
  "use.test.js": `
    const globalsBefore = Object.keys(globalThis);
    const edgecut = require("edgecut");
    const { readGraph } = require("edgecut/io");
    const { createPool } = require("edgecut/pool");
    const { readFileSync } = require("node:fs");
    const [ask, answers, csv] = [${askEverything}, ${JSON.stringify(ANSWERS)}, ${JSON.stringify(CSV)}];

    test.each(["wasm", "js"])("answers on %s", async (backend) => {
      expect(await ask(edgecut, await readGraph(csv), { backend })).toEqual(answers);
    });
    test("reads gzip, XML and workbooks", async () => {
      expect(await ask(edgecut, await readGraph(readFileSync("network.csv.gz")))).toEqual(answers);
      expect((await readGraph(readFileSync("network.graphml"))).format).toBe("graphml");
      expect((await readGraph(readFileSync("network.xlsx"))).vertexCount).toBe(10_001);
    }, 60_000);
    test("runs a pool", async () => {
      const pool = createPool({ threads: 1 });
      const options = { signal: new AbortController().signal };
      expect(await ask(pool, await readGraph(csv), options).finally(pool.close)).toEqual(answers);
    });
    test("lets a pool take edges", async () => {
      const pool = createPool({ threads: 1 });
      const job = pool.edgeComponents(await readGraph(csv), 2, { transfer: true });
      expect((await job.finally(pool.close)).count).toBe(2);
    });
    test("adds no global", () => expect(Object.keys(globalThis)).toEqual(globalsBefore));`,
});

test.each(["node", "jsdom"])("Jest's %s environment needs no configuration", (environment) => {
  const args = [join(root, "node_modules/jest/bin/jest.js"), `--env=${environment}`, "--no-watchman", "--no-cache"];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: "utf8", timeout: 100_000 });
  expect(status, stderr).toBe(0);
  expect(stderr).toContain("6 passed");
});
