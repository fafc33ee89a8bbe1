/** Tables that are more than a header and two columns. */
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { readGraph } from "../../src/io";
import { edgesIn, inChunks, links, namesOf, pairsOf, spelled, streamed } from "./support";
import { workbook } from "./workbook";

const lines = (count, line) => Array.from({ length: count }, (_, at) => `${line(at + 1)}\n`).join("");

test.each([
  ["a header behind #", "#node1\tnode2\tscore\na\tb\t0.5\n", "a-b", /^$/],
  ["NaN in the first row", "id,bus0,bus1,km\n1,7,8,NaN\n2,8,9,1.5\n", "7-8 8-9", /^$/],
  ["a remark in the first row", "node1,node2,remark\n7,8,new cable\n8,9,\n", "7-8 8-9", /^$/],
  [
    "vertices named like columns",
    "name,bus0,bus1,x\nL1,bus0,bus1,1\nL2,bus1,bus2,1\n",
    "bus0-bus1 bus1-bus2",
    /header/,
  ],
  ["units", "from,to,length\nbus,bus,km\n1,2,5\n2,3,5\n", "1-2 2-3", /line 2 as a row of units/],
  ["units over names", "from,to,length\n,,km\na,b,5\nb,c,5\n", "a-b b-c", /line 2 as a row of units/],
  ["a loop is no row of units", "from,to,km\na,a,unknown\na,b,5\nb,c,5\n", "a-a a-b b-c", /^$/],
  ["words over numbers may be a link", "from,to\nhub,core\n1,2\n2,3\n", "hub-core 1-2 2-3", /Line 2 is read as a link/],
  ["totals", "id,from,to\n1,7,8\n2,8,9\nTotal,15,17\n", "7-8 8-9", /1 row of totals, on line 4/],
  ["totals named last", "to,from,id\n7,8,1\n8,9,2\n15,17,Total\n", "8-7 9-8", /1 row of totals/],
  ["rounded ids", "from,to\n1.23457E+11,5\n", "1.23457E+11-5", /rounded/],
  ["subtotals", "from,to,km\na,b,1\nSubtotal,,1\nb,c,1\nTotal,,2", "a-b b-c", /2 rows of totals/],
  ["an owner called Total", "owner,from,to\nTotal,1,2\nBP,2,3\nTotal,8,9\n", "1-2 2-3 8-9", /read as a link/],
  ["single quotes", "wkt,from,to\n'(0 0,1 1)','it''s',b\n", "it's-b", /^$/],
  ["an apostrophe", "from,to\n's-Hertogenbosch,'t Zand\n", "'s-Hertogenbosch-'t Zand", /^$/],
  ["ids first", "L1,a,b\nL2,b,c\nL3,c,a\nL4,c,d\n", "a-b b-c c-a c-d", /source: "2" target: "3"/],
  ["relations between", "a\tfeeds\tb\nb\tfeeds\tc\n", "a-b b-c", /source: "1" target: "3"/],
  ["unknown names over shared vertices", "gene,partner,score\na,b,1\nb,c,1\n", "a-b b-c", /source: "gene"/],
  ["devices, not ports", "Device A,Port A,Device B,Port B\nx,1,y,2\n", "x-y", /^$/],
  ["numbers, not names", "From Bus Name,To Bus Name,From Bus Number,To Bus Number\nx,y,1,2\n", "1-2", /^$/],
  ["buses, not zones", "from_zone,to_zone,bus0,bus1\nN,S,1,2\n", "1-2", /^$/],
  ["ends, not dates", "from,to,node1,node2\n2020-01-01,2021-01-01,a,b\n", "a-b", /^$/],
  ["a third winding", "name,hv_bus,mv_bus,lv_bus\nT,1,2,3\n", "1-3", /"mv_bus" may be a third end/],
  ["names cut to ten characters", "from_node_,to_node_id,km\n1,2,5\n", "1-2", /^$/],
  ["a rare delimiter", "l_id#v_id_1#v_id_2#name\n1#7#8#a, b\n2#8#9#\n", "7-8 8-9", /^$/],
  ["commas inside quotes", 'a b "x,y"\nb c "x,y"\n', "a-b b-c", /first two columns/],
  ["weights like vertices", "1 2 3\n2 3 1\n3 1 2\n1 4 2\n", "1-2 2-3 3-1 1-4", /first two columns/],
])("%s", async (_, text, edges, notice) => {
  for (const graph of [await readGraph(text), await streamed(inChunks(text, 5))]) {
    expect(spelled(graph)).toBe(edges);
    expect(graph.notices.join(" ")).toMatch(notice);
  }
});

