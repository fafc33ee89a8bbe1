import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { workbook } from "../io/workbook";
import {
  choose,
  download,
  drawn,
  drop,
  findColour,
  LINKS,
  NETWORK,
  search,
  texts,
  useExplorer,
  colours,
} from "./support";

const open = useExplorer();
const openNetwork = () => open({ file: ["network.csv", NETWORK] });

function isConnectedWithout(failed) {
  const reached = new Set(["a"]);
  for (const vertex of reached) {
    LINKS.forEach((ends, edge) => {
      if (!failed.includes(edge) && ends.includes(vertex)) for (const end of ends) reached.add(end);
    });
  }
  return reached.size === new Set(LINKS.flat()).size;
}

test("a dropped file gives its worst cases, counts and weak spots", async () => {
  const page = await openNetwork();
  expect(await texts(page, "h1")()).toEqual([
    "One failed link can cut off 3 vertices (23.1%). Two links: 4 vertices (30.8%). " +
      "Three links: 6 vertices (46.2%). One failed site: 3 vertices (23.1%).",
  ]);
  expect(await texts(page, ".verdict > p")()).toEqual(["This is connectivity alone, not hydraulics or power flow."]);
  expect(await texts(page, ".levels .choice")()).toEqual([
    "In one piece now 100% of the network",
    "Survives any 1 failed link 69.2% of the network 4 vertices exposed",
    "Survives any 2 failed links 46.2% of the network 7 vertices exposed",
    "Survives any 3 failed links 38.5% of the network 8 vertices exposed",
  ]);
  await choose(page, "Groups");
  expect((await texts(page, ".levels .choice")()).slice(1, 3)).toEqual([
    "Joined after any 1 failed link 2 groups k = 2: 3 components",
    "Joined after any 2 failed links 1 group k = 3: 8 components",
  ]);
  expect(await texts(page, ".ranking .choice")()).toEqual([
    "1 c – spur1 line 16 3 Vertices cut off",
    "2 d – leaf line 20 1 Vertices cut off",
  ]);
  await choose(page, "2 links");
  expect(await texts(page, ".ranking .choice")()).toEqual([
    "1 c – spur1 line 16 d – leaf line 20 several cuts at once 4 Vertices cut off",
    "2 a – loop1 line 12 loop3 – b line 15 3 Vertices cut off",
  ]);
  await choose(page, "1 site");
  expect(await texts(page, ".ranking .choice")()).toEqual([
    "1 c 3 Vertices cut off",
    "2 spur1 2 Vertices cut off",
    "3 d 1 Vertices cut off",
  ]);
});

test.each([
  ["path.dot", "graph { a -- b -- c }"],
  [
    "path.xlsx",
    workbook({
      Links: [
        ["from", "to"],
        ["a", "b"],
        ["b", "c"],
      ],
    }),
  ],
  ["path.json", '[["a", "b"], ["b", "c"]]'],
  [
    "path.gexf",
    '<gexf><graph><nodes><node id="a"/><node id="b"/><node id="c"/></nodes><edges><edge source="a" target="b"/><edge source="b" target="c"/></edges></graph></gexf>',
  ],
])("the reader of %s runs in the worker, behind gzip", async (name, text) => {
  const page = await open();
  await page.setInputFiles("[type=file]", { name: `${name}.gz`, mimeType: "application/gzip", buffer: gzipSync(text) });
  await expect.poll(texts(page, ".file span")).toEqual(["3 vertices, 2 links"]);
});

test("a name entered just before leaving its box is still chosen", async () => {
  const page = await openNetwork();
  await choose(page, "Paths");
  await page.getByRole("combobox", { name: "From" }).evaluate((box) => {
    // In one task, so that the worker cannot answer in between.
    box.focus();
    box.value = "leaf";
    box.dispatchEvent(new Event("input"));
    box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
    box.blur();
  });
  await expect.poll(texts(page, ".outcome")).toEqual([expect.stringMatching(/^leaf is chosen/)]);
});

test("labels, cuts and weak spots download as CSV", async () => {
  const page = await openNetwork();
  const labels = await download(page, "Component labels");
  expect(labels.name).toBe("network-components.csv");
  expect(labels.lines).toHaveLength(14);
  expect(labels.lines.slice(0, 2)).toEqual(["vertex,k1,k2,k3,k4", "a,0,0,0,0"]);
  expect(labels.lines.at(-1)).toBe("tripod,0,0,0,8");

  const [header, ...rows] = (await download(page, "Minimal cuts")).lines.map((line) => line.split(","));
  const cuts = rows.map((row) => row.filter((cell, i) => header[i].startsWith("edge") && cell !== "").map(Number));
  expect(new Set(cuts.map(String)).size).toBe(12);
  for (const cut of cuts) {
    expect(isConnectedWithout(cut)).toBe(false);
    for (const spared of cut) expect(isConnectedWithout(cut.filter((edge) => edge !== spared))).toBe(true);
  }

  const weakest = await download(page, "Weakest cuts");
  expect(weakest.lines.slice(1).map((line) => line.split(",", 3).join())).toEqual([
    "1,3,1",
    "1,1,1",
    "2,3,6",
    "2,2,3",
    "3,1,1",
  ]);

  const spots = await download(page, "Weak spots");
  const leading = spots.lines.map((line) => line.split(",", 13).join());
  expect(leading[0]).toBe("fails,rank,weight,site,link1,source1,target1,link2,source2,target2,link3,source3,target3");
  expect(leading).toContain("2,2,3,,line 12,a,loop1,line 15,loop3,b,,,");
  expect(leading).toContain("site,1,3,c,,,,,,,,,");
});

