import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle, projectWith } from "./project";

const project = projectWith();

test.each([
  ["edgeComponents", "edgecut", 35],
  ["fromEdges", "edgecut", 3],
  ["readGraph", "edgecut/io", 70],
])("%s from %s costs at most %i kB, minified and gzipped", async (name, entry, kilobytes) => {
  const options = { minify: true, format: "esm", write: false, outdir: join(project, "out") };
  const { outputFiles } = await bundle(project, `export { ${name} } from "${entry}"`, options);
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(1000 * kilobytes);
});
