// Each way to get the package into a page, with what the browser logs and asks for along the way.
import { once } from "node:events";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { build as vite } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { bundle, manifest, projectWith } from "../hosts/project";
import { ANSWERS, askEverything, CSV, largeWorkbook } from "../hosts/questions";
import { launchChromium } from "./chromium";

const app = `
  import * as main from "edgecut";
  import { readGraph } from "edgecut/io";
  import { createPool } from "edgecut/pool";
  window.edgecut = { ...main, readGraph, createPool };`;
const project = projectWith({
  "app.mjs": app,
  "index.html": '<script type="module" src="./app.mjs"></script>',
  "bare.js": `import * as edgecut from "./node_modules/edgecut/${manifest.unpkg}"; window.edgecut = edgecut;`,
  "network.xlsx": largeWorkbook(),
  "outdated-worker.js": 'postMessage("0123456789abcdef");',
});
const STRICT = "default-src 'self'; img-src data:; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'";
const moduleAt = (path) => `<script type="module" src="/${path}"></script>`;
let browser;

beforeAll(async () => {
  browser = await launchChromium();
  cpSync(join(project, "node_modules/edgecut/dist/pool-browser-worker.js"), join(project, "copied-worker.js"));
  for (const format of ["esm", "iife"]) {
    await bundle(project, app, { format, minify: true, outfile: join(project, `${format}.js`) });
  }
  const output = { path: join(project, "webpack") };
  const stats = await promisify(webpack)({
    mode: "production",
    context: project,
    entry: "./app.mjs",
    output,
    optimization: { minimize: false },
  });
  expect(stats.compilation.errors).toEqual([]);
  await vite({ root: project, base: "/dist/", configFile: false, logLevel: "warn" });
});
afterAll(() => browser?.close());

/** Serves the project on loopback, and opens a page with this markup. `trouble` gathers the errors that it logs. */
async function open(markup, policy) {
  const server = createServer(({ url }, response) => {
    if (policy) response.setHeader("Content-Security-Policy", policy);
    response.setHeader("Content-Type", url === "/" ? "text/html; charset=utf-8" : "text/javascript");
    if (url === "/") response.end(`<!doctype html><link rel="icon" href="data:,">${markup}`);
    else if (existsSync(join(project, url))) response.end(readFileSync(join(project, url)));
    else response.writeHead(404).end(void trouble.push(`404 ${url}`));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const page = await browser.newPage();
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  onTestFinished(() => page.close().then(() => void server.close()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);

  /** The answers in the page and from a pool, or else the pool's error. */
  const answers = (poolOptions = {}) =>
    page.evaluate(`(async () => {
      const [ask, pool] = [${askEverything}, edgecut.createPool(${JSON.stringify(poolOptions)})];
      const graph = await edgecut.readGraph(${JSON.stringify(CSV)});
      const pooled = ask(pool, graph, { backend: "wasm" }).catch((error) => error.code + ": " + error.message);
      return [await ask(edgecut, graph, { backend: "wasm" }), await pooled];
    })()`);
  return { page, answers, trouble };
}

describe("the library, the readers and the pool work", () => {
  const vitePage = () => readFileSync(join(project, "dist/index.html"), "utf8");
  test.each([
    ["with no bundler", () => moduleAt("bare.js")],
    ["from esbuild", () => moduleAt("esm.js")],
    ["from esbuild as an IIFE", () => '<script src="/iife.js"></script>'],
    ["from webpack, with worker-src 'self'", () => '<script src="/webpack/main.js"></script>', STRICT],
    ["from Vite, with worker-src 'self'", vitePage, STRICT],
    ["from Vite, with worker-src blob:", vitePage, "worker-src blob:", undefined, true],
    ["from esbuild, with worker-src 'self' and a workerUrl", () => moduleAt("esm.js"), STRICT, "/copied-worker.js"],
    ["with no bundler, with worker-src 'self'", () => moduleAt("bare.js"), STRICT, undefined, true],
  ])("%s", async (_, markup, policy = undefined, workerUrl = undefined, triesTwice = false) => {
    const { answers, trouble } = await open(markup(), policy);
    expect(await answers({ workerUrl })).toEqual([ANSWERS, ANSWERS]);
    expect(trouble.filter((text) => !(triesTwice && text.includes("Content Security Policy")))).toEqual([]);
  });
});

test.each([
  ["is forbidden", undefined, "could not be loaded"],
  ["is missing", "/missing.js", "could not be loaded"],
  ["is out of date", "/outdated-worker.js", "another build of edgecut"],
])("a worker that %s fails its job with the fix", async (_, workerUrl, reason) => {
  const { answers } = await open(moduleAt("esm.js"), STRICT);
  const [, error] = await answers({ workerUrl });
  expect(error).toMatch(new RegExp(`^WORKER_FAILED: .*${reason}.*pool-browser-worker.js.*workerUrl`));
});

test("a pool reports progress as the page's own call does, and stops when the listener throws", async () => {
  const { page } = await open(moduleAt("esm.js"));
  const [direct, pooled, stopped] = await page.evaluate(async () => {
    const { createPool, disjointPaths } = window.edgecut;
    const [pool, direct, pooled] = [createPool(), [], []];
    const args = [{ vertexCount: 3, edges: [0, 1, 1, 2, 2, 0] }, 0, 1];
    disjointPaths(...args, { onProgress: (fraction) => direct.push(fraction) });
    await pool.disjointPaths(...args, { onProgress: (fraction) => pooled.push(fraction) });
    const onProgress = () => {
      throw new Error("enough");
    };
    return [direct, pooled, await pool.disjointPaths(...args, { onProgress }).catch((error) => error.message)];
  });
  expect([direct, pooled, stopped]).toEqual([[0.5, 1], [0.5, 1], "enough"]);
});

test("a workbook is read under a strict policy", async () => {
  const { page, trouble } = await open(moduleAt("bare.js"), STRICT);
  const read = async () => (await window.edgecut.readGraph((await fetch("/network.xlsx")).body)).vertexCount;
  expect([await page.evaluate(read), trouble]).toEqual([10_001, []]);
}, 30_000);
