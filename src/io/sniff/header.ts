/**
 * Finds a table's header.
 *
 * A header cannot be told by itself: `alice,bob` may be two headings or two vertices. So whole readings are compared.
 * In one there is no header. In each of the others, one of the first rows is the header, and the rows above it are
 * titles. A reading's `lead` over the one without a header is
 *
 *     the row's points as a header − its points as a link − the points as a link of each title that it skips.
 *
 * evidence.ts gives the points. The two mistakes are not equally bad. A header taken for a link adds a stray pair of
 * vertices, which shows, and which the end of the file is checked for. A link taken for a header is lost unseen.
 * Hence the best reading must lead by `MARGIN`. One that leads by less is dropped, unless there is real evidence on
 * both sides: that is a close call, and the table is refused.
 *
 * Options come before points. A heading given as `source` or `target` leaves only the readings that have it, and
 * `header: true` takes the first row of two cells or more if no reading leads.
 */
import { type Diagnostic, diagnostic } from "../../network/diagnostic";
import { option, say } from "../../wording";
import { plainInteger } from "../store/names";
import type { ReadOptions } from "../types";
import { BLANKS } from "./cells";
import { columnCalled, namedColumns } from "./columns";
import { type Evidence, Sample } from "./evidence";
import type { Head } from "./head";
import { looksLikeComment, MAX_TITLE_ROWS, type Row, sampleRows } from "./records";
import { filled, isNumber, isWord, widthOf } from "./values";

const MARGIN = 2;

export const HEADER_OR_LINK = say`this may be a header or a link. Pass ${option("header", true)} or ${option("header", false)}`;

/** The first rows, split at the header. */
interface Top {
  sample: Sample;
  titles: Row[];
  header?: Row;
  /** The rows below. */
  rows: Row[];
  refusal?: Diagnostic;
}

interface HeaderReading {
  header: Row;
  lead: number;
  /** Whether there is real evidence for the row both as a header and as a link. */
  isContested?: boolean;
}

export function findHeader(head: Head, options: ReadOptions): Top {
  const sample = new Sample(head.rows);
  const best = options.header === false || head.rows.length === 0 ? undefined : bestReading(head, sample, options);
  const header = best?.header;
  const start = header ? header.line + 1 : startsWithTitle(sample) ? head.rows[1].line : 0;
  const above = head.rows.filter(({ line }) => line < start);
  const rows = head.rows.slice(above.length);
  const refusal = best?.isContested
    ? diagnostic("error", "unclear-header", HEADER_OR_LINK, { line: header!.line })
    : undefined;
  // Between blanks, the words of a title pass for cells.
  const isTitle = (row: Row): boolean =>
    head.delimiter === BLANKS &&
    rows.length > 0 &&
    row.cells.length > Math.max(2, widthOf(rows)) &&
    namedColumns(row.cells).length + givenHeadings(options).length === 0;
  if (!header || isTitle(header)) return { sample, titles: above, rows, refusal };
  return { sample, titles: above.filter((row) => row !== header), header: asHeader(header, rows), rows, refusal };
}

/** It is contested only if that is a reason to refuse the table. */
function bestReading(head: Head, sample: Sample, options: ReadOptions): Omit<HeaderReading, "lead"> | undefined {
  const { rows } = head;
  const readings = [...rowReadings(sample), ...commentReading(head, sample, options)].sort((a, b) => b.lead - a.lead);
  const headings = givenHeadings(options);
  const hasHeadings = ({ header }: HeaderReading): boolean =>
    headings.every((name) => columnCalled(name, header.cells) >= 0);
  const best = readings.find(hasHeadings) ?? readings[0];

  if (headings.length > 0 || best?.lead >= MARGIN) return { header: best?.header ?? rows[0] };
  if (!options.header) return best?.isContested && best.lead >= 0 ? best : undefined;
  // pandas calls columns without names 0 and 1. Any other two numbers are the counts of vertices and links.
  if (isCountsRow(rows[0]) && filled(rows[0]).join() !== "0,1") return undefined;
  return { header: rows.slice(0, MAX_TITLE_ROWS).find((row) => filled(row).length > 1) ?? rows[0] };
}

