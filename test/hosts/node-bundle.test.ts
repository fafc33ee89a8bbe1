import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundle, projectWith } from "./project";

const project = projectWith();
const service = `
  import { edgeComponents } from "edgecut";
  import { createPool } from "edgecut/pool";
  const graph = { vertexCount: 2, edges: [0, 1] };
  createPool().edgeComponents(graph, 2).then(({ count }) => count, ({ code, message }) => code + ": " + message)
    .then((pooled) => console.log(edgeComponents(graph, 2, { backend: "wasm" }).count, pooled));`;

describe.each([
  ["esm", "service.mjs"],
  ["cjs", "service.cjs"],
])("a Node service that esbuild bundles as %s", (format, name) => {
  async function printed(external) {
    const outfile = join(project, name);
    await bundle(project, service, { platform: "node", format, outfile, external });
    return execFileSync(process.execPath, [outfile], { encoding: "utf8", timeout: 60_000 });
  }

  test("is told to keep edgecut external, for the pool alone", async () => {
    expect(await printed([])).toMatch(/^2 WORKER_FAILED: .*keep edgecut external/);
  });

  test("works once it does", async () => {
    expect(await printed(["edgecut"])).toBe("2 2\n");
  });
});