test.each([
  ["bus0,bus1\nbus0,bus1\nbus1,bus2\n", /line 1: .*header: true or header: false/, { header: true }, 2],
  ["source target\nsource a\na target\n", /line 1: .*header: true or header: false/, { header: false }, 3],
  [`hub core\n${lines(600, (n) => `${n} ${n + 1}`)}hub 1\n`, /line 1: "hub" is also a vertex/, { header: false }, 602],
  ["1,1,2\n2,2,3\n3,3,1\n4,3,4\n", /source: "2" target: "3"/, { source: "2", target: "3" }, 4],
  [lines(600, (n) => `Q${n} P${n % 3} R${n}`), /source: "1" target: "3"/, { source: "1", target: "3" }, 600],
  ["from,to\n1,2\n2,3\nTotal,2\n", /line 4: .*allRows: true.*where: \["1!=Total"\]/, { allRows: true }, 3],
  ["from,to\n1,2\n2,3\nTotal,2\n", /totals or a link/, { where: ["1!=Total"] }, 2],
  ["New York Los Angeles {}\n", /space in it/, { source: "1", target: "3" }, 1],
  ["x,A,B,C\np,0,1,1\nq,1,1,0\nr,1,0,0\n", /looks like a matrix/, { source: "1", target: "2", header: true }, 3],
  ["a:b\nb:c\n", /`delimiter`/, { delimiter: ":" }, 2],
  ["0 1 1 0\n1 0 1 0\n1 1 0 1\n", /3 rows and 4 columns.*`source` and `target`/, { source: "1", target: "4" }, 3],
  ["% sym dynamic\n1 2 +1 5\n1 2 -1 6\n", /line 1: .*dynamic.*where: /, { where: ["3!=-1"] }, 1],
])("close call %# is refused with the option that settles it", async (text, cause, options, edgeCount) => {
  await expect(readGraph(text)).rejects.toThrow(cause);
  expect((await readGraph(text, { ...options, parallel: "keep" })).edges.length / 2).toBe(edgeCount);
});

test("a split cell may not shift a column that decides which links count", async () => {
  await expect(readGraph("from,to,km,in_service\n1,2,1,1,0\n")).rejects.toThrow(/5 cells where 4/);
});

test("NetworkX's attributes are attributes", async () => {
  expect(await edgesIn("a b {'in_service': True}\nb c {'km': 2, 'in_service': False}\nc d {}\n")).toBe("a-b c-d");
});

test("cells and attributes are those that Papa Parse wrote, in any script", async () => {
  const cell = fc.array(fc.constantFrom(..."ab07é語😀,;\"'\n \xa0#"), { minLength: 1, maxLength: 14 });
  const plain = fc.array(fc.constantFrom(..."ab07é語😀"), { minLength: 1, maxLength: 14 });
  const text = fc.oneof(plain, plain, plain, cell).map((characters) => `x${characters.join("")}y`);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(text, text, text, text), { maxLength: 40, size: "max" }), async (rows) => {
      const csv = Papa.unparse([["note", "source", "target", "kind"], ...rows], { newline: "\n" });
      const graph = await readGraph(`${csv}\n`, { parallel: "keep", delimiter: ",", linkAttributes: ["note", "kind"] });
      const [notes, kinds] = ["note", "kind"].map(graph.linkAttribute);
      expect(pairsOf(graph).map((pair, edge) => [notes[edge], ...pair, kinds[edge]])).toEqual(rows);
      expect(namesOf(graph).map(graph.vertexOf)).toEqual(namesOf(graph).map((_, vertex) => vertex));
    }),
    { seed: 2, numRuns: 100 },
  );
});

