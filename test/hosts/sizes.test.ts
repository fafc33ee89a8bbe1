// Holds the budgets of docs/hosts.md, and prints the sizes.
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle, projectWith } from "./project";

const project = projectWith();

/** The entry's own chunk, and those that it imports outright. The others load on demand. */
function loadedAtOnce({ outputs }) {
  const chunks = new Set(Object.keys(outputs).filter((path) => outputs[path].entryPoint === "<stdin>"));
  for (const chunk of chunks) {
    for (const { path, kind } of outputs[chunk].imports) if (kind === "import-statement") chunks.add(path);
  }
  return [...chunks].map((path) => basename(path));
}

test.each([
  ["fromEdges", "edgecut", 3],
  ["edgeComponents", "edgecut", 35],
  ["readGraph", "edgecut/io", 55],
])("%s from %s loads at most %i kB at once, minified and gzipped", async (name, entry, kilobytes) => {
  const options = { minify: true, format: "esm", splitting: true, outdir: "out", metafile: true, write: false };
  const { outputFiles, metafile } = await bundle(project, `export { ${name} } from "${entry}"`, options);
  const atOnce = outputFiles.filter(({ path }) => loadedAtOnce(metafile).includes(basename(path)));
  const bytes = atOnce.reduce((sum, { contents }) => sum + gzipSync(contents).length, 0);
  console.log(`${name}: ${bytes} bytes`);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(1000 * kilobytes);
});
