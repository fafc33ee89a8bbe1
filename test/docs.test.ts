// Runs every ```js block of the docs that starts with an import, against the built package, and checks its types.
// A comment after console.log(…), on the same line or the next, is the output to expect.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";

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

/** As GitHub makes them: a heading's text in lower case, without punctuation, and with hyphens for spaces. */
const anchorsOf = (page) =>
  matchesIn(page, /^#+ (.*)$/gm).map((heading) =>
    heading
      .replace(/\]\(.*?\)/g, "")
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("%s links to files and headings that exist", (page) => {
  const broken = matchesIn(page, /\]\((?!https?:)([^)]+)/g).filter((link) => {
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("the README links to every page", () => {
  expect(matchesIn("README.md", /\]\(([^)#]+)/g)).toEqual(expect.arrayContaining(pages.slice(1)));
});

test("the manual names every export", async () => {
  const manual = pages.map((page) => readFileSync(page, "utf8")).join("\n");
  const entries = await Promise.all(["index", "io", "pool"].map((entry) => import(resolve(`dist/${entry}.js`))));
  expect(entries.flatMap(Object.keys).filter((name) => !new RegExp(`\`${name}[(\`]`).test(manual))).toEqual([]);
});

test("the service of the walk-through serves its page and its advice", async () => {
  const service = spawn(process.execPath, ["examples/maintenance.js", "0"]);
  onTestFinished(() => void service.kill());
  const [address] = String(await once(service.stdout, "data")).match(/http:\S+/);
  const ask = (link) => fetch(`${address}/check?${new URLSearchParams({ link })}`);

  expect(await (await fetch(address)).text()).toContain("<form>");
  expect(await (await ask("Old Mint--Marrowby")).text()).toBe("Go ahead.");
  expect(await (await ask("Bellhaven--Sedge Ferry")).text()).toBe("Wait: 3330 homes could be cut off.");
  for (const link of ["Old Mint--Atlantis", ""]) expect((await ask(link)).status).toBe(400);
});
