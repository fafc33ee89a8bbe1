/**
 * Tells from a table's first rows where its links are, in phases that each build on those before:
 * 1. the delimiter, which `headOf` has found;
 * 2. what the comments of SNAP and KONECT declare;
 * 3. the header, and the titles above it;
 * 4. the two columns of the ends;
 * 5. the rows of units below the header;
 * 6. the guesses that must be checked again at the end of the file.
 *
 * It reads nothing more, changes nothing and never throws. Whether the rows are a matrix instead is asked first,
 * of `sniffMatrix`.
 */
import { show } from "../../errors";
import { type Diagnostic, diagnostic } from "../../network/diagnostic";
import { option, say } from "../../wording";
import { counted } from "../../words";
import type { ReadOptions } from "../types";
import { isUsualHeading, namedColumns } from "./columns";
import { CERTIFICATE_MARK } from "./delimiter";
import { findEnds } from "./ends";
import type { Sample } from "./evidence";
import type { Head } from "./head";
import { findHeader } from "./header";
import type { Pair } from "./pairs";
import { preambleOf } from "./preamble";
import { lastLineOf, type Row } from "./records";
import type { TableLayout } from "./table-layout";
import { isNumber, isUnit, widthOf } from "./values";

/** Rows of units and of types. */
const MAX_UNIT_ROWS = 2;

export function sniff(head: Head, options: ReadOptions): TableLayout {
  const { delimiter } = head;
  const preamble = preambleOf(head.lines, options);
  // A certificate has one link a line, whatever that may look like.
  const isCertificate = head.lines[0].startsWith(CERTIFICATE_MARK);
  const top = findHeader(isCertificate ? { ...head, rows: [] } : head, options);
  const { titles, header, sample } = top;

  // The first row may give units, which would blur what the values say of each column.
  const blurring = header && top.rows.length > 1 && sample.hasWordOverNumbers(top.rows[0]) ? 1 : 0;
  const ends = findEnds({ header, rows: top.rows.slice(blurring) }, delimiter, isCertificate ? {} : options);
  const units = header ? unitRows(top.rows, ends.pair, sample) : [];
  const rows = top.rows.slice(units.length);

  const firstRow = !header && (options.header ?? !preamble.headless) ? rows[0] : undefined;
  const above = [...titles, header ?? (options.header ? firstRow : undefined), ...units].filter((row) => !!row);

  const doubts = header && doubtHeader(header, rows, ends.pair, sample, options);
  const diagnostics = [preamble.refusal, top.refusal, ...ends.diagnostics, ...skipped(titles, units)]
    .concat(doubts?.notices)
    .filter((one) => one !== undefined);
  const names = header?.cells ?? preamble.columns;
  const widths = rows.slice(rows.length > 1 ? 1 : 0).map(({ cells }) => cells.length);
  return {
    delimiter,
    header,
    lastSkipped: Math.max(head.sepLines, ...above.map(lastLineOf)),
    width: Math.max(2, header?.cells.length ?? (widths.length > 0 ? Math.min(...widths) : 0)),
    columns: Array.from({ length: Math.max(names.length, widthOf(rows)) }, (_, column) => ({
      name: names[column],
      ...ends.roleOf(column),
    })),
    source: ends.pair[0],
    target: ends.pair[1],
    candidates: ends.candidates,
    rows,
    preamble,
    diagnostics: diagnostics.filter(({ severity }) => severity !== "error"),
    refusal: diagnostics.find(({ severity }) => severity === "error"),
    recheck: {
      guessedHeader: doubts?.isGuess ? header : undefined,
      firstRow,
      endHeadings: header && endHeadings(header, ends.pair, sample),
    },
  };
}

export function skipped(titles: readonly Row[], units: readonly Row[] = []): Diagnostic[] {
  const notices = units.map(({ line, text }) =>
    diagnostic("notice", "skipped-units", `Skipped line ${line} as a row of units: ${show(text)}.`, { line }),
  );
  if (titles.length === 0) return notices;
  const [{ line }] = titles;
  const wording = `Skipped ${counted(titles.length, "title row")} from line ${line}.`;
  return [diagnostic("notice", "skipped-titles", wording, { line }), ...notices];
}

/** The rows directly below the header that give units or types. */
function unitRows(rows: Row[], ends: Pair, sample: Sample): Row[] {
  const givesUnits = (row: Row): boolean => {
    const [from, to] = ends.map((column) => row.cells[column] ?? "");
    if (row === rows.at(-1) || row.cells.some(isNumber)) return false;
    if ([from, to].some((end) => /\w/.test(end) && sample.recurring(row).has(end))) return false;
    const areUnits = isUnit(from) && isUnit(to);
    return sample.hasWordOverNumbers(row) ? areUnits || from === to : areUnits && from !== "" && to !== "";
  };
  const first = rows.findIndex((row, at) => at === MAX_UNIT_ROWS || !givesUnits(row));
  return rows.slice(0, Math.max(0, first));
}

/** A header is a guess if neither an option nor a well-known heading backs it. */
function doubtHeader(
  header: Row,
  rows: Row[],
  ends: Pair,
  sample: Sample,
  options: ReadOptions,
): { isGuess: boolean; notices: Diagnostic[] } {
  const isGiven = options.header || [options.source, options.target].some((name) => name && /\D/.test(name));
  const isClear = namedColumns(header.cells).some(({ clear }) => clear);
  const isBacked = isClear || header.cells.some((cell, column) => !ends.includes(column) && isUsualHeading(cell));
  const hasVertex = (row: Row): boolean => ends.some((column) => sample.recurring(row).has(row.cells[column]));
  const notices: Diagnostic[] = [];
  if (!isGiven && (!isBacked || hasVertex(header))) {
    const wording = say`Line ${header.line} is read as a header. If it is a link, pass ${option("header", false)}.`;
    notices.push(diagnostic("notice", "guessed-header", wording, { line: header.line }));
  }
  const [first] = rows;
  if (rows.length > 2 && ends.every((column) => sample.isOverNumbers(first, column)) && !hasVertex(first)) {
    const wording = `Line ${first.line} is read as a link, though it has words where the rows below it have numbers.`;
    notices.push(diagnostic("notice", "words-over-numbers", wording, { line: first.line }));
  }
  return { isGuess: !isGiven && !isBacked, notices };
}

/** None where vertices are called bus0 and bus1, just as their columns are. */
function endHeadings(header: Row, ends: Pair, sample: Sample): [string, string] | undefined {
  const [source, target] = ends.map((column) => header.cells[column] ?? "");
  const recurring = sample.recurring(header);
  return [source, target].every((name) => /^\D./.test(name) && !recurring.has(name)) ? [source, target] : undefined;
}
