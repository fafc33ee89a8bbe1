import { expect, test } from "vitest";
import { readGraph } from "../../../src/io";
import { edgesIn, spelled } from "../support";
import { partsOf, workbook, zip } from "../workbook";
import { codesOf } from "./support";

const SHEET = "xl/worksheets/s0.xml";
const tableOf = (...rows) => ({ Lines: rows.map((row) => row.split(",")) });
const path = partsOf(tableOf("from,to", "a,b", "b,c"));

test("a merged cell gives its value to the rows that it covers", async () => {
  const table = tableOf("Register", "from,to,in_service", "a,b,yes", ",c,", "b,c,no", "c,d,", "d,a,yes");
  const graph = await readGraph(workbook(table, ["A1:C1", "A3:A4", "C3:C4", "C5:C6"]));
  expect([spelled(graph), codesOf(graph)]).toEqual(["a-b a-c d-a", expect.arrayContaining(["merged-cells"])]);
});

test("a row that is only the lower half of merged cells is no link", async () => {
  expect(await edgesIn(workbook(tableOf("from,to", "a,b", ",", "b,c"), ["A2:A3", "B2:B3"]))).toBe("a-b b-c");
});

test("a row that shares both ends with the row above is in doubt", async () => {
  const graph = await readGraph(
    workbook(tableOf("from,to,remark", "a,b,old", ",,and long", "b,c,"), ["A2:A3", "B2:B3"]),
  );
  const doubt = graph.diagnostics.find(({ code }) => code === "merged-rows");
  expect([spelled(graph), [...doubt.weaker().edges]]).toEqual(["a-b a-b b-c", [1]]);
});

test("a row that has an end of its own is not in doubt", async () => {
  const table = tableOf("region,from,to", "north,a,b", ",,c", "south,b,c");
  const graph = await readGraph(workbook(table, ["A2:A3", "B2:B3"]));
  expect([spelled(graph), graph.doubts]).toEqual(["a-b a-c b-c", []]);
});

test.each([
  [["line,ends,,in_service", ",from,to,", "L1,a,b,no", "L2,b,c,yes", "L3,c,a,yes"], "A1:A2 B1:C1 D1:D2"],
  [["line,from,,to,", ",name,bay,name,bay", "L1,b,1,c,2", "L2,c,3,a,1"], "A1:A2 B1:C1 D1:E1"],
])("the two rows of the header in %j are one", async (rows, merged) => {
  const graph = await readGraph(workbook(tableOf(...rows), merged.split(" ")));
  expect([spelled(graph), graph.doubts]).toEqual(["b-c c-a", []]);
});

test.each([
  ["1.0", "1"],
  ["1E2", "100"],
  ["0.10000000000000001", "0.1"],
  ["12345678901234567891.0", "12345678901234567891"],
])("the number %s is the vertex %s", async (stored, name) => {
  const Lines = [
    ["from", "to"],
    [{ xml: `><v>${stored}</v>` }, 7],
  ];
  expect(await edgesIn(workbook({ Lines }), { source: "from", target: "to" })).toBe(`${name}-7`);
});

test("parts are found by their relationships, whatever their names and prefixes", async () => {
  const type = "http://purl.oclc.org/ooxml/officeDocument/relationships/officeDocument";
  const prefixed = (xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace(/>/, ' xmlns:x="urn:main">');
  const parts = {
    "_rels/.rels": `<Relationships><Relationship Id="w" Type="${type}" Target="/Book/Main.xml"/></Relationships>`,
    "Book/Main.xml": prefixed(path["xl/workbook.xml"]).replace(/\br(?=:id|=)/g, "rel"),
    "Book\\_rels\\Main.xml.rels": path["xl/_rels/workbook.xml.rels"].replace('"worksheets', '"../xl/worksheets'),
    [SHEET]: prefixed(path[SHEET]),
    "xl/strings.xml": prefixed(path["xl/strings.xml"]),
  };
  expect(await edgesIn(zip(parts))).toBe("a-b b-c");
});

test("a stray cell in the last column adds one column", async () => {
  const sheet = path[SHEET].replace("</row>", '<c r="XFD1" t="str"><v>note</v></c>$&');
  const graph = await readGraph(zip({ ...path, [SHEET]: sheet }), { linkAttributes: ["3"] });
  expect([spelled(graph), await edgesIn(zip({ ...path, [SHEET]: sheet }), { where: ["3!=x"] })]).toEqual([
    "a-b b-c",
    "a-b b-c",
  ]);
});

test.each([
  [{ "xl/strings.xml": 600_000_000 }, /past the limit of 500 MB/],
  [{ "xl/workbook.xml": 300_000_000, "xl/strings.xml": 300_000_000 }, /past the limit of 500 MB/],
  [{ [SHEET]: 100 }, /damaged/],
])("the stated sizes %j are refused", async (sizes, cause) => {
  await expect(readGraph(zip(path, sizes))).rejects.toThrow(cause);
});

test("an archive of other XML is no workbook", async () => {
  await expect(readGraph(zip({ "map.xml": "<graphml/>" }))).rejects.toThrow(/ZIP archive; unpack it/);
});
