/**
 * Tells whether a table's first rows are a matrix. Read as a list, a matrix would give a few vertices with many links
 * between them, which passes any check. So a block of numbers has three outcomes:
 * - it is plainly an adjacency matrix, and is read as one;
 * - its first columns are no different from the others, so it is some matrix, and is refused;
 * - its first columns stand apart as the ends of links do, and it is left to `sniff`.
 */
import { type Diagnostic, diagnostic } from "../../network/diagnostic";
import { option, say, type Wording } from "../../wording";
import { counted } from "../../words";
import type { ReadOptions } from "../types";
import { NAME_THE_ENDS } from "./ends";
import type { Head } from "./head";
import { entriesOf, type NumberBlock, numberBlocks } from "./matrix-block";
import { mayBeIncidence } from "./matrix-entries";
import { hasNamesBothWays, isSomeMatrix, isSomeSquare } from "./matrix-or-list";
import { hasPlainLabels, isAdjacency, isSquare, mayHaveNoLabels, type Square, squareOf } from "./matrix-square";
import { widthOf } from "./values";

/** So many rows more than it has columns show that a block is not square, and what kind it is. */
const SPARE_ROWS = 50;

/** It lacks a block only if it is refused. */
export interface MatrixLayout extends Readonly<Partial<Square>> {
  readonly refusal?: Diagnostic;
}

const OR_LIST = say`If it is a list of links, pass ${NAME_THE_ENDS}`;
const LABELS_OR_ENTRIES = say`the first row and column of this matrix may be labels or entries. Pass ${option("header", true)} or ${option("header", false)}`;
const NO_NUMBERS = say`this looks like a matrix, but one must have the same names for its rows and its columns, and a number or an empty cell for each pair. ${OR_LIST}`;
const NO_MATRIX = "this is not a matrix: its rows must have as many numbers each, after a name or none";

/** Nothing, if the rows are a list of links. With `format: "matrix"`, any square block is read. */
export function sniffMatrix(full: Head, options: ReadOptions): MatrixLayout | undefined {
  const limit = widthOf(full.rows) + SPARE_ROWS;
  const head = full.rows.length > limit ? { ...full, rows: full.rows.slice(0, limit), isWhole: false } : full;
  const isForced = options.format === "matrix";
  if (!isForced && (options.source ?? options.target) !== undefined) return undefined;
  const refused = (cause: Wording, block?: NumberBlock): MatrixLayout => {
    const line = (block?.header ?? block?.rows[0] ?? head.rows[0])?.line ?? 1;
    return { block, refusal: diagnostic("error", "unclear-matrix", cause, { line }) };
  };
  const blocks = numberBlocks(head, options.header);
  const squares = blocks.filter((block) => isSquare(block, head)).map(squareOf);
  const [adjacency, unlabelled] = squares.filter((square) => isAdjacency(square, head));
  if (unlabelled && mayHaveNoLabels(adjacency)) {
    // A table of distances joins every pair, as its first row does.
    const isComplete = adjacency.entries.every((row) => row.filter((value) => value === 0).length <= 1);
    return isComplete ? unlabelled : refused(LABELS_OR_ENTRIES, adjacency.block);
  }
  if (adjacency) return adjacency;

  const square = squares.find((one) => hasPlainLabels(one) && (isForced || isSomeSquare(one, head)));
  if (square) return isForced ? square : refused(unclearSquare(square, head), square.block);
  const block = blocks.find((one) => (isForced ? !isSquare(one, head) : isSomeMatrix(one)));
  if (block) return refused(notSquare(block, head, isForced), block);
  if (isForced) return refused(NO_MATRIX);
  return hasNamesBothWays(head.rows) ? refused(NO_NUMBERS) : undefined;
}

function unclearSquare({ block, match, entries }: Square, head: Head): Wording {
  const kind = mayBeIncidence(entries, head.isWhole)
    ? "an incidence matrix, which has a row or a column for each link"
    : `a matrix whose rows and columns ${block.header && block.offset > 0 && !match ? "have different labels, and " : ""}may stand for different things`;
  return say`this looks like ${kind}. If rows and columns are the same vertices in the same order, pass ${option("format", "matrix")}. ${OR_LIST}`;
}

function notSquare(block: NumberBlock, head: Head, isForced: boolean): Wording {
  const shape = `${head.isWhole ? "" : "at least "}${counted(block.rows.length, "row")} and ${counted(block.size, "column")}`;
  const kind = mayBeIncidence(entriesOf(block), head.isWhole) ? "an incidence matrix" : "a matrix";
  const cause = `this looks like ${kind} of ${shape}, and only an adjacency matrix is read, which is square. Write the links as a table, with their two ends in each row`;
  return isForced ? cause : say`${cause}. ${OR_LIST}`;
}
