import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { EdgecutError } from "../../src";
import { FileError, formats, readGraph } from "../../src/io";
import { asFlag } from "../../src/wording";
import { fixture, fixtureNames, inChunks, links, namesOf, pairsOf, streamed } from "./support";

const pairs = (text) => text.split(", ").map((pair) => pair.split("-"));

describe("every format gives the triangle with a tail and an isolated vertex", () => {
  const expected = links(pairs("1-2, 2-3, 3-1, 3-4"));

  test.each(fixtureNames("formats"))("%s", async (fileName) => {
    const bytes = fixture("formats", fileName);
    const windows = Buffer.from(`\ufeff${bytes.toString().replaceAll("\n", "\r\n")}`, "utf16le");
    const graphs = [
      await readGraph(bytes, { fileName }),
      await readGraph(inChunks(bytes, 1)),
      await readGraph(gzipSync(bytes), { fileName: "misleading.csv.gz" }),
      await readGraph(inChunks(windows, 3)),
      await streamed(bytes, fileName === "counts.txt" ? { header: true } : {}),
    ];
    for (const graph of graphs) {
      expect(namesOf(graph)).toEqual(["1", "2", "3", "4", "5"]);
      expect(links(pairsOf(graph))).toEqual(expected);
    }
  });

  test("and no format is left out", async () => {
    const graphs = await Promise.all(fixtureNames("formats").map((name) => readGraph(fixture("formats", name))));
    // These cannot hold an isolated vertex, or are not text.
    expect(new Set(["csv", "geojson", "xlsx", ...graphs.map(({ format }) => format)])).toEqual(new Set(formats));
  });

  test.each([
    "pairs.net",
    "edges-first.gml",
    "nested.graphml",
    "nested.gexf",
    "subgraphs.dot",
    "graphology.json",
    "node-link.json",
    "cytoscape.json",
  ])("%s keeps labels and coordinates", async (name) => {
    const graph = await readGraph(fixture("formats", name));
    expect([graph.labelOf(0), graph.labelOf(4)]).toEqual(["Old Town", undefined]);
    expect([...graph.coordinates.subarray(0, 4)]).toEqual([0.25, 0.5, NaN, NaN]);
    expect(graph.vertexOf("Old Town")).toBe(-1);
  });
});

describe("a table reads the same however it was saved", () => {
  const expected = links(pairs("Zürich-Genève, Genève-St. Gallen, St. Gallen-Zürich, St. Gallen-Bœuf"));

  test.each(fixtureNames("saved"))("%s", async (fileName) => {
    const bytes = fixture("saved", fileName);
    for (const graph of [await readGraph(bytes, { fileName }), await readGraph(inChunks(bytes, 1))]) {
      expect(namesOf(graph)).toEqual(["Zürich", "Genève", "St. Gallen", "Bœuf"]);
      expect(links(pairsOf(graph))).toEqual(expected);
    }
  });
});

describe("a broken or ambiguous file gives its name, line and cause", () => {
  const faults = {
    "bare-address.dot": [2, /needs quotes/],
    "cut-short.csv.gz": [expect.any(Number), /gzip data is cut short/],
    "cut-short.dot": [2, /cut short/],
    "cut-short.gml": [3, /cut short/],
    "cut-short.graph": [3, /declares 5 vertices, but the file has 2/],
    "cut-short.graphml": [3, /cut short/],
    "cut-short.json": [2, /cut short/],
    "cut-short.mtx": [6, /declares 4 entries, but the file has 3/],
    "empty.txt": [undefined, /empty/],
    "entity.graphml": [3, /only XML's own entities/],
    "id-column.csv": [1, /--source and --target/],
    "missing-endpoint.csv": [3, /endpoint is missing/],
    "missing-endpoint.gexf": [3, /endpoint is missing/],
    "missing-endpoint.net": [3, /endpoint is missing/],
    "missing-endpoint.txt": [3, /endpoint is missing/],
    "mixed-encodings.csv": [3, /--encoding/],
    "no-edges.json": [undefined, /no "edges"/],
    "not-square.mtx": [2, /must be square/],
    "one-sided.graph": [2, /vertex 1 lists 3 more often/],
    "open-quote.csv": [3, /no closing quote/],
    "out-of-range.col": [2, /vertex 3 is not among/],
    "unknown-columns.csv": [1, /--source and --target/],
    "unknown-header.csv": [1, /--header or --no-header/],
    "unknown-node.gml": [3, /"2", which is no node's id/],
    "unquoted-comma.csv": [3, /3 cells where 2/],
    "unquoted-space.txt": [2, /3 cells where 2/],
    "workbook.xlsx": [undefined, /save .* as CSV/],
    "wrong-count.col": [3, /declares 3 links, but the file has 2/],
    "wrong-count.graph": [4, /declares 3 links, but the file has 2/],
  };

  test.each(fixtureNames("broken"))("%s", async (file) => {
    const [line, cause] = faults[file];
    const error = await readGraph(fixture("broken", file), { fileName: file }).catch((error) => error);
    expect(error).toBeInstanceOf(FileError);
    expect(error).toBeInstanceOf(EdgecutError);
    expect(error.messageFor(asFlag)).toMatch(cause);
    expect(error.message).not.toMatch(/ --[a-z]/);
    expect(error).toMatchObject({ code: "BAD_FILE", file, line });
    expect(error.message).toContain(line ? `${file}, line ${error.line}: ` : `${file}: `);
  });
});
