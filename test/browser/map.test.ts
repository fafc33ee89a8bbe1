import { expect, test } from "vitest";
import { choose, download, drawn, findColour, NETWORK, pixelsOf, texts, TOWNS, useExplorer, colours } from "./support";

const open = useExplorer();

test("a tile recolours the groups, and their legend stays when a weak spot is chosen", async () => {
  const page = await open({ file: ["network.csv", NETWORK] });
  await choose(page, "Groups");
  const legend = "Joined after any 1 failed link: the largest group 1 other group 1 vertex in no group";
  const before = await findColour(drawn(page), colours.largest);
  expect(await pixelsOf(page, colours.others[0])()).toBeGreaterThan(100);
  expect(await pixelsOf(page, colours.cutOff)()).toBe(0);

  await page.getByText("c – spur1").click();
  await expect.poll(texts(page, ".outcome")).toEqual(["1 failed link 3 vertices cut off (23.1%) spur1, spur2, spur3"]);
  await expect.poll(pixelsOf(page, colours.cutOff)).toBeGreaterThan(100);
  expect(await texts(page, ".legend")()).toEqual([legend]);
  await page.getByRole("button", { name: "Clear" }).click();
  await expect.poll(() => findColour(drawn(page), colours.largest)).toEqual(before);

  await choose(page, "3 links");
  expect(await pixelsOf(page, colours.others[0])()).toBeGreaterThan(100);
  await choose(page, "Joined after no failure");
  await expect.poll(pixelsOf(page, colours.others[0])).toBe(0);
});

test.each([
  ["north is up", (x, y) => `Longitude ${x} Latitude ${y}`, -1],
  ["a screen's y grows downwards", (x, y) => `graphics [ x ${x} y ${y} ]`, 1],
])("%s", async (_, at, way) => {
  const nodes = [40, 40.01, 40.02, 60, 60.01].map((y, id) => `node [ id ${id} ${at(10, y)} ]`);
  const edges = ["0 1", "1 2", "2 0", "3 4", "4 3", "3 4"].map(
    (ends) => `edge [ source ${ends[0]} target ${ends[2]} ]`,
  );
  const page = await open({ file: ["map.gml", `graph [ ${nodes.join(" ")} ${edges.join(" ")} ]`] });
  await choose(page, "Groups");
  await choose(page, "Joined after no failure");
  const [low, high] = [
    await findColour(drawn(page), colours.largest),
    await findColour(drawn(page), colours.others[0]),
  ];
  expect(way * (high.y - low.y)).toBeGreaterThan(200);
});

test("each link of a weak spot has a pin, which chooses it", async () => {
  const page = await open({ file: ["towns.gml", TOWNS] });
  await choose(page, "2 links");
  const { width, height } = await drawn(page).boundingBox();
  const scale = (width - 60) / 600;
  const x = width / 2 - 50 * scale;
  // Each pin stands at a right angle to the middle of its link.
  for (const position of [
    { x: x + 17, y: height / 2 - 17 },
    { x, y: height / 2 + 50 * scale - 24 },
  ]) {
    await drawn(page).click({ position });
    await expect.poll(texts(page, "[name=spot]:checked ~ .items")).toEqual(["Hill – Gate id L5 Vale – Gate id L6"]);
    await page.keyboard.press("Escape");
  }
});

test("a large graph is drawn whole, a choice flies to its cut, and the nesting opens on the whole", async () => {
  const side = 230;
  const links = ["7 leaf1", "leaf1 leaf2"];
  for (let v = 0; v < side * side; v++) {
    if ((v + 1) % side) links.push(`${v} ${v + 1}`);
    if (v + side < side * side) links.push(`${v} ${v + side}`);
  }
  const page = await open({ file: ["grid.txt", links.join("\n")] });
  const bluePixels = await drawn(page).evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, at) => at % 4 === 0 && data[at + 2] > red + 30).length;
  });
  expect(bluePixels).toBeGreaterThan(100_000);

  await page.getByText("7 – leaf1").click();
  await expect.poll(pixelsOf(page, colours.cutOff)).toBeGreaterThan(120);
  const [cut, { width, height }] = [await findColour(drawn(page), colours.cut), await drawn(page).boundingBox()];
  expect(Math.hypot(cut.x - width / 2, cut.y - height / 2)).toBeLessThan(100);

  await choose(page, "Nesting");
  const rows = drawn(page, "rows");
  await rows.hover({ position: { x: width - 30, y: 60 } });
  expect(await rows.getAttribute("title")).toBe("52,900 vertices (>99.9%)");
  expect((await findColour(rows, colours.cutOff)).pixels).toBeGreaterThan(0);
});

test("a vertex can be failed from the nesting", async () => {
  const page = await open({ file: ["towns.gml", TOWNS] });
  await choose(page, "Nesting");
  const { width } = await drawn(page, "rows").boundingBox();
  await drawn(page, "rows").click({ position: { x: width - 30, y: 60 } });
  await expect.poll(texts(page, ".removable .item")).toEqual([expect.stringMatching(/^(Moor|Fell|Ness)$/)]);
});

test("the picture is saved at twice its size, with its caption", async () => {
  const page = await open({ file: ["towns.gml", TOWNS] });
  const { width, height } = await drawn(page).boundingBox();
  const { name, bytes } = await download(page, "Picture");
  expect([name, bytes.toString("latin1", 1, 4)]).toEqual(["towns-map.png", "PNG"]);
  expect(bytes.readUInt32BE(16)).toBe(Math.ceil(2 * width));
  expect(bytes.readUInt32BE(20)).toBeGreaterThan(2 * height + 80);
});

test("the download of minimal cuts is bounded", async () => {
  const size = 500;
  const ring = Array.from({ length: size }, (_, v) => `${v} ${(v + 1) % size}\n`).join("");
  const page = await open({ file: ["ring.txt", ring] });
  expect(await page.locator("#downloads").textContent()).toContain("Only 100,000 of 124,750");
  expect((await download(page, "Minimal cuts")).lines).toHaveLength(1 + 100_000);
});
