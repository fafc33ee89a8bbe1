/** A known graph, dressed in all the ways in which people keep tables, is read right or refused with the reason. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { FileError, readGraph } from "../../src/io";
import { pairsOf } from "./support";
import { workbook } from "./workbook";

const numRuns = Number(process.env.FUZZ_RUNS ?? 300);

const PLACES = "Alder Birch Cedar Elm Fir Hazel Larch Maple Oak Pine Rowan Yew".split(" ");
const SPELLINGS = {
  counted: (vertex) => `${vertex + 1}`,
  hundreds: (vertex) => `${101 + 7 * vertex}`,
  likeHeader: (vertex) => `bus${vertex}`,
  places: (vertex) => PLACES[vertex],
  spaced: (vertex) => `${PLACES[vertex]} Süd`,
  punctuated: (vertex) => `${PLACES[vertex]}, St. John's`,
};
const HEADINGS = [
  ["source", "target"],
  ["from", "to"],
  ["From Bus Number", "To Bus Number"],
  ["Device A", "Device B"],
  ["hv_bus", "lv_bus"],
  ["bus0", "bus1"],
  ["node1", "node2"],
  ["FromNodeId", "ToNodeId"],
  ["city", "neighbour"],
];

const dress = fc.record({
  // A ring, so that no vertex hangs by a row that may be a header, and some chords.
  size: fc.integer({ min: 5, max: PLACES.length }),
  chords: fc.array(fc.tuple(fc.nat(99), fc.nat(99)), { maxLength: 10 }),
  spelling: fc.constantFrom(...Object.keys(SPELLINGS)),
  headings: fc.option(fc.constantFrom(...HEADINGS), { freq: 4 }),
  ids: fc.constantFrom(null, null, "", "L"),
  relation: fc.boolean(),
  length: fc.constantFrom(null, "plain", "NaN", "unknown"),
  remark: fc.boolean(),
  geometry: fc.boolean(),
  title: fc.constantFrom(null, null, "Network register", "Lines as of 2024"),
  units: fc.constantFrom(null, null, "bus", "-", ""),
  total: fc.constantFrom(null, null, "sums", "gaps"),
  hash: fc.boolean(),
  container: fc.constantFrom(",", ";", "\t", "|", " ", "xlsx"),
  quote: fc.constantFrom('"', "'"),
  quoteAll: fc.boolean(),
  ending: fc.constantFrom("\n", "\r\n"),
  told: fc.constantFrom("nothing", "nothing", "header", "columns", "all"),
});

function pairsFor({ size, chords, spelling }) {
  const ring = Array.from({ length: size }, (_, vertex) => [vertex, (vertex + 1) % size]);
  const across = chords.map((chord) => chord.map((vertex) => vertex % size)).filter(([u, v]) => u !== v);
  return [...ring, ...across].map((pair) => pair.map(SPELLINGS[spelling]));
}

function columnsFor({ headings, ids, relation, length, remark, geometry, units }, pairs) {
  const end = (side) => ({ name: headings?.[side], unit: units, end: true, cell: (row) => pairs[row][side] });
  const km = (row) => (row === 0 && length !== "plain" ? length : `${row + 1}.5`);
  return [
    ids !== null && { name: "id", cell: (row) => `${ids}${row + 1}` },
    end(0),
    relation && { name: "relation", cell: (row) => (row % 3 ? "feeds" : "backs") },
    end(1),
    length && { name: "length", unit: "km", cell: km },
    geometry && { name: "geometry", cell: (row) => `LINESTRING(0 ${row},1 1)` },
    remark && { name: "remark", cell: (row) => (row === 0 ? "new cable" : "") },
  ].filter(Boolean);
}

function rowsFor({ headings, title, units, length, total, hash }, columns, count) {
  const rows = Array.from({ length: count }, (_, row) => columns.map(({ cell }) => cell(row)));
  if (!headings) return rows;
  const sum = ({ end, unit }, at) =>
    at === 0 ? "Total" : end && total === "sums" ? `${900 + at}` : !end && unit ? "99" : "";
  return [
    ...(title && !hash ? [[title], []] : []),
    columns.map(({ name }) => name),
    ...(units !== null && length ? [columns.map(({ unit }) => unit ?? "")] : []),
    ...rows,
    ...(total ? [columns.map(sum)] : []),
  ];
}

function fileFor({ container, quote, quoteAll, ending, hash, headings }, rows) {
  if (container === "xlsx") return workbook({ Links: rows });
  const mark = container === " " ? '"' : quote;
  const spelled = (cell) =>
    quoteAll || cell.includes(container) || (container === " " && cell === "")
      ? mark + cell.replaceAll(mark, mark + mark) + mark
      : cell;
  return (hash && headings ? "#" : "") + rows.map((row) => row.map(spelled).join(container) + ending).join("");
}

test("a dressed graph is read right, or refused with the option that then reads it right", async () => {
  let unaided = 0;
  await fc.assert(
    fc.asyncProperty(dress, async (dress) => {
      const pairs = pairsFor(dress);
      const columns = columnsFor(dress, pairs);
      const file = fileFor(dress, rowsFor(dress, columns, pairs.length));
      const [source, target] = columns.flatMap(({ end }, at) => (end ? [`${at + 1}`] : []));
      const header = dress.headings !== null;
      const answers = { nothing: {}, header: { header }, columns: { source, target }, all: { header, source, target } };
      let options = { ...answers[dress.told], parallel: "keep" };
      for (let asked = 0; ; asked++) {
        const outcome = await readGraph(file, options).catch((error) => error);
        const context = `${JSON.stringify(options)}\n${dress.container === "xlsx" ? "" : file}`;
        if (!(outcome instanceof Error)) {
          expect(pairsOf(outcome), context).toEqual(pairs);
          unaided += Number(asked === 0);
          return;
        }
        expect(outcome).toBeInstanceOf(FileError);
        const wanted = { "unclear-header": "header", "unclear-ends": "source" }[outcome.diagnostic.code];
        expect(wanted !== undefined && !(wanted in options), `${outcome.message}\n${context}`).toBe(true);
        options = { ...options, ...answers[wanted === "header" ? "header" : "columns"] };
      }
    }),
    { seed: 9, numRuns },
  );
  // Refusing everything would pass the rest.
  expect(unaided / numRuns).toBeGreaterThan(0.8);
}, 120_000);