function rowReadings(sample: Sample): HeaderReading[] {
  const top = sample.rows.slice(0, MAX_TITLE_ROWS);
  const readings: HeaderReading[] = [];
  for (const [at, row] of top.entries()) {
    if (filled(row).length < 2 || !row.cells.some(isWord)) continue;
    const evidence = sample.weigh(row);
    const skipping = top.slice(0, at).reduce((sum, title) => sum + costOfSkipping(title, row, evidence, sample), 0);
    const lead = evidence.header - evidence.link - skipping;
    const isContested = evidence.named
      ? lead > 0 || evidence.link > MARGIN || sample.isRepeated(row)
      : lead > 0 && evidence.link === 0 && filled(row).length > 2;
    readings.push({ header: row, lead, isContested });
    // A row that names the ends, leads, and stands on a row with numbers leaves no later row a chance.
    if (evidence.named && lead >= MARGIN && top[at + 1]?.cells.some(isNumber)) break;
  }
  return readings;
}

/** A row that could not be a link of this table is skipped for nothing. Any other costs 1, and its points as a link. */
function costOfSkipping(title: Row, header: Row, { named }: Evidence, sample: Sample): number {
  const cells = filled(title);
  if (cells.length < 2 || (named && cells.length !== filled(header).length && cells.some(isWord))) return 0;
  // The number in a title such as `Rows,15` is no sign of a link.
  const isLabelled = named && cells.length === 2 && isWord(cells[0]) && isNumber(cells[1]);
  return isLabelled && !sample.recurring(title).has(cells[0]) ? 1 : 1 + sample.weigh(title).link;
}

/**
 * NumPy, SNAP and STRING write the header as the last comment. Prose is common there too, so a comment must have as
 * many cells as the rows, and name the ends or be asked for. To take it loses no link, so it always has the margin.
 */
function commentReading({ lines, delimiter, rows }: Head, sample: Sample, options: ReadOptions): HeaderReading[] {
  const [first] = rows;
  let line = first.line - 1;
  while (line > 0 && !looksLikeComment(lines[line - 1])) line--;
  const text = lines[line - 1] ?? "";
  const [uncommented] = sampleRows([text.replace(/^[\s#%/]+/, "")], delimiter);
  const width = uncommented?.cells.length;
  if (!rows.slice(0, 2).some(({ cells }) => cells.length === width)) return [];
  const header = { ...uncommented, line };
  // Without a space after its mark, as in `#a,b`, the line is a row as well as a comment, and is weighed as one.
  const isTight = /^\s*[#%][^\s#%]/.test(text);
  // `# from to` may explain the rows below an `n m` line, and then that line is what `header: true` means.
  if (options.header && isCountsRow(first) && !isTight) return [];

  const [pair] = namedColumns(header.cells);
  const namesEnds = pair && (pair.clear || pair.subject.length > 1 || width > 2);
  const isAskedFor = givenHeadings(options).some((name) => columnCalled(name, header.cells) >= 0);
  const evidence = sample.weigh(header);
  const lead = isTight ? evidence.header - evidence.link : 0;
  const isCsv = delimiter !== BLANKS;
  const isOnlyChoice = isTight && options.header && (isCsv || sample.weigh(first).link > 0);
  const leads = lead >= MARGIN && (isCsv || options.header || options.source !== undefined);
  return namesEnds || isAskedFor || isOnlyChoice || leads ? [{ header, lead: Math.max(MARGIN, lead) }] : [];
}

function givenHeadings({ source, target }: ReadOptions): string[] {
  return [source, target].filter((name): name is string => name !== undefined && plainInteger(name) < 0);
}

/** Whether a row could be the counts of vertices and links. */
export function isCountsRow(row: Row): boolean {
  return filled(row).length === 2 && filled(row).every((cell) => plainInteger(cell) >= 0) && !row.text.includes('"');
}

/**
 * Without a header below it, a lone cell may be a link that lost an end. Only an empty row sets it apart as a title.
 */
function startsWithTitle(sample: Sample): boolean {
  const [first, second] = sample.rows;
  if (!(second?.line > first?.line + 1)) return false;
  return filled(first).length === 1 && first.cells.some(isWord) && sample.recurring(first).size === 0;
}

/** Takes off a comment mark, and makes room for R's row names, which have no cell in the header. */
function asHeader(row: Row, rows: Row[]): Row {
  const cells = row.cells.map((cell, column) => (column === 0 ? cell.replace(/^[#%](?=.)/, "") : cell));
  const hasRowNames = rows.every((other) => other.cells.length === cells.length + 1 && /^"\d+"/.test(other.text));
  return { ...row, cells: rows.length > 0 && hasRowNames ? ["", ...cells] : cells };
}
