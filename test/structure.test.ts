// Two rules of CONTRIBUTING.md that the linter cannot see, since they concern several files at once.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const sourcesIn = (root) =>
  readdirSync(root, { recursive: true })
    .filter((path) => path.endsWith(".ts") && !path.endsWith(".generated.ts"))
    .map((path) => [join(root, path), readFileSync(join(root, path), "utf8")]);
const sources = new Map([...sourcesIn("src"), ...sourcesIn("assembly")]);

function importsOf(file) {
  return ts
    .preProcessFile(sources.get(file))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => join(dirname(file), fileName))
    .map((path) => (existsSync(`${path}.ts`) ? `${path}.ts` : join(path, "index.ts")))
    .filter((path) => sources.has(path));
}

test("no files import each other in a circle, not even for types", () => {
  const [circles, done] = [[], new Set()];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (path.includes(file) || done.has(file)) return;
    for (const next of importsOf(file)) visit(next, [...path, file]);
    done.add(file);
  };
  for (const file of sources.keys()) visit(file, []);
  expect(done.size).toBeGreaterThan(100);
  expect(circles).toEqual([]);
});

test("no two types share a name, but for the two platforms' twins", () => {
  const filesOf = new Map();
  for (const [file, text] of sources) {
    if (file.startsWith(join("assembly", "wasm"))) continue;
    for (const [, name] of text.matchAll(/^(?:export )?(?:abstract |const )?(?:class|interface|type|enum) (\w+)/gm)) {
      filesOf.set(name, [...(filesOf.get(name) ?? []), file]);
    }
  }
  expect(filesOf.get("Network")).toContain(join("src", "network", "types.ts"));
  expect([...filesOf].filter(([, files]) => new Set(files).size > 1).map((entry) => entry.join(": "))).toEqual([]);
});
