import { describe, expect, test } from "vitest";
import { choose, drawn, drop, NETWORK, search, texts, useExplorer } from "./support";

/**
 * Runs in the page. The worker gets the first megabyte of a file and then waits for ever, as on a stuck disk.
 * A file that is merely large would race the test, and be read before Cancel is clicked.
 */
function stallLargeFiles() {
  const patch = `{
    const { stream } = Blob.prototype;
    File.prototype.stream = function () {
      const start = stream.call(this.slice(0, 1e6));
      return this.size <= 1e6 ? start : start.pipeThrough(new TransformStream(), { preventClose: true });
    };
  }`;
  const { createObjectURL } = URL;
  URL.createObjectURL = (script) => createObjectURL(new Blob([patch, script], { type: script.type }));
}

describe("with a bad or a slow file", () => {
  const open = useExplorer();

  test("an error names the place, and leaves the results as they were", async () => {
    const page = await open();
    await drop(page, "network.csv", NETWORK);
    await drawn(page).waitFor();
    await drop(page, "broken.csv", "source,target\na,b\nc,\n");
    await expect.poll(texts(page, "[role=alert]")).toEqual([expect.stringMatching(/broken\.csv.*(line |:)3/)]);
    await page.getByRole("button", { name: "Dismiss" }).click();
    await page.getByText("d – leaf").click();
    await expect.poll(texts(page, ".outcome")).toEqual([expect.stringContaining("1 vertex cut off")]);
  });

  test("the option that an error names can be set on the page", async () => {
    const page = await open();
    await drop(page, "cables.csv", "cable,owner,here,there\nc1,x,a,b\nc2,y,b,c\nc3,x,c,a\n");
    await expect.poll(texts(page, "[role=alert]")).toEqual([expect.stringContaining("--header")]);
    await page.getByLabel("--header").selectOption("true");
    await page.getByLabel("--source").fill("here");
    await page.getByLabel("--target").fill("there");
    await page.getByRole("button", { name: "Read again" }).click();
    await expect.poll(texts(page, ".file span")).toEqual(["3 vertices, 3 links"]);
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("what the reader decided is shown, and can be overruled", async () => {
    const page = await open();
    await drop(page, "both.txt", "a b\nb a\nb c\nc b\n");
    await expect.poll(texts(page, ".file span")).toEqual(["3 vertices, 2 links"]);
    expect(await texts(page, ".reading li")()).toContainEqual(expect.stringContaining("both directions"));
    await page.getByText("Reading options", { exact: true }).click();
    await page.getByLabel("--parallel").selectOption("keep");
    await page.getByRole("button", { name: "Read again" }).click();
    await expect.poll(texts(page, ".file span")).toEqual(["3 vertices, 4 links"]);
  });

  test("rows can be filtered and counted, and other files added", async () => {
    const csv = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
    const lines = "from,to,kv,n,in_service\na,b,380,2,1\nb,c,380,1,1\nc,d,110,1,1\nc,a,380,1,0\n";
    const page = await open({ file: ["lines.csv", lines] });
    const readAgain = async (change, size) => {
      await page.getByText("Reading options", { exact: true }).click();
      await change();
      await page.getByRole("button", { name: "Read again" }).click();
      await expect.poll(texts(page, ".file span")).toEqual([expect.stringContaining(size)]);
    };
    await readAgain(() => page.getByLabel("--all-rows").selectOption("true"), "4 links");
    await readAgain(() => page.getByLabel("--where").fill("kv=380"), "3 links");
    await readAgain(() => page.getByLabel("--count").fill("n"), "4 links");
    const more = csv("more.csv", "from,to,kv,n\nc,e,380,1\n");
    await readAgain(() => page.setInputFiles("[name=add]", more), "5 links");
    await readAgain(async () => {
      await page.setInputFiles("[name=nodes]", csv("buses.csv", "id,load\na,9\nb,1\nc,1\ne,5\n"));
      await page.getByLabel("--weight").fill("load");
    }, "5 links");
    await expect.poll(texts(page, "h1")).toEqual([expect.stringMatching(/^One failed link can cut off 5 in load/)]);
  });

  test("nothing is called safe while the reading is in doubt", async () => {
    const page = await open({ file: ["some.txt", "a b\nb a\na b\nb a\nb c\nb c\nb c\nb c\n"] });
    expect(await texts(page, "h1")()).toEqual([expect.stringMatching(/^Whether this network is safe depends/)]);
    expect(await texts(page, ".question > .note")()).toEqual([expect.stringContaining("in this reading")]);
    await choose(page, "What if");
    await search(page, "Fail a vertex or link by name", "line 1");
    await expect.poll(texts(page, ".answer")).toEqual(["Nothing is cut off in this reading of the file"]);

    await page.getByRole("button", { name: "Settle it" }).click();
    await page.locator(":focus").selectOption("pair");
    await page.getByRole("button", { name: "Read again" }).click();
    await expect.poll(texts(page, "h1")).toEqual([expect.stringMatching(/^Two failed links can cut off 1 vertex/)]);
    expect(await page.locator(".warning").count()).toBe(0);
  });

  test("a network without loads is not called safe", async () => {
    const pipes = "[JUNCTIONS]\nA 1\nB 1\n[RESERVOIRS]\nR 9\n[PIPES]\nP1 R A 1 1 1\nP2 A B 1 1 1\n[END]\n";
    const page = await open({ file: ["dry.inp", pipes] });
    expect(await texts(page, "h1")()).toEqual([
      "One failed link can cut off vertices, but no three cut off any demand. " +
        "One failed site besides the supply can cut off vertices, but none cuts off any demand.",
    ]);
    expect(await texts(page, ".ranking .choice")()).toEqual(["1 R – A id P1 0 GPM cut off"]);
  });

  test("what is apart already is not called exposed", async () => {
    const page = await open({ file: ["apart.csv", "source,target\na,b\nb,c\nc,a\nx,y\n"] });
    expect(await texts(page, ".levels small")()).toEqual([
      "2 vertices apart",
      "2 vertices apart",
      "3 vertices exposed",
      "3 vertices exposed",
    ]);
  });

  test("reading shows progress, and cancelling it stops the worker", async () => {
    const page = await open();
    await page.addInitScript(stallLargeFiles);
    await page.reload();
    await drop(page, "huge.csv", "alpha,beta\n".repeat(200_000));
    await page.locator("progress[value]").waitFor();
    expect(page.workers()).toHaveLength(1);
    await page.getByRole("button", { name: "Cancel" }).click();
    await expect.poll(() => page.workers().length).toBe(0);
    await page.getByText("Drop a network file here").waitFor();
    await drop(page, "network.csv", NETWORK);
    await expect.poll(texts(page, ".file span")).toEqual(["13 vertices, 22 links"]);
  });

  test.each([
    ["no vertices", "graph [ ]", "No link joins two vertices, so nothing can break."],
    [
      "one vertex",
      "graph [ node [ id 1 ] edge [ source 1 target 1 ] ]",
      "No link joins two vertices, so nothing can break.",
    ],
    [
      "a piece apart",
      `graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] ${"edge [ source 1 target 2 ] ".repeat(4)}]`,
      "Part of it is cut off already. No three failed links can cut off anything more. No failed site cuts off anything more.",
    ],
    [
      "no small cut",
      `graph [ node [ id 1 ] node [ id 2 ] ${"edge [ source 1 target 2 ] ".repeat(4)}]`,
      "No three failed links can cut off anything. No failed site cuts off anything.",
    ],
  ])("a graph with %s gets a verdict and both pictures", async (_, text, verdict) => {
    const page = await open();
    await drop(page, "plain.gml", text);
    await expect.poll(texts(page, "h1")).toEqual([verdict]);
    await drawn(page).or(page.getByText("nothing to draw")).waitFor();
    await choose(page, "Nesting");
    await drawn(page, "rows").or(page.getByText("nothing to draw")).waitFor();
    // The map for paper is painted a moment later, and must raise no error either.
    await page.emulateMedia({ media: "print" });
    await page.locator(".sheet canvas").waitFor();
    expect(await page.locator(".failure").count()).toBe(0);
  });
});
