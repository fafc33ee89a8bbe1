import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { choose, drawn, root, search, temporaryFolder, texts, TOWNS, useExplorer } from "./support";

const open = useExplorer();
const folder = temporaryFolder();
const path = join(folder, "report.html");

function explore(input, ...args) {
  const command = [join(root, "dist/cli.js"), "explore", ...args, "-o", path];
  const { status, stderr } = spawnSync(process.execPath, command, { input, encoding: "utf8" });
  expect(status, stderr).toBe(0);
}

test("a report opens on its graph, with labels and coordinates", async () => {
  explore("", join(root, "examples/island.gml"));
  const page = await open({ path });
  await drawn(page).waitFor();
  expect(await texts(page, ".file strong")()).toEqual(["island.gml"]);
  expect((await texts(page, ".ranking .item")())[0]).toBe("Bellhaven – Sedge Ferry line 103");
  expect(await texts(page, ".toolbar .note")()).toEqual(["At the file’s coordinates"]);
});

test("a report follows the reading options, and no name can break out of it", async () => {
  const name = "</script><!--<script>$&{{script}}";
  explore(`n;here;there\n1;${name};b\n2;b;${name}\n`, "-", "--source=here", "--target=there", "--parallel=merge");
  const page = await open({ path });
  await expect.poll(texts(page, ".ranking .item")).toEqual([`${name} – b line 2`]);
});

test("a report keeps the supply and the weight, and its address keeps the selection", async () => {
  explore(TOWNS, "-", "--supply", "Ness", "--weight", "homes");
  const page = await open({ path });
  await expect.poll(texts(page, ".ranking .choice")).toEqual(["1 Fell – Ness id L9 127 homes cut off"]);
  expect(await texts(page, ".basis summary")()).toEqual(["Supply: Ness. Weight: homes."]);

  await choose(page, "What if");
  await search(page, "Fail a vertex or link by name", "Ford");
  await choose(page, "Survives any 2 failed links");
  await page.reload();
  await expect.poll(texts(page, ".answer strong")).toEqual(["1 vertex cut off, with 1 in homes (0.39%)"]);
  expect(await texts(page, ".levels :checked ~ .meaning")()).toEqual(["Survives any 2 failed links"]);

  await page.goto(page.url().replace(/&.*/, "&k=3&question=paths&from=0&to=4"));
  await expect.poll(texts(page, ".answer strong")).toEqual([expect.stringMatching(/^Connectivity 2/)]);
  expect(await texts(page, ".levels :checked ~ .meaning")()).toEqual(["Joined after any 2 failed links"]);
});

test("a certificate answers what it can, and says what it cannot", async () => {
  const edges = `${"a b\n".repeat(9)}b c\n`;
  explore(spawnSync(process.execPath, [join(root, "dist/cli.js"), "sparsify", "-"], { input: edges }).stdout, "-");
  const page = await open({ path });
  await expect
    .poll(texts(page, "h1"))
    .toEqual([
      "One failed link can cut off 1 vertex (33.3%). Two links: 1 vertex (33.3%). Three links: 1 vertex (33.3%).",
    ]);
  await choose(page, "Paths");
  await search(page, "From", "a");
  await search(page, "To", "b");
  await expect.poll(texts(page, ".answer strong")).toEqual([expect.stringMatching(/^Connectivity 4 or more/)]);
  await choose(page, "What if");
  await search(page, "Fail a vertex or link by name", "b");
  await expect.poll(texts(page, "[role=alert]")).toEqual([expect.stringContaining("certificate")]);
  await page.getByRole("button", { name: "Remove b" }).click();
  await expect.poll(texts(page, "[role=alert]")).toEqual([]);
});

test("without a file, the page is the empty one", async () => {
  explore("");
  const page = await open({ path });
  await page.getByRole("button", { name: "Try an example" }).click();
  await expect.poll(texts(page, "h1")).toEqual([expect.stringMatching(/^One failed link can cut off 7 vertices/)]);
});

test("a damaged report says so", async () => {
  explore("a b\n", "-");
  writeFileSync(path, readFileSync(path, "utf8").replace(/(id="snapshot"[^>]*>.{40})[^<]*/, "$1"));
  const page = await open({ path });
  await expect.poll(texts(page, "[role=alert]")).toEqual([expect.stringContaining("damaged")]);
});
