/** Tells from a table's first rows where its links are, and says what it skipped to get there. */
import { show } from "../../errors";
import { Fault } from "../errors";
import type { Draft } from "../store/draft";
import { isUnitsRow } from "./asides";
import { BLANKS } from "./cells";
import { isUsualHeading, namedColumns, namesWeight } from "./columns";
import { endpointColumns } from "./endpoints";
import { Sample } from "./evidence";
import type { Head } from "./head";
import { splitTop, type Top } from "./header";
import { lastLineOf, noticeSkipped, type Row } from "./records";
import { isWord, widthOf } from "./values";

export interface Layout extends Top {
  delimiter: string;
  source: number;
  target: number;
  /** The number of cells in the header, or else in the narrowest of the first rows. */
  width: number;
  /** The last line of the titles, the header and the units. */
  lastSkipped: number;
  /** Whether nothing but its look makes the header one, so that the rest of the file may yet disprove it. */
  guessed?: boolean;
}

/** Rows of units and of types. */
const MAX_UNIT_ROWS = 2;

/** A certificate has one edge a line, whatever that may look like. */
export function certificateLayout(): Layout {
  return {
    sample: new Sample([]),
    titles: [],
    data: [],
    delimiter: BLANKS,
    source: 0,
    target: 1,
    width: 2,
    lastSkipped: 0,
  };
}

export function detectLayout(head: Head, draft: Draft): Layout {
  const { delimiter } = head;
  const top = splitTop(head, draft.options);
  const { titles, header, sample } = top;
  if (!header && delimiter === BLANKS && draft.options.source === undefined) refuseSpacedNames(top.data);
  // The first rows may be units, which would blur what the values say of each column.
  const blurring = header && top.data.length > 1 && sample.hasWordOverNumbers(top.data[0]) ? 1 : 0;
  const [source, target] = endpointColumns({ ...top, data: top.data.slice(blurring) }, draft);
  const data = [...top.data];
  const units: Row[] = [];
  while (header && data.length > 1 && units.length < MAX_UNIT_ROWS && isUnitsRow(data[0], [source, target], sample)) {
    units.push(data.shift()!);
  }

  noticeSkipped(draft, titles, units);
  const guessed = header && noticeHeader(header, { ...top, data }, [source, target], draft);
  const widths = data.slice(data.length > 1 ? 1 : 0).map(({ cells }) => cells.length);
  const width = Math.max(2, header?.cells.length ?? (widths.length > 0 ? Math.min(...widths) : 0));
  const lastSkipped = Math.max(0, ...[...titles, ...(header ? [header] : []), ...units].map(lastLineOf));
  return { ...top, data, delimiter, source, target, width, lastSkipped, guessed };
}

/** Returns whether the header is a guess. */
function noticeHeader(header: Row, { data, sample }: Top, ends: number[], draft: Draft): boolean {
  const { options } = draft;
  const isGiven = options.header || [options.source, options.target].some((name) => name && /\D/.test(name));
  const isClear = namedColumns(header.cells).some(({ clear }) => clear);
  const isBacked = isClear || header.cells.some((cell, column) => !ends.includes(column) && isUsualHeading(cell));
  const recurring = sample.recurring(header);
  if (!isGiven && (!isBacked || ends.some((column) => recurring.has(header.cells[column])))) {
    draft.notice(`Line ${header.line} is read as a header. If it is an edge, pass --no-header.`);
  }
  if (header.cells.some(namesWeight) && options.count === undefined) draft.ignoreWeights();

  const [first] = data;
  if (data.length > 2 && ends.every((column) => sample.isOverNumbers(first, column))) {
    const inOtherRows = sample.recurring(first);
    if (!ends.some((column) => inOtherRows.has(first.cells[column]))) {
      draft.notice(`Line ${first.line} is read as a link, though it has words where the rows below it have numbers.`);
    }
  }
  return !isGiven && !isBacked;
}

/** NetworkX writes names as they are, and then only its attributes show where they end. */
function refuseSpacedNames(data: Row[]): void {
  if (widthOf(data) < 4) return;
  const row = data.find(
    ({ cells }) =>
      cells.length > 3 && /^\{.*\}$/.test(cells.at(-1)!) && cells.slice(0, -1).some(isWord) && cells[2][0] !== "{",
  );
  if (!row) return;
  throw new Fault(
    `${show(row.text)} has more than two words before its attributes. Put quotes round a name that has a space in it, ` +
      "or pass --source and --target",
    row.line,
  );
}
