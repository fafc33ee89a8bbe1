import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { PALETTES } from "../../src/explorer/palette";
import { launchChromium } from "./chromium";

export const colours = PALETTES.light;
export const root = fileURLToPath(new URL("../..", import.meta.url));
const EXPLORER = join(root, "dist/explorer.html");

/**
 * Five hubs, all joined. From them hang a loop of three, a triangle on one edge, a leaf, and a vertex on three edges.
 * So there are 2 bridges, 6 + 3 cuts of two edges, and 1 of three.
 */
export const LINKS = (
  "a-b a-c a-d a-e b-c b-d b-e c-d c-e d-e a-loop1 loop1-loop2 loop2-loop3 loop3-b " +
  "c-spur1 spur1-spur2 spur2-spur3 spur3-spur1 d-leaf c-tripod d-tripod e-tripod"
)
  .split(" ")
  .map((link) => link.split("-"));
export const NETWORK = `source,target\n${LINKS.join("\n")}\n`;

/** Twin links from Mill to a ring of four towns, and from there a chain of three. */
export const TOWNS = `graph [
  ${[
    ["Mill", 0, 0, 1],
    ["Ford", 100, 0, 2],
    ["Hill", 200, 100, 4],
    ["Vale", 200, 0, 8],
    ["Gate", 300, 0, 16],
    ["Moor", 400, 0, 32],
    ["Fell", 500, 0, 64],
    ["Ness", 600, 0, 128],
  ]
    .map(
      ([label, x, y, homes], id) => `node [ id ${id} label "${label}" x ${x} y ${y} homes ${homes} owner "private" ]`,
    )
    .join("\n")}
  ${["0 1", "0 1", "1 2", "1 3", "2 4", "3 4", "4 5", "5 6", "6 7"]
    .map((ends, i) => `edge [ id "L${i + 1}" source ${ends[0]} target ${ends[2]} ]`)
    .join("\n")}
]`;

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "edgecut-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/**
 * Starts Chromium for a test file. Returns a function that opens a page from disk, offline, for one test.
 * Given the name and text of a `file`, it drops that and waits for the map.
 */
export function useExplorer(...args) {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium(...args);
  });
  afterAll(() => browser?.close());

  return async ({ path = EXPLORER, file, ...options } = {}) => {
    const viewport = { width: 1280, height: 760 };
    const page = await browser.newPage({ viewport, offline: true, reducedMotion: "reduce", ...options });
    const address = pathToFileURL(path).href;
    const trouble = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    // What the page's own security policy blocks shows here.
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on("request", (request) => {
      if (request.url().split("#")[0] !== address && !/^(blob|data):/.test(request.url())) trouble.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(trouble).toEqual([]);
    });
    await page.goto(address);
    if (file) await drop(page, ...file).then(() => drawn(page).waitFor());
    return page;
  };
}

export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

/** For `expect.poll`: the visible text of everything that matches. */
export function texts(page, selector) {
  return async () => (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
}

/** The map, or the `rows` of the nesting, once it shows the last answer. */
export function drawn(page, frame = "whole") {
  return page.locator(`.results[aria-busy=false] .frame.${frame} canvas[data-drawn]`);
}

/** For `expect.poll`: how many pixels of the map have a colour. */
export function pixelsOf(page, colour) {
  return async () => (await findColour(drawn(page), colour)).pixels;
}

/** Chooses a tab, a size, a view or a tile. */
export function choose(page, text) {
  return page.locator(".choice").getByText(text, { exact: true }).click();
}

/** Clicks the map of `TOWNS` at a point of the file's plane. */
export async function clickTowns(page, x, y) {
  const { width, height } = await drawn(page).boundingBox();
  const scale = (width - 60) / 600;
  await drawn(page).click({ position: { x: width / 2 + scale * (x - 300), y: height / 2 - scale * (y - 50) } });
}

/** Where a colour shows on a canvas: how many pixels have it, and their centre. */
export function findColour(canvas, colour) {
  return canvas.evaluate((canvas, colour) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const wanted = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
    let [pixels, x, y] = [0, 0, 0];
    for (let i = 0; i < data.length / 4; i++) {
      if (wanted.some((value, channel) => Math.abs(data[4 * i + channel] - value) > 2)) continue;
      [pixels, x, y] = [pixels + 1, x + (i % canvas.width), y + Math.floor(i / canvas.width)];
    }
    return { pixels, x: x / pixels, y: y / pixels };
  }, colour);
}

/** What a button saves. */
export async function saved(page, title) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: title }).click()]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, lines: new TextDecoder().decode(bytes).trimEnd().split("\n") };
}

/** What an item of the menu saves. */
export async function download(page, title) {
  await page.getByRole("button", { name: "Download", exact: true }).click();
  return saved(page, title);
}

export function press(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

export async function search(page, field, text) {
  await page.getByRole("combobox", { name: field, exact: true }).fill(text);
  await page.keyboard.press("Enter");
}
