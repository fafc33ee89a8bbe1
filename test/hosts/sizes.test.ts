// Holds the budgets of docs/hosts.md, and prints the sizes.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle, projectWith } from "./project";

const project = projectWith();

test.each([
  ["fromEdges", "edgecut", 3],
  ["edgeComponents", "edgecut", 35],
  ["readGraph", "edgecut/io", 70],
])("%s from %s costs at most %i kB, minified and gzipped", async (name, entry, kilobytes) => {
  const options = { minify: true, format: "esm", write: false };
  const { outputFiles } = await bundle(project, `export { ${name} } from "${entry}"`, options);
  const bytes = gzipSync(outputFiles[0].contents).length;
  console.log(`${name}: ${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(1000 * kilobytes);
});
