// Light, dark, and on paper.
import { expect, test } from "vitest";
import { PALETTES } from "../../src/explorer/palette";
import { choose, colours, drawn, findColour, pixelsOf, press, texts, TOWNS, useExplorer } from "./support";

const open = useExplorer();
const openTowns = (options) => open({ file: ["towns.gml", TOWNS], ...options });

const pagesOf = async (page) => (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length;

test("what is lost is on the first screen, and bolder than what is not", async () => {
  const page = await openTowns();
  const [lost, kept] = [await pixelsOf(page, colours.cutOff)(), await pixelsOf(page, colours.largest)()];
  expect(lost / 3).toBeGreaterThan((1.5 * kept) / 5);
});

test("the page and its pictures follow the system from dark to light", async () => {
  const page = await openTowns({ colorScheme: "dark" });
  await choose(page, "Nesting");
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  for (const [colorScheme, expected] of [
    ["dark", "rgb(26, 33, 42)"],
    ["light", "rgb(255, 255, 255)"],
  ]) {
    await page.emulateMedia({ colorScheme });
    const { paper, largest } = PALETTES[colorScheme];
    await expect.poll(background).toBe(expected);
    await expect.poll(pixelsOf(page, paper)).toBeGreaterThan(100_000);
    await expect.poll(async () => (await findColour(drawn(page, "rows"), largest)).pixels).toBeGreaterThan(1000);
  }
});

test("a print is light, has the headline, the map, the worst spots and the assumptions, and takes two pages at most", async () => {
  const page = await openTowns({ colorScheme: "dark" });
  await choose(page, "Suggest links");
  await choose(page, "3 links");
  await page.locator(".sides").waitFor();
  await page.emulateMedia({ media: "print" });
  const map = page.locator(".sheet canvas");
  expect((await findColour(map, colours.paper)).pixels).toBeGreaterThan(1_000_000);
  expect((await findColour(map, colours.added)).pixels).toBeGreaterThan(1000);
  expect(await texts(page, "h1:visible, h2:visible")()).toEqual([
    expect.stringMatching(/^One failed link can cut off 3 vertices \(37.5%\)/),
    expect.stringMatching(/^Suggested: \d+ new links/),
    "The worst spots",
    "Assumptions",
  ]);
  expect(await texts(page, ".sheet p, .sheet li")()).toContainEqual(expect.stringContaining("connectivity alone"));
  expect(await page.locator(":is(button, input, summary):visible").count()).toBe(0);
  expect(await pagesOf(page)).toBeLessThanOrEqual(2);
});

test("the menu prints only when the map is ready", async () => {
  const page = await openTowns();
  const hasMap = page.evaluate(
    () =>
      new Promise((resolve) => {
        window.print = () => {
          dispatchEvent(new Event("beforeprint"));
          resolve(document.querySelector(".sheet canvas") !== null);
        };
      }),
  );
  await press(page, "Download");
  await page.getByRole("button", { name: "Printed report" }).click();
  expect(await hasMap).toBe(true);
});
