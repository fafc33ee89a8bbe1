// The answers that lead to a decision: units, pairs of sites, risk, and the best few links.
import { expect, test } from "vitest";
import { choose, colours, drawn, drop, pixelsOf, press, saved, search, texts, TOWNS, useExplorer } from "./support";

const open = useExplorer();
const openTowns = () => open({ file: ["towns.gml", TOWNS] });

/** Water flows from R to A and on to B, which cannot feed A back, as the check valve P2 is one-way. */
const WATER = `[JUNCTIONS]\nA 0 30\nB 0 10\nC 0 60\n[RESERVOIRS]\nR 9\n[PIPES]
P1 R A 1 1 1\nP2 A B 1 1 1 0 CV\nP3 R C 1 1 1\nP4 R C 1 1 1\nP5 C B 1 1 1\n[END]\n`;

test("a loss has its unit and share, one-way links are followed, and an answer that ignores them says so", async () => {
  const page = await open({ file: ["water.inp", WATER] });
  expect(await texts(page, "h1")()).toEqual([expect.stringMatching(/^One failed link can cut off 30 GPM \(30%\)\./)]);
  expect((await texts(page, ".levels .choice")())[1]).toBe(
    "Survives any 1 failed link 70% of the demand 30 GPM exposed",
  );
  expect(await texts(page, ".direction")()).toEqual([]);
  for (const choice of ["2 links", "2 sites", "Risk"]) {
    await choose(page, choice);
    await expect.poll(texts(page, ".direction")).toEqual([expect.stringContaining("1 one-way link counts both ways")]);
  }
});

test("two sites are among the weak spots, and can be carried over to What if", async () => {
  const ring = "a b c d e f".split(" ").map((vertex, i, all) => `${vertex},${all[(i + 1) % 6]}`);
  const page = await open({ file: ["ring.csv", `source,target\n${ring.join("\n")}\n`] });
  await page.locator(".basis summary").click();
  await search(page, "Add a supply vertex", "a");
  await expect.poll(texts(page, ".basis summary")).toEqual(["Supply: a. No weights."]);
  await choose(page, "2 sites");
  await expect.poll(texts(page, ".ranking .choice")).toEqual(["1 b f 3 Vertices cut off"]);
  await page.locator(".ranking .choice").click();
  await expect.poll(texts(page, ".outcome b")).toEqual(["2 failed sites 3 vertices cut off (50%)"]);
  await press(page, "Show that site and link");
  await expect.poll(texts(page, ".outcome b")).toEqual(["1 failed link 1 failed site 4 vertices cut off (66.7%)"]);
});

test("the links are listed by risk, and the map shows the hours without supply", async () => {
  const page = await open({ file: ["chain.csv", "source,target\na,b\na,b\na,b\na,b\nb,c\nc,d\nx,a\nx,a\nx,b\nx,b\n"] });
  await choose(page, "Risk");
  // c hangs on one link, and d on two in a row: 8.76 × (1 + 1.999) hours.
  await expect.poll(texts(page, ".answer strong")).toEqual(["Expected loss: 26.3 vertex-hours a year"]);
  expect(await texts(page, ".ranking .items, .ranking b")()).toEqual(["b – c line 6", "17.5", "c – d line 7", "8.76"]);
  expect(await texts(page, ".legend")()).toEqual([expect.stringMatching(/below third order.* 1–10 10–100$/)]);
  for (const colour of colours.hours.slice(2, 4)) await expect.poll(pixelsOf(page, colour)).toBeGreaterThan(30);
  expect((await saved(page, "Download the hours")).lines).toHaveLength(1 + 5);
  expect((await saved(page, "Download the risks")).lines[1]).toContain("b,c");

  await page.getByLabel("Probability").fill("0.2");
  await page.keyboard.press("Enter");
  await expect.poll(texts(page, ".warning")).toEqual([expect.stringContaining("the estimate is rough")]);
  await expect.poll(pixelsOf(page, colours.hours[4])).toBeGreaterThan(30);
  await choose(page, "Weak spots");
  await expect.poll(texts(page, ".legend")).toEqual([expect.stringContaining("exposed")]);
});

test("a number of links is suggested in order, with before and after, and stays applied in the address", async () => {
  const page = await openTowns();
  await choose(page, "Suggest links");
  await page.getByLabel("How many").fill("2");
  await press(page, "Suggest");
  await expect.poll(texts(page, ".answer strong")).toEqual(["2 new links"]);
  const gains = (await texts(page, ".new-links tbody td:last-child")()).map(Number);
  expect(gains[0]).toBeGreaterThan(gains[1]);
  expect(await texts(page, ".sides tr")()).toEqual(
    expect.arrayContaining(["Worst 1 link 3 vertices 0 vertices", "Survives any 1 link 62.5% 100%"]),
  );
  await expect.poll(pixelsOf(page, colours.added)).toBeGreaterThan(300);
  const { lines } = await saved(page, "Download the links");
  expect(lines).toEqual([
    expect.stringMatching(/^source,target,cost/),
    expect.stringMatching(/^7,|^\d,7,/),
    expect.anything(),
  ]);

  await press(page, "Apply");
  await page.reload();
  await drop(page, "towns.gml", TOWNS);
  await drawn(page).waitFor();
  expect(await texts(page, ".added")()).toEqual(["With 2 suggested links added. Undo"]);
  expect(await texts(page, "h1")()).toEqual([expect.stringMatching(/^Two failed links/)]);
});

test("how the file was read shows its columns, and others can be chosen", async () => {
  const text = "source,target,duct_a,duct_b\na,b,x,y\nb,c,y,z\nc,d,z,x\n";
  const page = await open({ file: ["ducts.csv", text] });
  expect(await texts(page, ".reading li")()).toContain('The ends of the links are the columns "source" and "target".');
  await page.getByText("Columns and first rows").click();
  expect(await texts(page, ".inspection tr")()).toEqual(
    expect.arrayContaining([expect.stringMatching(/^duct_a unused/), "line 2 a b"]),
  );
  await page.getByLabel("Links run from").selectOption("duct_a");
  await page.locator("select[name=to]").selectOption("duct_b");
  await press(page, "Use these columns");
  await expect.poll(texts(page, ".file span")).toEqual(["3 vertices, 3 links"]);
});

test("the columns of a refused file are shown with its first rows, and the likeliest are offered", async () => {
  const page = await open();
  await drop(page, "cables.csv", "cable,owner,here,there\nc1,x,a,b\nc2,y,b,c\nc3,x,c,a\n");
  await expect.poll(texts(page, ".failure .inspection tr")).toContain("c2 y b c");
  expect(await page.getByLabel("Links run from").inputValue()).toBe("here");
  await press(page, "Use these columns");
  await expect.poll(texts(page, ".file span")).toEqual(["3 vertices, 3 links"]);
});
