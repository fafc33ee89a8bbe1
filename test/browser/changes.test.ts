// One choice after another: no answer may outlive what it answers.
import { expect, test } from "vitest";
import { choose, drawn, drop, NETWORK, press, search, texts, TOWNS, useExplorer } from "./support";

const open = useExplorer();
const openTowns = () => open({ file: ["towns.gml", TOWNS] });

/** From now on, a worker that seeks a plan never finishes, or dies. */
function hamperPlans(page, fate) {
  return page.workers()[0].evaluate((fate) => {
    const script = URL.createObjectURL(new Blob([fate === "dies" ? "throw new Error('no memory')" : ""]));
    self.RealWorker ??= Worker;
    self.Worker = new Proxy(self.RealWorker, { construct: (Real, [url]) => new Real(fate ? script : url) });
  }, fate);
}

async function readAgain(page, change) {
  await page.getByText("Reading options", { exact: true }).click();
  await change();
  const headline = await page.locator("h1").elementHandle();
  await press(page, "Read again");
  await headline.waitForElementState("hidden");
  await drawn(page).waitFor();
}

test("a slow plan replaces the last one at once, leaves the page working, and can be stopped", async () => {
  const page = await openTowns();
  await choose(page, "Suggest links");
  await choose(page, "1 link");
  await press(page, "Apply");
  await choose(page, "1 link");
  await expect.poll(texts(page, ".answer strong")).toEqual(["No link is needed"]);

  await hamperPlans(page, "hangs");
  await choose(page, "3 links");
  await expect.poll(texts(page, ".answer, .outcome b")).toEqual([]);
  await choose(page, "Survives any 3 failed links");
  await expect.poll(texts(page, ".legend")).toEqual([expect.stringContaining("3 failed links")]);
  await expect.poll(() => page.workers().length).toBe(2);
  await press(page, "Stop");
  await expect.poll(() => page.workers().length).toBe(1);
  await drawn(page).waitFor();
  expect(await texts(page, ".added")()).toHaveLength(1);

  await hamperPlans(page, undefined);
  await choose(page, "3 links");
  await expect.poll(texts(page, ".answer strong")).toEqual([expect.stringContaining("new links")]);
});

test("the plans of an address are applied in turn, and can be stopped too", async () => {
  const page = await openTowns();
  await choose(page, "Survives any 3 failed links");
  const address = page.url();
  await page.goto(`${address}&applied=2,0,4,0`);
  await expect.poll(texts(page, "h1")).toEqual([expect.stringMatching(/^No three failed links/)]);

  await hamperPlans(page, "hangs");
  await page.goto(`${address}&applied=2,0,3,6`);
  await press(page, "Stop");
  await drawn(page).waitFor();
  expect(await texts(page, ".added")()).toEqual(["With 1 suggested link added. Undo"]);
  expect(page.url()).toBe(`${address}&applied=2,0`);
});

