import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readGraph } from "../../src/io";
import { edgesIn, namesOf, pairsOf, spelled, streamed } from "./support";

test.each([
  ["single letters are no header", "a b\nb c\n", "a-b b-c"],
  ["nor are they in CSV", "a,b\nc,d\n", "a-b c-d"],
  ["u and v may be vertices", "u v\nv w\n", "u-v v-w"],
  ["u and v above numbers are a header", "u v\n1 2\n", "1-2"],
  ["numbered names are data", "node1,node2\nnode3,node4\n", "node1-node2 node3-node4"],
  ["numbered columns are a header", "node1,node2\nalice,bob\n", "alice-bob"],
  ["a header shows over a column of numbers", "person,friend\n1,2\n2,3\n", "1-2 2-3"],
  ["words that are vertices are no header", "we from\nfrom to\nto we\n", "we-from from-to to-we"],
  ["a title above numbers", "My small network\n10 20\n20 30\n", "10-20 20-30"],
  ["a title with a year", "Links 2024\n1 2\n2 3\n3 1\n", "1-2 2-3 3-1"],
  ["mixed blanks", "1\t2\n  2   3 \n3 \t1\n", "1-2 2-3 3-1"],
  ["a tab before the weight only", "1 2\t0.5\n2 3\t0.5\n", "1-2 2-3"],
  ["decimal commas after blanks", "1 2 0,5\n2 3 1,5\n", "1-2 2-3"],
  ["decimal commas after names", "a b 0,5\nb c 1,5\n", "a-b b-c"],
  ["a weight on some rows only", "1 2\n2 3 0.5\n", "1-2 2-3"],
  ["comments at the ends of lines", "1 2 # first\na b # second\n", "1-2 a-b"],
  ["NetworkX attributes", "1 2 {}\n2 3 {'a': 1, 'b': 2}\n3 4 {'a': 1}\n", "1-2 2-3 3-4"],
  ["NetworkX tuples", "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)-(0, 1) (0, 1)-(1, 1)"],
  ["commas inside names", "0,0 0,1\n0,1 1,1\n", "0,0-0,1 0,1-1,1"],
  ["spaces inside cells", "New York,Los Angeles\nLos Angeles,San Jose\n", "New York-Los Angeles Los Angeles-San Jose"],
  ["a space after each comma", "1, 2\n2, 3\n", "1-2 2-3"],
  ["a delimiter at the end of each row", "1;2;\n2;3;\n", "1-2 2-3"],
  ["an empty first column", ",a,b\n,b,c\n", "a-b b-c"],
  ["ids are preferred to names", "from_name,to_name,from_id,to_id\nx,y,1,2\n", "1-2"],
  ["source and target are preferred to the rest", "start,end,source,target\n1,2,a,b\n", "a-b"],
  ["joined files repeat their header", "source,target\n1,2\n\ufeffsource,target\n2,3\nsource,target\n", "1-2 2-3"],
  ["a hash tag in CSV is a name", "source,target\n#a,#b\n# a comment\n%c,d\n", "#a-#b %c-d"],
  ["padding inside quotes is part of the name", 'source,target\n" a",a\n', " a-a"],
  ["numbered hosts are data", "src1 dst1\nsrc2 dst2\n", "src1-dst1 src2-dst2"],
  ["a title above an empty row needs no header", "Report,\n,\na,b\nb,c\n", "a-b b-c"],
  ["tabs that line columns up", "a\t\tb\nlonger\tb\n", "a-b longer-b"],
  ["no-break spaces as the only blanks", "1\xa02\n2 3\n", "1-2 2-3"],
  ["a header below very long comments", `${"# a comment\n".repeat(10_000)}source,target\na,b\n`, "a-b"],
  ["a header alone is an empty graph", "source,target\n", ""],
  ["the sides of a KONECT bipartite graph stay apart", "% bip unweighted\n1 1\n1 2\n", "L1-R1 L1-R2"],
])("%s", async (_, text, expected) => {
  expect(await edgesIn(text)).toBe(expected);
});

