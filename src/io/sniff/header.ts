/**
 * Finds a table's header. Each of the first rows gives one reading, in which it is the header and the rows above it
 * are titles, and one more reading has no header. The options strike readings out, and the evidence weighs the rest.
 */
import { Fault } from "../errors";
import { plainInteger } from "../store/names";
import type { ReadOptions } from "../types";
import { BLANKS } from "./cells";
import { columnCalled, namedColumns } from "./columns";
import { type Evidence, Sample } from "./evidence";
import type { Head } from "./head";
import { looksLikeComment, MAX_TITLE_ROWS, type Row, sampleRows } from "./records";
import { filled, isNumber, isWord, widthOf } from "./values";

/** A header must lead by this much: to drop a link is worse than to keep a row too many. */
const MARGIN = 2;

export const HEADER_OR_EDGE = "this may be a header or an edge. Pass --header or --no-header";

export interface Top {
  sample: Sample;
  titles: Row[];
  header?: Row;
  /** The rows below. */
  data: Row[];
}

interface Reading {
  header: Row;
  /** Whether it would be a close call to take it for a link. */
  torn?: boolean;
  /** By how much it is better than the reading without a header. */
  lead: number;
}

export function splitTop(head: Head, options: ReadOptions): Top {
  const { rows, delimiter } = head;
  const sample = new Sample(rows);
  const header = options.header === false || rows.length === 0 ? undefined : bestHeader(head, sample, options);
  const start = header ? header.line + 1 : startsWithTitle(sample) ? rows[1].line : 0;
  const above = rows.filter(({ line }) => line < start);
  const data = rows.slice(above.length);
  // Between blanks, the words of a title pass for cells.
  const isTitle = delimiter === BLANKS && data.length > 0 && header && header.cells.length > Math.max(2, widthOf(data));
  if (!header || (isTitle && namedColumns(header.cells).length === 0 && givenNames(options).length === 0)) {
    return { sample, titles: above, data };
  }
  return { sample, titles: above.filter((row) => row !== header), header: asHeader(header, data), data };
}

function bestHeader(head: Head, sample: Sample, options: ReadOptions): Row | undefined {
  const { rows } = sample;
  let readings = [...rowReadings(sample), ...commentReading(head, sample, options)];
  const names = givenNames(options);
  const withNames = readings.filter(({ header }) => names.every((name) => columnCalled(name, header.cells) >= 0));
  if (withNames.length > 0) readings = withNames;
  const [best] = readings.sort((a, b) => b.lead - a.lead);

  if (names.length > 0) return best?.header ?? rows[0];
  if (best?.lead >= MARGIN) return best.header;
  if (options.header) {
    // pandas calls columns without names 0 and 1. Any other two numbers are the counts of vertices and edges.
    if (isCountsRow(rows[0]) && filled(rows[0]).join() !== "0,1") return undefined;
    return rows.slice(0, MAX_TITLE_ROWS).find((row) => filled(row).length > 1) ?? rows[0];
  }
  if (best?.torn && best.lead >= 0) throw new Fault(HEADER_OR_EDGE, best.header.line);
  return undefined;
}

/** A row that looks like a link counts against every reading that would skip it as a title. */
function rowReadings(sample: Sample): Reading[] {
  const top = sample.rows.slice(0, MAX_TITLE_ROWS);
  const readings: Reading[] = [];
  const weighed = new Map<Row, Evidence>();
  for (const [at, row] of top.entries()) {
    if (filled(row).length < 2 || !row.cells.some(isWord)) continue;
    const evidence = sample.weigh(row);
    weighed.set(row, evidence);
    const costs = top.slice(0, at).map((title) => {
      const cells = filled(title);
      const isShapedAlike = cells.length === filled(row).length;
      if (cells.length < 2 || (!isShapedAlike && evidence.named && cells.some(isWord))) return 0;
      // A title such as `Rows,15` has a number, but beside a label.
      const isLabel = evidence.named && cells.length === 2 && isWord(cells[0]) && isNumber(cells[1]);
      return (
        1 + (isLabel && !sample.recurring(title).has(cells[0]) ? 0 : (weighed.get(title) ?? sample.weigh(title)).link)
      );
    });
    const lead = costs.reduce((rest, cost) => rest - cost, evidence.header - evidence.link);
    const torn = evidence.named
      ? lead > 0 || evidence.link > MARGIN || sample.isRepeated(row)
      : lead > 0 && evidence.link === 0 && filled(row).length > 2;
    readings.push({ header: row, lead, torn });
    // Below a row that names the ends and leads, all is data.
    if (evidence.named && lead >= MARGIN && at + 1 < top.length && top[at + 1].cells.some(isNumber)) break;
  }
  return readings;
}

/** NumPy, SNAP and STRING write the header as the last comment. Prose is common there, so it must name the ends. */
function commentReading({ lines, delimiter, rows }: Head, sample: Sample, options: ReadOptions): Reading[] {
  const [first] = rows;
  let line = first.line - 1;
  while (line > 0 && !looksLikeComment(lines[line - 1])) line--;
  const text = lines[line - 1] ?? "";
  const [uncommented] = sampleRows([text.replace(/^[\s#%/]+/, "")], delimiter);
  const width = uncommented?.cells.length;
  if (!rows.slice(0, 2).some(({ cells }) => cells.length === width)) return [];
  const header = { ...uncommented, line };
  const isTight = /^\s*[#%][^\s#%]/.test(text);
  // `# from to` may explain the rows below an `n m` line, and then that line is what --header means.
  if (options.header && isCountsRow(first) && !isTight) return [];

  const [pair] = namedColumns(header.cells);
  const namesEnds = pair && (pair.clear || pair.subject.length > 1 || width > 2);
  const isWanted = givenNames(options).some((name) => columnCalled(name, header.cells) >= 0);
  const evidence = sample.weigh(header);
  // Without a space after its mark it is a row as well as a comment, and is weighed as one.
  const lead = isTight ? evidence.header - evidence.link : 0;
  const isRow = delimiter !== BLANKS;
  const isOnlyChoice = isTight && options.header && (isRow || sample.weigh(first).link > 0);
  const leads = lead >= MARGIN && (isRow || options.header || options.source !== undefined);
  // To take it costs no link. Still, a row that is as good a header comes first.
  return namesEnds || isWanted || isOnlyChoice || leads ? [{ header, lead: Math.max(MARGIN, lead) }] : [];
}

function givenNames({ source, target }: ReadOptions): string[] {
  return [source, target].filter((name): name is string => name !== undefined && plainInteger(name) < 0);
}

/** Whether a row could be the vertex and edge counts. */
export function isCountsRow(row: Row): boolean {
  return filled(row).length === 2 && filled(row).every((cell) => plainInteger(cell) >= 0) && !row.text.includes('"');
}

/** Without a header below it, a lone cell may be an edge that lost an end. An empty row sets a title apart. */
function startsWithTitle(sample: Sample): boolean {
  const [first, second] = sample.rows;
  if (!(second?.line > first?.line + 1)) return false;
  return filled(first).length === 1 && first.cells.some(isWord) && sample.recurring(first).size === 0;
}

/** Takes off a comment mark, and makes room for R's row names, which have no place in the header. */
function asHeader(row: Row, data: Row[]): Row {
  const cells = row.cells.map((cell, column) => (column === 0 ? cell.replace(/^[#%](?=.)/, "") : cell));
  const hasRowNames = data.every((other) => other.cells.length === cells.length + 1 && /^"\d+"/.test(other.text));
  return { ...row, cells: data.length > 0 && hasRowNames ? ["", ...cells] : cells };
}
