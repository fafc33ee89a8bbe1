// Both back ends in Chromium, and the explorer on large files.
//   npm run bench -- browser [VERTICES] [explorer]
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { Browser } from "playwright-core";
import { launchChromium } from "../test/browser/chromium";
import { familyNames, generate } from "./families";
import { printHeader, printRow } from "./report";

const vertexCount = Number(process.argv[2] ?? 1_000_000);
const RUNS = 5;
/** The explorer's targets: the longest stall, and for `road` the time to the map over the time to the answers. */
const MAX_STALL_MS = 200;
const MAX_ROAD_RATIO = 5;

/** What runs in the page: the built package, timed on graphs that are generated there. */
const TIMER = `
  import { edgeComponents } from "../dist/index.js";
  import { generate } from "./families";

  globalThis.timeFamily = (name) => {
    const graph = generate(name, ${vertexCount});
    const times = { wasm: [], js: [] };
    for (let run = 0; run <= ${RUNS}; run++) {
      for (const backend in times) {
        const start = performance.now();
        edgeComponents(graph, 4, { backend });
        if (run > 0) times[backend].push(performance.now() - start);
      }
    }
    const median = (list) => list.sort((a, b) => a - b)[list.length >> 1];
    return { edges: graph.edges.length / 2, wasm: median(times.wasm), js: median(times.js) };
  };`;

/** The longest gap between the ticks of a timer is the longest that the page could not answer. */
const STALL_METER = `
  globalThis.longestStall = 0;
  let lastTick = performance.now();
  setInterval(() => {
    longestStall = Math.max(longestStall, performance.now() - lastTick);
    lastTick = performance.now();
  }, 4);`;

const whole = (value: number): string => Math.round(value).toLocaleString("en");

async function timeBackEnds(browser: Browser): Promise<void> {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const [bundle] = buildSync({
    stdin: { contents: TIMER, resolveDir },
    bundle: true,
    logLevel: "error",
    write: false,
  }).outputFiles;
  printHeader(["Family", "Edges", "WebAssembly, ms", "TypeScript, ms", "Ratio"]);
  for (const name of familyNames) {
    const page = await browser.newPage();
    await page.addScriptTag({ content: bundle.text });
    const { edges, wasm, js } = await page.evaluate<Record<string, number>>(`timeFamily("${name}")`);
    printRow([name, whole(edges), whole(wasm), whole(js), `${(js / wasm).toFixed(2)}×`]);
    await page.close();
  }
}

function writeEdgeList(path: string, family: string): void {
  const { edges } = generate(family, vertexCount);
  let text = "";
  for (let edge = 0; edge < edges.length / 2; edge++) {
    text += `${edges[2 * edge]} ${edges[2 * edge + 1]}\n`;
    if (text.length < 1 << 20) continue;
    appendFileSync(path, text);
    text = "";
  }
  appendFileSync(path, text);
}

/** Opens a file, and then flies to its worst weak spot, which takes an image for each step of the way. */
async function timeExplorer(browser: Browser, family: string, path: string): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  page.setDefaultTimeout(300_000);
  await page.goto(new URL("../dist/explorer.html", import.meta.url).href);
  // The first frame waits for the browser to start its graphics, which is no stall of the page.
  await page.screenshot();
  await page.evaluate(STALL_METER);
  let start = performance.now();
  const timeUntil = async (selector: string): Promise<number> => {
    await page.waitForSelector(selector);
    return performance.now() - start;
  };
  await page.setInputFiles("input[type=file]", path);
  const answers = await timeUntil(".verdict");
  const map = await timeUntil(".whole canvas[data-drawn]");
  start = performance.now();
  await page.click(".ranking .choice");
  const loss = await timeUntil(".outcome b");
  await page.waitForTimeout(1000);
  await page.waitForSelector(".whole canvas[data-drawn]");
  const stall = await page.evaluate<number>("longestStall");
  const missed = [stall > MAX_STALL_MS && "stall", family === "road" && map > MAX_ROAD_RATIO * answers && "ratio"];
  printRow([
    `${family}: ${await page.locator(".file span").innerText()}`,
    ...[whole(answers), whole(map), `${(map / answers).toFixed(1)}×`, whole(loss), whole(stall)],
    missed.some(Boolean) ? `missed: ${missed.filter(Boolean).join(", ")}` : "met",
  ]);
  await page.close();
}

const folder = mkdtempSync(join(tmpdir(), "edgecut-"));
const browser = await launchChromium();
try {
  console.log(`Chromium ${browser.version()}, ${whole(vertexCount)} vertices, k = 4, median of ${RUNS} warm runs`);
  if (process.argv[3] !== "explorer") await timeBackEnds(browser);
  printHeader(["Explorer", "Answers, ms", "Map, ms", "Ratio", "A choice, ms", "Longest stall, ms", "Targets"]);
  for (const family of ["road", "social"]) {
    const path = join(folder, `${family}.txt`);
    writeEdgeList(path, family);
    await timeExplorer(browser, family, path);
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
