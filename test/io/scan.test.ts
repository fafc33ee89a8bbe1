import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { readGraph } from "../../src/io";
import { Fault } from "../../src/io/errors";
import { readTable } from "../../src/io/formats/table/read";
import { ParsedFile } from "../../src/io/rules/parsed-file";
import { ScanMemory } from "../../src/io/scan/memory";
import { PlainRuns } from "../../src/io/scan/plain-runs";
import { RowLinks } from "../../src/io/scan/row-links";
import { decode } from "../../src/io/text/decode";
import { namesOf, pairsOf, streamed } from "./support";

const { open } = ScanMemory;
const { read } = PlainRuns.prototype;
const plainMemory = new ScanMemory();

/** Chooses what reads the plain rows: "wasm", its "plain" twin, or the "fullRules". */
function use(way) {
  ScanMemory.open = way === "plain" ? () => plainMemory : open;
  PlainRuns.prototype.read = way === "fullRules" ? (at) => at : read;
}

afterEach(() => {
  use("wasm");
  vi.restoreAllMocks();
});

const HEADINGS = ["from", "to", "colour", "remark"];
const options = { optionalAttributes: "all", parallel: "keep" };
const cellsOf = (graph, name) => graph.linkAttribute(name);

/** Rows that fix the layout. What follows them comes to the kernel as raw bytes. */
function top(delimiter) {
  const rows = Array.from({ length: 4 }, (_, at) => [`n${at}`, `n${at + 1}`, "red", `r${at}`]);
  return [HEADINGS, ...rows].map((row) => `${row.join(delimiter)}\n`).join("");
}

async function* chunked(top, rest, sizes) {
  yield Buffer.from(top);
  const bytes = Buffer.from(rest);
  for (let at = 0, turn = 0; at < bytes.length; turn++) yield bytes.subarray(at, (at += sizes[turn % sizes.length]));
}

/** All that the reader of tables makes of the rows below a head. */
async function outcome(head, rest, sizes) {
  const file = new ParsedFile(options);
  const shortcut = {};
  const chunks = decode(chunked(head, rest, sizes), { isUtf8: () => true, shortcut });
  try {
    await readTable({ head, short: false, chunks, shortcut }, file);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return `${file.position.line}: ${error.message}`;
  }
  const { ends, facts, links, list, remarks } = file;
  const rows = Array.from({ length: list.count }, (_, link) => [
    list.lines.lineOf(link),
    [ends[2 * link], ends[2 * link + 1]].map((vertex) => [vertex, facts.names.nameOf(vertex)]),
    links.kept.map((column) => column.get(link)),
  ]);
  return [...rows.map((row) => JSON.stringify(row)), ...remarks.keys()].join("\n");
}

const delimiters = fc.constantFrom(",", ";", "\t", "|", " ");
const chunkSizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 300 })), {
  minLength: 1,
});
const ordinary = fc.constantFrom("a", "n3", "7", "0", "07", "16777216", "123456789", "Zürich", "x".repeat(33));
const odd = fc.constantFrom(
  ...[
    "",
    " ",
    "\t",
    '"',
    '""',
    "'",
    ",",
    ";",
    "|",
    "\\",
    "#",
    "# ",
    "%",
    "//",
    "// ",
    "/*",
    "--",
    "-",
    "!",
    "*",
    "{",
    "(",
    ")",
  ],
  ...[
    "\u00a0",
    "\u2003",
    "\u3000",
    "\ufeff",
    "\u0085",
    "\v",
    "é",
    "😀",
    "Total",
    "sum",
    "Sub-total",
    "from",
    "to",
    "\n",
  ],
);
const oddCell = fc.array(fc.oneof(odd, ordinary), { maxLength: 3 }).map((parts) => parts.join(""));
const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const written = fc.oneof(
  { weight: 12, arbitrary: ordinary },
  { weight: 3, arbitrary: ordinary.map(quoted) },
  { weight: 2, arbitrary: oddCell },
  { weight: 1, arbitrary: oddCell.map(quoted) },
);
const row = fc.oneof(
  { weight: 12, arbitrary: fc.array(written, { minLength: 4, maxLength: 4 }) },
  { weight: 1, arbitrary: fc.array(written, { maxLength: 5 }) },
  { weight: 1, arbitrary: fc.constant(HEADINGS) },
);
const lineEnds = fc.constantFrom("\n", "\r\n", "\r");

