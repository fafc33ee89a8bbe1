/** The ends are chosen by values as well as names, and no row that may be an aside counts in silence. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readGraph } from "../../src/io";
import { headOf } from "../../src/io/sniff/head";
import { sniff } from "../../src/io/sniff/sniff";
import { edgesIn, namesOf, pairsOf } from "./support";

const range = (count) => [...Array(count).keys()];
const layoutOf = (text, options = {}) => sniff(headOf({ head: text, short: true }, options), options);

test("a layout says why columns are the ends, and why others that come in a pair are not", () => {
  const { columns, refusal } = layoutOf("a_site,b_site,valid_from,valid_to,km\nx,y,2004,2040,1.5\ny,z,2005,2040,2.5\n");
  expect(refusal).toBeUndefined();
  expect(columns.map(({ role, reason }) => `${role}: ${reason}`)).toEqual([
    "source: the headings name the two ends of a link, and the columns have vertices in common",
    "target: the headings name the two ends of a link, and the columns have vertices in common",
    "attribute: it pairs with another column, but in the first rows they hold a span of years",
    "attribute: it pairs with another column, but in the first rows they hold a span of years",
    "attribute: ",
  ]);
});

test.each([
  "stop,next,from,to a,b,Mon,Fri b,c,Fri,Sun c,d,Sun,Mon",
  "device,peer,source,target a,b,eth0,eth1 b,c,eth0,eth1 c,d,eth0,eth1",
  "A,B,from,to a,b,1/2/20,1/2/30 b,c,1/2/20,3/4/31 c,d,1/2/30,3/4/31",
  "A,B,from,to 1,2,1577836800,1893456000 2,3,1577836801,1893456000 3,4,1577836800,1893456000",
])("in %s the first two columns are the likeliest ends", (rows) => {
  expect(layoutOf(`${rows.replaceAll(" ", "\n")}\n`)).toMatchObject({ source: 0, target: 1 });
});

test.each([
  "u,v,conductor Ash,Elm,Al Elm,Fir,Cu",
  "A,B,phase Ash,Elm,A Elm,Fir,B",
  "id,A,B,owner 1,7,8,A 2,8,9,B 3,9,7,A",
])("%s has a header", (rows) =>
  expect(layoutOf(`${rows.replaceAll(" ", "\n")}\n`)).toMatchObject({ header: { line: 1 }, refusal: undefined }),
);

test("columns that would give nothing but loops are no ends", () => {
  expect(layoutOf("name,r,x,c0,c1\na,3.9,0.1,0,0\nb,1.2,0.2,0,0\n").refusal.code).toBe("unclear-ends");
});

test("a layout says what to check again, and holds its refusal", () => {
  expect(layoutOf("4 2\n1 2\n").recheck.firstRow.cells).toEqual(["4", "2"]);
  expect(layoutOf("here,there\n1,2\n").recheck.guessedHeader.line).toBe(1);
  const { refusal, candidates } = layoutOf("switch,local_if,peer,remote_if\ns1,e1,s2,e2\ns2,e3,s3,e1\ns3,e2,s4,e3\n");
  expect(refusal.code).toBe("unclear-ends");
  expect(candidates.map(({ source, target }) => `${source} ${target}`)).toEqual(["switch peer", "local_if remote_if"]);
});

describe("beside other columns that come in pairs", () => {
  const GRAPHS = {
    mesh: (size) => range(size).flatMap((at) => [1, 3].map((step) => [at, (at + step) % size])),
    tree: (size) => range(size).map((at) => [at >> 1, at + 1]),
    star: (size) => range(size).map((at) => [0, at + 1]),
    bipartite: (size) => range(2 * size).map((at) => [at >> 1, size + (((at + 1) >> 1) % size)]),
  };
  /** Each makes its two cells from a link's ends, its row, and the number of earlier links at each end. */
  const DECOYS = {
    "valid_from,valid_to": (ends, row) => [1990 + ((7 * row) % 25), row % 3 ? 2040 : 9999],
    "start,end": (ends, row) => [`2020-0${1 + (row % 9)}-11`, `2030-0${1 + (row % 7)}-12`],
    "from_mp,to_mp": (ends, row) => [row + 0.5, row + 1.5],
    "from_m,to_m": (ends, row) => [100 * row, 100 * row + 100],
    "local_if,remote_if": (ends, row, degrees) => degrees.map((degree) => `e${degree}`),
    "from_land,to_land": (ends) => ends.map((end) => ["Nord", "Sud"][(end >> 2) % 2]),
  };
  const table = (headings) =>
    fc.record({
      headings: fc.constantFrom(...headings),
      graph: fc.constantFrom(...Object.keys(GRAPHS)),
      size: fc.integer({ min: 8, max: 30 }),
      prefix: fc.constantFrom("", "S"),
      decoy: fc.constantFrom(...Object.keys(DECOYS)),
      isDecoyFirst: fc.boolean(),
    });

  function made({ headings, graph, size, prefix, decoy, isDecoyFirst }) {
    const links = GRAPHS[graph](size);
    const pairs = links.map((ends) => ends.map((end) => `${prefix}${101 + 7 * end}`));
    const degrees = (row) => links[row].map((end) => links.slice(0, row).filter((link) => link.includes(end)).length);
    const rows = [[headings, decoy], ...links.map((ends, row) => [pairs[row], DECOYS[decoy](ends, row, degrees(row))])];
    return { pairs, text: rows.map((row) => `${isDecoyFirst ? row.reverse() : row}\n`).join("") };
  }

  test("ends that are named as vertices are read", async () => {
    await fc.assert(
      fc.asyncProperty(table(["source,target", "station_a,station_b", "bus0,bus1"]), async (table) => {
        const { pairs, text } = made(table);
        expect(pairsOf(await readGraph(text, { parallel: "keep" })), text).toEqual(pairs);
      }),
      { seed: 3, numRuns: 70 },
    );
  });

  test("ends in any language are read, or offered in the refusal", async () => {
    const headings = ["von,nach", "u,v", "origen,destino", "départ,arrivée", "起点,终点", "device,peer"];
    await fc.assert(
      fc.asyncProperty(table(headings), async (table) => {
        const { pairs, text } = made(table);
        const outcome = await readGraph(text, { parallel: "keep" }).catch((error) => error);
        if (!(outcome instanceof Error)) return void expect(pairsOf(outcome), text).toEqual(pairs);
        const offered = layoutOf(text).candidates.map(({ source, target }) => `${source},${target}`);
        if (layoutOf(text).header) expect(offered.slice(0, 2), text).toContain(table.headings);
      }),
      { seed: 4, numRuns: 200 },
    );
  });
});

