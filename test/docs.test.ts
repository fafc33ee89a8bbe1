// Runs every ```js block of the docs that starts with an import, against the built package, and checks its types.
// A comment after console.log(…), on the same line or the next, is the output to expect.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const pages = ["README.md", "CONTRIBUTING.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);
const matchesIn = (page, pattern) => Array.from(readFileSync(page, "utf8").matchAll(pattern), ([, match]) => match);
const examples = pages.flatMap((page) =>
  matchesIn(page, /```js\n(import .*?)```/gs).map((code, i) => [page, i + 1, code]),
);
const withoutSpaces = (text) => text.replace(/\s/g, "");

test.each(examples)("%s, example %i", (_page, _number, code) => {
  const expected = Array.from(code.matchAll(/console\.log\(.*\);\s*\/\/ (.*)/g), ([, output]) => output);
  const env = { ...process.env, FORCE_COLOR: "0" };
  const printed = execFileSync(process.execPath, ["--input-type=module"], { input: code, encoding: "utf8", env });
  expect(expected).not.toEqual([]);
  expect(withoutSpaces(printed)).toBe(withoutSpaces(expected.join("")));
});

test("the examples pass strict TypeScript", () => {
  const sources = new Map(examples.map(([page, number, code]) => [resolve(`${page}.example-${number}.ts`), code]));
  const { compilerOptions } = JSON.parse(readFileSync("tsconfig.json", "utf8"));
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, resolve());
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...sources.keys()], { ...options, strict: true, pathsBasePath: resolve() }, host);
  const faults = [...sources.keys()].flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
  expect(ts.formatDiagnostics(faults, host)).toBe("");
});

test.each(pages)("%s links to files that exist", (page) => {
  const targets = matchesIn(page, /\]\((?!https?:|#)([^)#]+)/g);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