test("both kernels read any rows as the full rules do, wherever the chunks end", async () => {
  const rows = fc.array(row, { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(
    delimiters,
    rows,
    lineEnds,
    fc.boolean(),
    chunkSizes,
    async (delimiter, rows, lineEnd, isEnded, sizes) => {
      const rest = rows.map((cells) => cells.join(delimiter)).join(lineEnd) + (isEnded ? lineEnd : "");
      use("fullRules");
      const expected = await outcome(top(delimiter), rest.replace(/\r\n?/g, "\n"), [1e6]);
      for (const way of ["wasm", "plain"]) {
        use(way);
        expect(await outcome(top(delimiter), rest, sizes), way).toBe(expected);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 * Number(process.env.RUNS ?? 1) });
});

test.each(["wasm", "plain"])(
  "%s reads a long export cell for cell, and leaves no row to the full rules",
  async (way) => {
    const name = (at) =>
      [`${at}`, `site ${at}, north`, `${1e9 + at}`, `é${"x".repeat(at % 40)}${at}`][at % (at < 9000 ? 3 : 4)];
    const rows = Array.from({ length: 12_000 }, (_, at) => [
      name(at),
      name((at * 7919) % (at + 1)),
      `c${at % 300}`,
      at % 3 ? `${at}` : `r${at}`,
    ]);
    const text = [HEADINGS, ...rows].map((cells) => `${cells.map(quoted).join()}\r\n`).join("");
    use(way);
    const slowRows = vi.spyOn(RowLinks.prototype, "add");
    const graph = await readGraph(chunked("", text, [70_001, 4093]), options);
    expect(slowRows).not.toHaveBeenCalled();
    expect(namesOf(graph).join("|")).toBe([...new Set(rows.flatMap((cells) => cells.slice(0, 2)))].join("|"));
    const [colours, remarks] = HEADINGS.slice(2).map((heading) => cellsOf(graph, heading));
    expect(
      pairsOf(graph)
        .map((ends, at) => [...ends, colours[at], remarks[at]])
        .join("|"),
    ).toBe(rows.join("|"));
    expect((await streamed(text, { parallel: "keep" })).edges.join()).toBe(graph.edges.join());
  },
);

test("names keep their numbers when they outgrow the first memory, and when two files are read at once", async () => {
  const count = 280_000;
  const name = (prefix, at) => (at % 50 ? prefix + at : `${59 * at}`);
  const textOf = (prefix, count) =>
    Array.from({ length: count }, (_, at) => `${name(prefix, at)} ${name(prefix, at + 1)}\n`).join("");
  const [large, small] = await Promise.all([readGraph(textOf("a", count)), readGraph(textOf("b", 20_000))]);
  await readGraph(textOf("c", 100));
  for (const [graph, prefix, links] of [
    [large, "a", count],
    [small, "b", 20_000],
  ]) {
    expect(graph.vertexCount).toBe(links + 1);
    expect(graph.edges.every((vertex, at) => vertex === (at + 1) >> 1)).toBe(true);
    for (let at = 0; at <= links; at += 97) expect(graph.vertexOf(name(prefix, at))).toBe(at);
  }
});

test("a line that is longer than a block is read whole, and the next keeps its line number", async () => {
  const long = "é".repeat(200_000);
  const graph = await readGraph(`from,to\na,b\nb,${long}\n${long},a\nc,a\n`);
  expect(namesOf(graph)).toEqual(["a", "b", long, "c"]);
  expect(graph.edgeOrigin(3).line).toBe(5);
});

test.each(["wasm", "plain"])(
  "%s tells apart the integers on both sides of the limit for direct look-ups",
  async (way) => {
    const names = ["16777215", "16777216", "016777215", "1677721"];
    use(way);
    const graph = await readGraph(`${names[0]} ${names[1]}\n${names[2]} ${names[3]}\n`.repeat(200), {
      parallel: "keep",
    });
    expect(namesOf(graph)).toEqual(names);
    expect(names.map(graph.vertexOf)).toEqual([0, 1, 2, 3]);
  },
);