describe("KONECT", () => {
  test.each([
    ["% bip unweighted\n% 2 3 2\n2 1\n3 1\n", "L2 R1 L3 L1 R2"],
    ["% sym unweighted\n% 2 7 7\n6 2\n2 3\n", "6 2 3 1 4 5 7"],
    ["% sym unweighted\n% 1 3 3\n1 9\n", "1 9"],
  ])("declares the vertices of %j", async (text, names) => {
    const graph = await readGraph(text);
    expect(namesOf(graph).join(" ")).toBe(names);
    expect(names.split(" ").map(graph.vertexOf)).toEqual(names.split(" ").map((_, vertex) => vertex));
    expect(graph.vertexOf("8")).toBe(-1);
  });

  test("takes any number of vertices up to the limit", async () => {
    const declaring = (count) => readGraph(`% sym unweighted\n% 1 ${count} ${count}\n1 2\n`);
    expect((await declaring(1e8)).nameOf(1e8 - 1)).toBe("100000000");
    await expect(declaring(2e8)).rejects.toThrow(/line 2: 200,000,000 vertices/);
  });

  test("counts multiplicities when asked to", async () => {
    const text = "% sym positive\n1 2 3\n";
    expect((await readGraph(text)).notices.join()).toMatch(/count: "multiplicity"/);
    expect(await edgesIn(text, { count: "multiplicity" })).toBe("1-2 1-2 1-2");
  });
});

test("a certificate is one wherever its mark is, and is read whatever it looks like", async () => {
  const graph = await readGraph("# edgecut certificate\nsource target\nTotal 9\n'a b'\n");
  expect([graph.isCertificate, spelled(graph)]).toEqual([true, "source-target Total-9 'a-b'"]);
  expect((await readGraph("1 2\n# edgecut certificate\n2 3\n")).isCertificate).toBe(true);
  expect((await readGraph("1 2\n2 3\n")).isCertificate).toBeFalsy();
});

describe("an adjacency matrix", () => {
  test.each([
    ["0 1 1\n1 0 0\n1 0 0\n", "1 2 3"],
    [",a,b,c,\na,0,1,1,\nb,1,0,0,\nc,1,0,0,\n", "a b c"],
    ["0,2.5,1\n0,0,0\n0,0,0\n", "1 2 3"],
    ["a,b,c\n0,1,1\n1,0,0\n1,0,0\n", "a b c"],
    ["a 0 1 1\nb 1 0 0\nc 1 0 0\n", "a b c"],
    ["Links\nsite;a;b;c\nc;x;;\nb;x;;\na;;x;x\n", "a b c"],
    ['"a" "b" "c"\n"a" 0 1 1\n"b" 1 0 0\n"c" 1 0 0\n', "a b c"],
    [",0,1,2\n0,0,1,1\n1,1,0,0\n2,1,0,0\n", "0 1 2"],
  ])("%j", async (text, names) => {
    const graph = await readGraph(text);
    const [a, b, c] = names.split(" ");
    expect([graph.format, namesOf(graph)]).toEqual(["matrix", [a, b, c]]);
    expect(links(pairsOf(graph))).toEqual(links([b, c].map((end) => [a, end])));
  });

  const ring = (rows) =>
    lines(rows, (row) => Array.from({ length: 600 }, (_, at) => Number(at === row % 600)).join(" "));

  test("longer than what is looked at first", async () => {
    expect((await readGraph(ring(600))).edges.length / 2).toBe(600);
    await expect(readGraph(ring(599))).rejects.toThrow(/599 rows and 600 columns/);
  });

  test("is what `format` says", async () => {
    expect(await edgesIn("5 0\n7 0\n", { format: "matrix" })).toBe("1-1 2-1");
    expect(await edgesIn("0 1 1\n1 0 0\n1 0 0\n", { format: "edgelist", parallel: "keep" })).toBe("0-1 1-0 1-0");
    await expect(readGraph(",a,b\na,0,1\na,1,0\n")).rejects.toThrow(/line 3: in a matrix, the row "a" comes twice/);
  });
});

