import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import webpack from "webpack";
import { bundle, projectWith } from "./project";

const service = `
  import { edgeComponents } from "edgecut";
  import { createPool } from "edgecut/pool";
  const graph = { vertexCount: 2, edges: [0, 1] };
  createPool().edgeComponents(graph, 2).then(({ count }) => count, ({ code, message }) => code + ": " + message)
    .then((pooled) => console.log(edgeComponents(graph, 2, { backend: "wasm" }).count, pooled));`;
const project = projectWith({ "source.mjs": service });
const run = (file) => execFileSync(process.execPath, [file], { cwd: project, encoding: "utf8", timeout: 60_000 });
const ADVICE = /^2 WORKER_FAILED: .*keep edgecut external/;

describe.each([
  ["esm", "service.mjs"],
  ["cjs", "service.cjs"],
])("a Node service that esbuild bundles as %s", (format, name) => {
  async function printed(external) {
    const outfile = join(project, name);
    await bundle(project, service, { platform: "node", format, outfile, external });
    return run(outfile);
  }

  test("is told to keep edgecut external, for the pool alone", async () => {
    expect(await printed([])).toMatch(ADVICE);
  });

  test("works once it does", async () => {
    expect(await printed(["edgecut"])).toBe("2 2\n");
  });
});

test.each(["development", "none"])("a Node service that webpack bundles in the mode %s is told too", async (mode) => {
  const output = { path: join(project, mode) };
  await promisify(webpack)({ mode, target: "node", context: project, entry: "./source.mjs", output });
  expect(run(join(output.path, "main.js"))).toMatch(ADVICE);
});
