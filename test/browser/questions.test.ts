import { expect, test } from "vitest";
import {
  choose,
  clickTowns,
  drawn,
  NETWORK,
  pixelsOf,
  saved,
  search,
  texts,
  TOWNS,
  useExplorer,
  colours,
} from "./support";

const open = useExplorer();
const openTowns = () => open({ file: ["towns.gml", TOWNS] });

test("a chain is one weak spot, whose row shows the other links", async () => {
  const page = await openTowns();
  expect(await texts(page, ".ranking .choice")()).toEqual(["1 Gate – Moor id L7 3 Vertices cut off"]);
  await page.getByText("Gate – Moor").click();
  expect(await pixelsOf(page, colours.alternative)()).toBeLessThan(20);
  await page.getByLabel("Show 2 links").check();
  await expect.poll(pixelsOf(page, colours.alternative)).toBeGreaterThan(200);
});

test("clicks fail and mend links and vertices, and what is lost is listed and saved", async () => {
  const page = await openTowns();
  const outcome = texts(page, ".answer strong");
  // The twin links bow out to either side.
  await clickTowns(page, 50, 4);
  await expect.poll(outcome).toEqual(["Nothing is cut off"]);
  await clickTowns(page, 50, -4);
  await expect.poll(outcome).toEqual(["1 vertex cut off (12.5%)"]);
  expect((await texts(page, ".removable .item")()).sort()).toEqual(["Mill – Ford id L1", "Mill – Ford id L2"]);

  await clickTowns(page, 400, 0);
  await expect.poll(outcome).toEqual(["3 vertices cut off (37.5%)"]);
  await page.getByRole("button", { name: "List what is lost" }).click();
  await expect.poll(texts(page, ".listing li")).toEqual(["Mill", "Fell", "Ness"]);
  expect((await saved(page, "Download it")).lines).toEqual(["vertex,weight,label", "0,1,Mill", "6,1,Fell", "7,1,Ness"]);

  await clickTowns(page, 400, 0);
  await expect.poll(outcome).toEqual(["1 vertex cut off (12.5%)"]);
  await search(page, "Fail a vertex or link by name", "L9");
  await expect.poll(outcome).toEqual(["2 vertices cut off (25%)"]);
});

test("the supply and the weight can be chosen", async () => {
  const page = await openTowns();
  await page.locator(".basis summary").click();
  await search(page, "Add a supply vertex", "Ness");
  await expect.poll(texts(page, ".ranking .choice")).toEqual(["1 Fell – Ness id L9 7 Vertices cut off"]);
  await page.getByLabel("Weight", { exact: true }).selectOption("homes");
  await expect.poll(texts(page, "h1")).toEqual([expect.stringMatching(/^One failed link can cut off 127 in homes/)]);

  await page.locator(".basis summary").click();
  await page.getByRole("button", { name: "Remove Ness" }).click();
  await expect.poll(texts(page, ".basis summary")).toEqual(["Supply: the heaviest piece left. Weight: homes."]);
  await page.getByLabel("Weight", { exact: true }).selectOption({ index: 0 });
  await expect.poll(texts(page, "h1")).toEqual([expect.stringMatching(/^One failed link can cut off 3 vertices/)]);
});

test("two vertices show their exact connectivity, their paths and a smallest cut", async () => {
  const page = await open({ file: ["network.csv", NETWORK] });
  await choose(page, "Paths");
  await search(page, "From", "a");
  await search(page, "To", "TRIP");
  await expect
    .poll(texts(page, ".answer .item"))
    .toEqual(["c – tripod line 21", "d – tripod line 22", "e – tripod line 23"]);
  await search(page, "To", "b");
  await expect.poll(texts(page, ".answer strong")).toEqual(["Connectivity 5, by paths that share no link"]);
  expect((await texts(page, "[aria-label=Paths] li")()).at(-1)).toBe("4 links by loop1, loop2, loop3");
  for (const colour of colours.routes.slice(1, 5)) await expect.poll(pixelsOf(page, colour)).toBeGreaterThan(30);
  const { lines } = await saved(page, "Download the paths");
  expect([lines.length, lines.at(-1).split(",", 4).join()]).toEqual([1 + 1 + 3 * 2 + 4, "5,line 15,loop3,b"]);
  await search(page, "To", "nowhere");
  await page.getByText("Nothing has that name").waitFor();
});

test("two clicks choose the ends, and paths can be kept from sharing a vertex", async () => {
  const page = await openTowns();
  await choose(page, "Paths");
  await clickTowns(page, 0, 0);
  await expect.poll(texts(page, ".outcome")).toEqual([expect.stringMatching(/^Mill is chosen/)]);
  await clickTowns(page, 300, 0);
  await expect.poll(texts(page, ".answer strong")).toEqual([expect.stringMatching(/^Connectivity 2/)]);
  await page.getByLabel("share no vertex").check();
  await expect.poll(texts(page, ".answer .item")).toEqual(["Ford"]);
});

test("a plan is drawn, saved, applied and undone", async () => {
  const page = await openTowns();
  const headline = texts(page, "h1");
  await choose(page, "Suggest links");
  await choose(page, "1 link");
  await expect
    .poll(texts(page, ".answer strong"))
    .toEqual([expect.stringMatching(/new links?, 300 map units in all$/)]);
  await expect.poll(pixelsOf(page, colours.added)).toBeGreaterThan(100);

  await page.getByLabel("Only short links").uncheck();
  await expect.poll(texts(page, ".answer strong")).toEqual(["1 new link"]);
  expect((await saved(page, "Download the links")).lines[1]).toMatch(/^([0-4],7|7,[0-4]),1,/);
  await page.getByRole("button", { name: "Apply" }).click();
  await expect.poll(headline).toEqual([expect.stringMatching(/^Two failed links/)]);
  await drawn(page).waitFor();
  await choose(page, "1 link");
  await expect.poll(texts(page, ".answer strong")).toEqual(["No link is needed"]);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect.poll(headline).toEqual([expect.stringMatching(/^One failed link/)]);
});