describe("a workbook", () => {
  const Lines = [
    ["Register"],
    [],
    ["from", "to", "in_service"],
    [1, 12345678901234567890n, true],
    ["#a", "b & c", true],
    [1, 2, false],
  ];
  const Buses = [
    ["id", "label"],
    [1, "North"],
    [7, "Spare"],
  ];
  const Transformers = [
    ["hv_bus", "lv_bus"],
    [1, 2],
  ];
  const expected = "1-12345678901234567890 #a-b & c";

  test("is read as a table, with rows for lines", async () => {
    const graph = await readGraph(inChunks(gzipSync(workbook({ Buses, Lines })), 100));
    expect([graph.format, spelled(graph), graph.edgeOrigin(1).line]).toEqual(["xlsx", expected, 5]);
    expect(graph.notices[0]).toMatch(/sheet "Lines", and not "Buses"/);
  });

  test("with two sheets of links needs `sheet`", async () => {
    const book = workbook({ Buses, Lines, Transformers });
    await expect(readGraph(book)).rejects.toThrow(/"Lines", "Transformers" to read. Pass `sheet`/);
    expect(await edgesIn(book, { sheet: "lines" })).toBe(expected);
    expect(await edgesIn(book, { sheet: "3" })).toBe("1-2");
    await expect(readGraph(book, { sheet: "x" })).rejects.toThrow(/the sheets are "Buses", "Lines"/);
  });

  test("may hold the vertices, or a matrix", async () => {
    const input = workbook({
      Buses,
      Transformers,
      M: [
        ["", "a", "b"],
        ["a", 0, 1],
        ["b", 1, 0],
      ],
    });
    expect(await edgesIn(input, { sheet: "M" })).toBe("a-b");
    expect(namesOf(await readGraph("1 2\n", { nodes: { input, sheet: "Buses" } }))).toEqual(["1", "2", "7"]);
    await expect(readGraph("1 2\n", { nodes: workbook({ Buses, Transformers }) })).rejects.toThrow(
      /seems to hold links/,
    );
  });

  test.each([
    [' t="inlineStr"><is><r><t>To</t></r><r><t>kyo</t></r><rPh><t>x</t></rPh></is>', "Tokyo"],
    [' t="str"><f>A1</f><v>two_x000A_lines</v>', "two lines"],
    [' t="e"><v>#REF!</v>', "#REF!"],
    ["><f>A1</f><v/>", "#N/A"],
  ])("has the text of <c%s", async (xml, name) => {
    expect(
      await edgesIn(
        workbook({
          Lines: [
            ["from", "to"],
            [{ xml }, 1],
          ],
        }),
      ),
    ).toBe(`${name}-1`);
  });

  test("that is cut short or changed is refused", async () => {
    const changed = workbook({ Lines });
    changed[changed.indexOf("s0.xml") + 40] ^= 1;
    await expect(readGraph(changed)).rejects.toThrow(/damaged/);
    await expect(readGraph(workbook({ Lines }).subarray(0, 600))).rejects.toThrow(/damaged/);
  });
});

test.each([
  ["id,label\n1,North\n2,South\n3,Spare\n"],
  ["Buses\n\nlabel;Bus ID;kV\n-;-;kV\nNorth;1;20\nSouth;2;20\nSpare;3;20\n"],
  [",label,code\n90,North,1\n91,South,2\n92,Spare,3\n"],
  ["#id\tlabel\n1\tNorth\n2\tSouth\n3\tSpare\n"],
  ["code,label\n1,North\n2,South\n3,Spare\n"],
])("the ids of vertices are found in %j", async (nodes) => {
  const graph = await readGraph("1 2\n", { nodes });
  expect([namesOf(graph), graph.labelOf(0)]).toEqual([["1", "2", "3"], "North"]);
});

test("a table of vertices may have no header", async () => {
  const graph = await readGraph("a b\n", { nodes: "a,5\nb,6\nc,7\n", nodeAttributes: ["2"] });
  expect([namesOf(graph), graph.nodeAttribute("2")]).toEqual([
    ["a", "b", "c"],
    ["5", "6", "7"],
  ]);
});