test("names are text wherever they appear", async () => {
  const page = await open();
  const names = ["<img src=x onerror=alert(1)>", "</script><b>bold</b>", "__proto__", "=1+1"];
  await drop(
    page,
    "<i>.csv",
    `source,target\n${names[0]},${names[1]}\n${names[1]},${names[2]}\n${names[2]},${names[3]}\n`,
  );
  await drawn(page).waitFor();
  expect(await texts(page, ".file strong")()).toEqual(["<i>.csv"]);
  expect(await texts(page, ".ranking .item")()).toEqual(expect.arrayContaining([`${names[1]} – ${names[2]} line 3`]));
  await choose(page, "Paths");
  await search(page, "From", "<img");
  await search(page, "To", "</script");
  await expect.poll(texts(page, ".answer .item")).toEqual([`${names[0]} – ${names[1]} line 2`]);
  await page.getByRole("combobox", { name: "To", exact: true }).fill("<");
  await expect.poll(texts(page, "[role=option]")).toEqual(names.slice(0, 2));
  expect(await page.locator("img, b:text-is('bold')").count()).toBe(0);
  expect((await download(page, "Component labels")).lines.at(-1)).toMatch(/^"?'=1\+1/);
});

test("the keyboard alone reaches the example, a weak spot, a failure, k, the picture and a download", async () => {
  const page = await open();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (selector) => {
    for (let step = 0; step < 40; step++) {
      await press("Tab");
      if (await page.locator(selector).and(page.locator(":focus")).count()) return;
    }
    throw new Error(`Tab never reaches ${selector}`);
  };
  await tabTo("button:text('Try an example')");
  await press("Enter");
  const picture = drawn(page);
  await picture.waitFor();

  await tabTo("[name=spot]");
  await press("Space");
  await expect
    .poll(texts(page, ".outcome"))
    .toEqual([expect.stringContaining("7 vertices cut off (13.7%) Sedge Ferry")]);
  await press("ArrowDown");
  await expect
    .poll(texts(page, ".outcome"))
    .toEqual([expect.stringContaining("3 vertices cut off (5.9%) Quarry Bank")]);
  await press("Escape");
  await expect.poll(texts(page, ".outcome")).toEqual([expect.stringContaining("Click a link")]);

  await tabTo("[name=Question]");
  await press("ArrowRight");
  await tabTo("[role=combobox]");
  await page.keyboard.type("varley");
  await press("ArrowDown", "Enter");
  await expect.poll(texts(page, ".removable .item")).toEqual(["Varley Hub"]);
  await press("Escape");

  await tabTo("[name=k]");
  await press("ArrowRight");
  expect(await texts(page, ".levels :checked ~ .meaning")()).toEqual(["Survives any 2 failed links"]);
  await tabTo("canvas");
  await press("0");
  const before = await findColour(picture, colours.largest);
  await press("ArrowDown");
  await expect.poll(async () => (await findColour(picture, colours.largest)).y).toBeLessThan(before.y - 40);

  await tabTo("button:text('Download')");
  const [file] = await Promise.all([page.waitForEvent("download"), press("Enter", "Tab", "Enter")]);
  expect(file.suggestedFilename()).toBe("island-map.png");
});

test("at phone width nothing spills sideways, the tiles are explained, and a tapped row comes into view", async () => {
  const page = await open({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });
  const pageWidth = () => page.evaluate(() => document.documentElement.scrollWidth);
  expect(await pageWidth()).toBe(360);
  await drop(page, `${"long".repeat(30)}.csv`, NETWORK.replaceAll("spur1", "W".repeat(200)));
  const picture = drawn(page);
  await picture.waitFor();
  expect(await pageWidth()).toBe(360);
  expect(await texts(page, ".meaning")()).toContain("Survives any 2 failed links");
  await page.getByText("d – leaf").tap();
  await expect.poll(texts(page, ".outcome")).toEqual([expect.stringContaining("1 vertex cut off")]);
  const box = await picture.boundingBox();
  expect(box.y).toBeGreaterThanOrEqual(0);
  expect(box.y + box.height).toBeLessThanOrEqual(640);
  for (const question of ["What if", "Paths", "Risk", "Suggest links"]) {
    await choose(page, question);
    expect(await pageWidth()).toBe(360);
  }
});

test("the page carries the licences of what it bundles", async () => {
  const page = await open();
  await page.getByRole("button", { name: "Licences" }).click();
  const text = await page.locator("#licences:popover-open").innerText();
  for (const name of ["edgecut", "kdbush", "lit-html", "comlink", "d3-zoom", "@assemblyscript/loader"]) {
    expect(text).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
  expect(text).toContain("Permission is hereby granted");
});