test.each([
  [
    "a sorted head that shares no vertex",
    `from_stn,to_stn,kv\n${range(600)
      .map((at) => `${at},${9000 + at},20\n`)
      .join("")}`,
  ],
  ["vertices that look like years", "from,to,km\n1901,1902,3\n1902,1950,4\n1901,2004,5\n"],
  ["decimal ids", "from,to\n1.1,1.2\n1.2,1.3\n"],
  ["a star among numbers", "i,j,cap,age,km\n1,2,7,9,2\n1,3,9,1,2\n1,4,1,7,2\n1,5,4,9,2\n"],
  ["ids and names of the same vertices", "from_id,to_id,from_name,to_name\n1,2,a,b\n2,3,b,c\n"],
])("%s is read without a word", async (_, text) => {
  const { notices, endColumns } = await readGraph(text);
  expect([notices, `${endColumns.source},${endColumns.target}`]).toEqual([[], /\w+,\w+/.exec(text)[0]]);
});

test.each(["//", "#", "%", "--", "-- ", ";", "!", "*"])("a row behind %j may be no link", async (mark) => {
  const { diagnostics } = await readGraph(`id,from,to\nL1,a,b\nL2,b,c\n${mark}L3,c,a\n`);
  expect(diagnostics.map(({ code, weaker }) => [code, [...weaker().edges]])).toEqual([["commented-rows", [2]]]);
});

test("a mark that names have at both ends is part of them", async () => {
  const text = "from,to\n//x/a,//x/b\n//x/b,//x/c\n";
  expect([await edgesIn(text), (await readGraph(text)).notices]).toEqual(["//x/a-//x/b //x/b-//x/c", []]);
});

test.each([
  ["Total,,30", "1 2"],
  ["Grand Total:,,30", "1 2"],
  [",Totaal,30", "1 2"],
  ["3,Total,5", "1 2 3"],
  ["Total Energies,BP,5", "1 2 Total Energies"],
])("below the vertices, %j leaves %j", async (row, names) => {
  const graph = await readGraph("1 2\n", { nodes: `id,owner,load\n1,BP,10\n2,BP,20\n${row}\n` });
  expect(namesOf(graph).join(" ")).toBe(names);
});
