/** Matrix Market, read as an adjacency matrix (math.nist.gov/MatrixMarket/formats.html). */
import { option, say } from "../../wording";
import { show } from "../../errors";
import { Fault } from "../errors";
import type { Sink } from "../store/sink";
import { forEachLine, type Text, wordsOf } from "../text/lines";
import { countMismatch, declareSize, matrixValue, numberedVertex, setWeight, wholeNumber } from "./numbers";

interface Banner {
  dense: boolean;
  /** The numbers in one value: none in a pattern, two if it is complex. */
  parts: number;
  /** A dense column starts this far below the diagonal; a general matrix has whole columns. */
  belowDiagonal: number | undefined;
}

const BANNER =
  /^%+\s*matrixmarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|unsigned-integer|complex|pattern)\s+(general|symmetric|skew-symmetric|hermitian)(?!\S)/;

function parseBanner(line: string): Banner {
  const [, layout, field, symmetry] = BANNER.exec(line.toLowerCase()) ?? [];
  if (!layout || (layout === "array" && field === "pattern")) {
    throw new Fault(`expected a banner such as "%%MatrixMarket matrix coordinate real general", got ${show(line)}`);
  }
  return {
    dense: layout === "array",
    parts: field === "pattern" ? 0 : field === "complex" ? 2 : 1,
    belowDiagonal: symmetry === "general" ? undefined : symmetry === "skew-symmetric" ? 1 : 0,
  };
}

export async function readMatrixMarket(text: Text, sink: Sink): Promise<void> {
  let banner: Banner = { dense: false, parts: 0, belowDiagonal: undefined };
  let declared: number | undefined;
  let size = 0;
  let entries = 0;
  const zeros: number[] = [];
  let row = 0;
  let column = 0;

  function readSize(words: string[]): number {
    const { dense, belowDiagonal } = banner;
    if (!dense && words.length === 2) {
      const remedy = say`If it is the first link, pass ${option("format", "edgelist")}`;
      throw new Fault(
        say`expected the matrix's size and its number of entries, got ${show(words.join(" "))}. ${remedy}`,
      );
    }
    size = wholeNumber(words[0], "the number of rows");
    const columns = wholeNumber(words[1], "the number of columns");
    if (columns !== size)
      throw new Fault(
        `the size line says that the matrix is ${size} by ${columns}, and an adjacency matrix must be square`,
      );
    const listed = dense ? 0 : wholeNumber(words[2], "the number of entries");
    declareSize(sink, size, listed);
    row = belowDiagonal ?? 0;
    if (!dense) return listed;
    return belowDiagonal === undefined ? size * size : (size * (size + 1)) / 2 - belowDiagonal * size;
  }

  function isNonZero(words: string[], start: number): boolean {
    if (words.length < start + banner.parts) throw new Fault("the entry's value is missing");
    return banner.parts === 0 || words.slice(start, start + banner.parts).some(matrixValue);
  }

  function addEntry(u: number, v: number, value = ""): void {
    if (banner.parts === 1) setWeight(sink, value);
    sink.addLink(u, v);
  }

  await forEachLine(text, sink.position, (line) => {
    if (declared === undefined && /^%+\s*MatrixMarket\s+(?:matrix|vector)\s+\w+\s+\w+/i.test(line))
      banner = parseBanner(line);
    if (line === "" || line[0] === "%" || line[0] === "#") return;
    const words = wordsOf(line);
    if (declared === undefined) {
      declared = readSize(words);
    } else if (++entries > declared) {
      throw new Fault(`the header declares ${declared} entries, but more follow`);
    } else if (banner.dense) {
      if (words.length > banner.parts) throw new Fault(`expected one value on a line, got ${show(line)}`);
      if (isNonZero(words, 0)) addEntry(row, column, words[0]);
      if (++row < size) return;
      column++;
      row = banner.belowDiagonal === undefined ? 0 : column + banner.belowDiagonal;
    } else {
      addEntry(numberedVertex(words[0], size), numberedVertex(words[1], size), words[2]);
      if (!isNonZero(words, 2)) zeros.push(sink.nextLink - 1);
    }
  });

  if (declared === undefined) throw new Fault("the line with the matrix's size is missing");
  if (entries < declared) throw countMismatch(declared, entries, "entry", "entries");
  if (banner.parts > 0) sink.ignoreWeights();
  if (zeros.length > 0) {
    const text = "Entries that are listed with the value 0, or with no finite one, count as links.";
    sink.doubt("zero-entries", text, { weaker: () => ({ links: zeros }) });
  }
  if (banner.belowDiagonal === undefined && (sink.options.parallel ?? "pair") === "pair") {
    sink.notice("general-matrix", "The matrix is general. Direction is ignored, and (i, j) and (j, i) are one link.");
  }
  sink.declare({ listing: "paired" });
}