test.each([
  ["id,city,neighbour\n1,a,b\n", { source: "CITY", target: "neighbour" }, "a-b"],
  ["Cities\nid,city,neighbour\n1,a,b\n", { source: "2", target: "3" }, "a-b"],
  ["1,a,b\n2,b,c\n", { source: "2", target: "3" }, "a-b b-c"],
  ["source,target,via\na,b,c\n", { target: "via" }, "a-c"],
  ["city,neighbour\nBern,Thun\n", { header: true }, "Bern-Thun"],
  ["a,b\na,b\nb,c\n", { header: true }, "a-b b-c"],
  ["0,1\n0,1\n1,2\n", { header: true }, "0-1 1-2"],
  ["source,target\na,b\n", { header: false }, "source-target a-b"],
  ["a:b\nb:c\n", { delimiter: ":" }, "a-b b-c"],
  ["a,1\tb\n", { delimiter: "tab" }, "a,1-b"],
  ["4 4\n2 4\n1 3\n2 4\n1 3\n", { format: "edgelist" }, "2-4 1-3 2-4 1-3"],
  ["4 4\n2 4\n1 3\n2 4\n1 3\n", {}, "1-2 1-4 2-3 3-4"],
  ["a b\nb c\n", { fileName: "edges.json" }, "a-b b-c"],
  ["1 2\n2 3\n", { fileName: "edges.graph" }, "1-2 2-3"],
  ["", { format: "edgelist" }, ""],
])("%j with %j", async (text, options, expected) => {
  expect(await edgesIn(text, options)).toBe(expected);
});

test.each([
  ["a,b\n1,2\n", { source: "c" }, /line 1: there is no column "c"; the columns are "a", "b"/],
  ["1,2\n", { source: "1", target: "3" }, /no column "3"/],
  ["source,target\na,b\n", { source: "target" }, /both endpoints/],
  ["target,km\na,1\nb,2\n", {}, /`source` and `target`/],
  ["1\t2\t5\n3\t\t7\n", {}, /line 2: an endpoint is missing/],
  [Buffer.from("\xe9 a\na \xc3\xa9\n", "latin1"), {}, /line 1: .*`encoding`/],
  ["a 1.5\nb 2.5\n", {}, /an id or a weight/],
  ["0 1 2 3 4\n1 2 3 4\n2 3 4\n3 4\n", {}, /lists of neighbours/],
  ["name,weight\na,1\n", {}, /`source` and `target`/],
  ["from_a,to_a,from_b,to_b\nw,x,y,z\n", {}, /`source` and `target`/],
  ["km,source,target\n1,5,a,b\n", {}, /line 2: .* 4 cells where 3/],
  ['source,target\n"a"b,c\n', {}, /line 2: text follows a closing quote/],
  ['a b\n"b c\n', {}, /line 2: .* no closing quote/],
  ["1 2\n3 # no target\n", {}, /line 2: an endpoint is missing/],
  [`${"10,20,0.5\n".repeat(20)}10,2`, {}, /line 21: .*cut short/],
  [`${"1 2\n".repeat(100_000)}3\n`, {}, /line 100001: an endpoint is missing/],
])("refusal %# names its cause", async (text, options, cause) => {
  await expect(readGraph(text, options)).rejects.toThrow(cause);
});

test.each([
  ["# Directed graph\n1 2\n", /Direction is ignored/],
  ["Source,Target,Type\na,b,Directed\n", /Direction is ignored/],
  ["source,target,weight\na,b,2\n", /weights/],
  ["1 2 0.5\n", /Weights/],
  ["NaN 2\n2 3\n3 4\n", /"NaN" is read as a vertex/],
  ["source,target\nBern,Thun\nThun,BERN\n", /"Bern" and "BERN" look alike/],
  ["é a\na e\u0301\n", /look alike/],
  ["7 8\n8 7.0\n", /"7" and "7.0" look alike/],
  ["src dst\nsrc a\n", /Line 1 is read as a header/],
  ["# Nodes: 3 Edges: 5\n1 2\n", /declares 5 links, but the file lists 1/],
  ["a b\n#c d\nb c\n", /Skipped 1 line .* line 2/],
  ["here there\na b\n", /Line 1 is read as a link.* header: true/],
  ["Links\nsource,target\na,b\n", /1 title row/],
])("%j is read with a notice", async (text, notice) => {
  expect((await readGraph(text)).notices).toEqual([expect.stringMatching(notice)]);
});

