// Holds the budgets of docs/hosts.md, and prints the sizes.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle, projectWith } from "./project";

const project = projectWith();

/** The gzipped bytes that a page loads at once, which leaves out the chunks that `import()` fetches on demand. */
async function cost(contents, splitting) {
  const options = { minify: true, format: "esm", write: false, metafile: true, absWorkingDir: project, outdir: "out" };
  const { outputFiles, metafile } = await bundle(project, contents, { ...options, splitting });
  const loaded = new Set(["out/stdin.js"]);
  for (const path of loaded) {
    for (const chunk of metafile.outputs[path].imports) if (chunk.kind === "import-statement") loaded.add(chunk.path);
  }
  const sizeOf = (path) => gzipSync(outputFiles.find((file) => file.path === join(project, path)).contents).length;
  return [...loaded].reduce((sum, path) => sum + sizeOf(path), 0);
}

test.each([
  ["fromEdges", "edgecut", 3, false],
  ["edgeComponents", "edgecut", 35, false],
  ["readGraph", "edgecut/io", 70, true],
  ["readGraph", "edgecut/io", 90, false],
])("%s from %s costs at most %i kB, with splitting: %s", async (name, entry, kilobytes, splitting) => {
  const bytes = await cost(`export { ${name} } from "${entry}"`, splitting);
  console.log(`${name}${splitting ? ", with splitting" : ""}: ${(bytes / 1000).toFixed(1)} kB`);
  expect(bytes).toBeLessThanOrEqual(1000 * kilobytes);
});
