import { expect, test } from "vitest";
import { bundle, projectWith } from "../hosts/project";

const project = projectWith();

test.each([
  ["spqrTree", true],
  ["outages", true],
  ["analyze", false],
  ["edgeComponents", false],
  ["blocks", false],
])("a bundle of %s has the SPQR part of the kernel: %s", async (name, hasPart) => {
  const options = { minify: true, format: "esm", write: false };
  const { outputFiles } = await bundle(project, `export { ${name} } from "edgecut"`, options);
  // The part's exports keep their names.
  expect(outputFiles[0].text.includes("splitComponents")).toBe(hasPart);
});