describe("a first line n m", () => {
  test.each([
    ["4 2\n2 1\n1 0\n", "0 1 2 3", "2-1 1-0"],
    ["4 2\n4 1\n1 2\n", "1 2 3 4", "4-1 1-2"],
    ["4 2\n1 2\n2 1\n2 4\n4 2\n", "1 2 3 4", "1-2 2-4"],
    ["3 2\n0 1 0.5\n1 2 0.5\n", "0 1 2", "0-1 1-2"],
  ])("is a header in %j", async (text, names, edges) => {
    const graph = await readGraph(text);
    expect([namesOf(graph).join(" "), spelled(graph)]).toEqual([names, edges]);
    expect(graph.notices.join()).toMatch(/Line 1 is read as a header.*header: false/);
    expect(await edgesIn(text, { header: false })).toContain(text.slice(0, 3).replace(" ", "-"));
  });

  test.each(["4 3\n1 2\n2 3\n", "3 2\n0 1\n1 3\n", "3 2\n1 2\n2 4\n", "3 2\n1 2\n2 x\n", "3 2\n1 2\n2 03\n", "5 0\n"])(
    "is an edge in %j",
    async (text) => {
      const expected = text.trim().replaceAll(" ", "-").replaceAll("\n", " ");
      expect(await edgesIn(text)).toBe(expected);
      expect(spelled(await streamed(text))).toBe(expected);
    },
  );

  test("that was cut short gets a notice, or with `header` an error", async () => {
    const text = "4 9\n1 2\n2 3\n";
    expect((await readGraph(text)).notices.join()).toMatch(/would declare 9 links, but the file lists 2/);
    await expect(readGraph(text, { header: true })).rejects.toThrow(/line 1: the header declares 9 links/);
  });

  test("of a long text is a header only if every later row fits it, wherever one does not", async () => {
    const oddRows = [undefined, "7 901", "7 x", "7 007", "# remark", "0 900"];
    const cases = fc.tuple(fc.constantFrom(0, 1), fc.constantFrom(...oddRows), fc.nat(2999), fc.constantFrom("", "\n"));
    const property = fc.asyncProperty(cases, fc.constantFrom(3000, 3001), async ([first, odd, at, end], declared) => {
      const rows = Array.from({ length: 3000 }, (_, row) => `${first + (row % 900)} ${first + ((row * 7 + 1) % 900)}`);
      if (odd) rows.splice(at, odd[0] === "#" ? 0 : 1, odd);
      const graph = await readGraph(`900 ${declared}\n${rows.join("\n")}${end}`, {
        parallel: "keep",
        format: "edgelist",
      });
      const isHeader = declared === 3000 && (!odd || odd[0] === "#");
      const links = [...(isHeader ? [] : [`900 ${declared}`]), ...rows.filter((row) => row[0] !== "#")];
      expect(spelled(graph)).toBe(links.map((row) => row.replace(" ", "-")).join(" "));
      const numbered = Array.from({ length: 900 }, (_, vertex) => String(first + vertex));
      expect(namesOf(graph)).toEqual(isHeader ? numbered : [...new Set(links.flatMap((row) => row.split(" ")))]);
    });
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });

  test("stops a stream that was not told", async () => {
    await expect(streamed("4 2\n2 1\n1 0\n")).rejects.toThrow(/line 1: .*header: true, or header: false/);
    expect(namesOf(await streamed("4 2\n2 1\n1 0\n", { header: true }))).toEqual(["2", "1", "0", "3"]);
  });
});

describe("names are text", () => {
  const awkward = [
    ...["7", "07", "7.0", "+7", "-7", "0", "00", "1e3", "16777215", "16777216", "4294967296", "999999999999999"],
    ...["9007199254740992", "9007199254740993", "1".repeat(24), "1".repeat(25), "000000000000000007", "123456789x"],
    ...["__proto__", "constructor", "null", "NaN", "a", "A", "x".repeat(5000)],
  ];
  const name = fc.oneof(
    fc.constantFrom(...awkward),
    fc.stringMatching(/^[0-9]{1,26}$/),
    fc.stringMatching(/^[a-c0-9]{1,4}$/),
  );

  test.each([" ", "\t", ",", ";"])("between %j, in ASCII or not", async (delimiter) => {
    const rows = fc.array(fc.tuple(name, name, fc.constantFrom("", '"'), fc.constantFrom("", " ")), {
      maxLength: 300,
      size: "max",
    });
    await fc.assert(
      fc.asyncProperty(rows, fc.boolean(), async (rows, accent) => {
        const lines = rows.map(([u, v, quote, pad]) =>
          [u, v].map((end) => pad + quote + end + quote + pad).join(delimiter),
        );
        const text = `source${delimiter}target\n${lines.join("\n")}\n${accent ? "# é\n" : ""}`;
        const graph = await readGraph(text, { parallel: "keep" });
        const pairs = rows.map((row) => row.slice(0, 2));
        const names = [...new Set(pairs.flat())];
        expect(pairsOf(graph)).toEqual(pairs);
        expect(namesOf(graph)).toEqual(names);
        expect(names.map(graph.vertexOf)).toEqual(names.map((_, vertex) => vertex));
        expect(graph.vertexOf("absent")).toBe(-1);
      }),
      { seed: 1, numRuns: 10 },
    );
  });

  test("even when their hashes collide", async () => {
    // 300,000 names have about ten pairs with the same 32-bit hash.
    const lines = Array.from({ length: 150_000 }, (_, row) => `a${1e6 + row} b${1e6 + row}\n`);
    expect((await readGraph(lines.join(""))).vertexCount).toBe(300_000);
  });
});