test("a plan that dies says so, and the other questions go on", async () => {
  const page = await openTowns();
  await hamperPlans(page, "dies");
  await choose(page, "Suggest links");
  await choose(page, "1 link");
  await expect.poll(texts(page, "[role=alert]")).toEqual([expect.stringContaining("no memory")]);
  await press(page, "Dismiss");
  await choose(page, "What if");
  await search(page, "Fail a vertex or link by name", "L9");
  await expect.poll(texts(page, ".answer strong")).toEqual(["1 vertex cut off (12.5%)"]);
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("answers fade while they are those of an earlier choice", async () => {
  const page = await openTowns();
  await choose(page, "What if");
  await search(page, "Fail a vertex or link by name", "L1");
  await expect.poll(texts(page, ".answer strong")).toEqual(["Nothing is cut off"]);
  await page.evaluate(() => void (MessagePort.prototype.postMessage = () => {}));
  await page.goto(page.url().replace("links=0", "links=0,1"));
  for (const answer of ["h1", ".answer", ".outcome"]) {
    await expect.poll(() => page.locator(answer).evaluate((node) => getComputedStyle(node).opacity)).toBe("0.3");
  }
});

test("a search fails and never mends, and Undo keeps the failures", async () => {
  const page = await openTowns();
  await choose(page, "Suggest links");
  await choose(page, "1 link");
  await press(page, "Apply");
  await choose(page, "What if");
  for (const link of ["L7", "L7", "L1"]) {
    await search(page, "Fail a vertex or link by name", link);
    await expect.poll(() => page.getByRole("combobox").first().inputValue()).toBe("");
    await drawn(page).waitFor();
  }
  await expect.poll(texts(page, ".removable small")).toEqual(["id L7", "id L1"]);
  await press(page, "Undo");
  await expect.poll(texts(page, ".answer strong")).toEqual(["3 vertices cut off (37.5%)"]);
});

test("two quick changes of the supply both count", async () => {
  const page = await openTowns();
  await readAgain(page, () => page.getByLabel("--supply").fill("0,5,7"));
  // In one task, so that the worker cannot answer in between.
  await page.locator(".basis .removable button").evaluateAll((buttons) => buttons.slice(1).forEach((b) => b.click()));
  await expect.poll(texts(page, ".basis summary")).toEqual(["Supply: Mill. No weights."]);
});

test("a supply or weight in the reading options overrules what was chosen before", async () => {
  const page = await openTowns();
  await readAgain(page, () => page.getByLabel("--weight").fill("id"));
  await page.locator(".basis summary").click();
  await search(page, "Add a supply vertex", "Ness");
  await page.getByLabel("Weight", { exact: true }).selectOption({ index: 0 });
  await expect.poll(texts(page, ".basis summary")).toEqual(["Supply: Ness. No weights."]);
  await readAgain(page, () => page.getByLabel("--weight").fill("homes"));
  expect(await texts(page, ".basis summary")()).toEqual(["Supply: Ness. Weight: homes."]);
  await readAgain(page, () => page.getByLabel("--supply").fill("Mill"));
  expect(await texts(page, ".basis summary")()).toEqual(["Supply: Mill. Weight: homes."]);
});

test("the address keeps the reading options, for the same file only", async () => {
  const page = await openTowns();
  await readAgain(page, async () => {
    await page.getByLabel("--parallel").selectOption("merge");
    await page.getByLabel("--weight").fill("homes");
  });
  await choose(page, "What if");
  await search(page, "Fail a vertex or link by name", "L1");
  const loss = ["1 vertex cut off, with 1 in homes (0.39%)"];
  await expect.poll(texts(page, ".answer strong")).toEqual(loss);
  await page.reload();
  await drop(page, "towns.gml", TOWNS);
  await expect.poll(texts(page, ".answer strong")).toEqual(loss);
  expect(await texts(page, ".reading li")()).toContain("Options: --parallel merge --weight homes");

  await drop(page, "other.gml", TOWNS);
  await expect.poll(texts(page, ".file")).toEqual(["other.gml 8 vertices, 9 links"]);
});

test("another file of the same shape does not inherit an applied plan", async () => {
  const page = await open({ file: ["north.txt", "a b\nb c\n"] });
  await choose(page, "Suggest links");
  await choose(page, "3 links");
  await press(page, "Apply");
  await expect.poll(texts(page, "h1")).toEqual([expect.stringMatching(/^No three/)]);
  await drop(page, "south.txt", "x y\ny z\n");
  await expect.poll(texts(page, ".file strong")).toEqual(["south.txt"]);
  await drawn(page).waitFor();
  expect(await texts(page, "h1")()).toEqual([expect.stringMatching(/^One failed link/)]);
});

test("a second file of links joins the first", async () => {
  const page = await open({ file: ["network.csv", NETWORK] });
  for (const name of ["x", "y"]) {
    const file = { name: `${name}.csv`, mimeType: "text/csv", buffer: Buffer.from(`source,target\na,${name}\n`) };
    await readAgain(page, () => page.setInputFiles("[name=add]", file));
  }
  expect(await texts(page, ".file span")()).toEqual(["15 vertices, 24 links"]);
});

test("an empty list or loss does not deny what it leaves out", async () => {
  const page = await open({ file: ["tail.txt", "s a\na b\nb c\nc a\nx y\n"] });
  await readAgain(page, () => page.getByLabel("--supply").fill("s"));
  await choose(page, "2 links");
  expect(await texts(page, ".question > .note")()).toEqual([expect.stringContaining("behind those of fewer links")]);
  await choose(page, "What if");
  await search(page, "Fail a vertex or link by name", "line 5");
  await expect.poll(texts(page, ".answer strong")).toEqual(["Nothing more is cut off"]);
  await choose(page, "Paths");
  expect(await texts(page, ".question > .note")()).toEqual([expect.stringContaining("do not apply here")]);
});

test("no name can turn the words after it round", async () => {
  const leaves = Array.from({ length: 17 }, (_, i) => `hub,\u2069\u202eleaf${i}`);
  const page = await open({ file: ["star.csv", `source,target\n${leaves.join("\n")}\n`] });
  await choose(page, "1 site");
  await page.locator(".ranking .choice").click();
  const names = page.locator(".names");
  await expect.poll(() => names.textContent()).toMatch(/and 11 more$/);
  const [and, more] = await names.evaluate(({ lastChild: text }) =>
    ["and", "more"].map((word) => {
      const range = new Range();
      range.setStart(text, text.data.lastIndexOf(word));
      range.setEnd(text, range.startOffset + 1);
      return range.getBoundingClientRect().left;
    }),
  );
  expect(and).toBeLessThan(more);
});
