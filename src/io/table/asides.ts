/** Rows below a header that are no links: units, totals, and the header again. None is skipped without a notice. */
import { show } from "../../errors";
import { counted, Fault } from "../errors";
import type { Draft } from "../graph/draft";
import type { Sample } from "./evidence";
import type { Layout } from "./layout";
import type { Pair } from "./pairs";
import type { Row } from "./records";
import { filled, isNumber, isWord } from "./values";

/** What stands for the unit or the type of a vertex's name. */
const UNIT =
  /^(?:[-–/#]*|[[(<]\D*[\])>]|(?:bus|node|vertex|id|name|no|nr|number|text|str|string|int|integer|int64|object|n\/a|none)\.?)$/i;
const TOTAL = /^(?:(?:grand |sub[ -]?)?totals?|sum|summe|gesamt)(?:$|[:(]| )/i;

/** So many may end a table. */
const MAX_TOTAL_ROWS = 3;

export function isUnit(cell: string): boolean {
  return UNIT.test(cell);
}

/** Whether a row directly below the header gives units or types. */
export function isUnitsRow(row: Row, columns: Pair, sample: Sample): boolean {
  const [from, to] = columns.map((column) => row.cells[column] ?? "");
  const recurring = sample.recurring(row);
  if (row.cells.some(isNumber) || [from, to].some((end) => /\w/.test(end) && recurring.has(end))) return false;
  if (sample.hasWordOverNumbers(row)) return from === to || (isUnit(from) && isUnit(to));
  return [from, to].every((end) => end !== "" && isUnit(end)) && sample.rows.at(-1) !== row;
}

/** Whether the bytes start as a word of `TOTAL` does. The fast path leaves such rows. */
export function startsLikeTotal(view: DataView, at: number): boolean {
  const lowerCase = view.getInt32(at) | 0x20202020;
  // "tota", "gran", "subt", "sub ", "sub-", "sum" and "gesa".
  if (lowerCase >> 16 === 0x7375)
    return lowerCase >> 8 === 0x73756d || (lowerCase >> 8 === 0x737562 && (lowerCase & 0xff) !== 0x73);
  return lowerCase === 0x746f7461 || lowerCase === 0x6772616e || lowerCase === 0x67657361;
}

/** Passes on the rows that are links. */
export class Asides {
  /** Rows that start like totals. What follows them decides, so they wait. */
  private held: Row[] = [];
  /** Whether such a row has proved to be a link. */
  private labelIsData = false;
  private repeatedHeaders = 0;
  private readonly totals: Row[] = [];
  /** False where vertices are called bus0 and bus1, just as their columns are. */
  private readonly endsShowHeader: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly draft: Draft,
    private readonly addLink: (row: Row) => void,
  ) {
    const { header, source, target, sample } = layout;
    const recurring = header && sample.recurring(header);
    this.endsShowHeader =
      header !== undefined &&
      [source, target].every((at) => /^\D./.test(header.cells[at] ?? "") && !recurring!.has(header.cells[at]));
  }

  get isHolding(): boolean {
    return this.held.length > 0;
  }

  take(row: Row): void {
    const { header } = this.layout;
    if (!header) return this.addLink(row);
    if (this.repeatsHeader(row, header)) {
      this.repeatedHeaders++;
    } else if (!this.isLikeTotals(row)) {
      this.release();
      this.addLink(row);
    } else if (this.endsOf(row).includes("")) {
      this.totals.push(row);
    } else if (this.held.push(row) > MAX_TOTAL_ROWS) {
      this.release();
    }
  }

  /** `isVertex` tells whether an earlier link ends at a name. */
  finish(isVertex: (name: string) => boolean): void {
    const { draft, totals } = this;
    const { allRows, where } = draft.options;
    for (const row of this.labelIsData ? [] : this.held.splice(0)) {
      const ends = this.endsOf(row);
      const known = ends.filter(isVertex).length;
      const labelIsVertex = ends.some((end) => TOTAL.test(end) && isVertex(end));
      if (known === 0 && draft.edgeCount > 0) totals.push(row);
      else if (known !== 1 || labelIsVertex || allRows || where?.length) this.takeAsLink(row);
      else {
        throw new Fault(
          `${show(row.text)} may be a row of totals or a link. Pass --all-rows to keep it, or --where ` +
            `${show(`${row.cells.findIndex(Boolean) + 1}!=${filled(row)[0]}`)} to leave it out`,
          row.line,
        );
      }
    }
    this.release();
    if (totals.length > 0) {
      const first = totals.length > 1 ? "the first " : "";
      draft.notice(`Skipped ${counted(totals.length, "row")} of totals, ${first}on line ${totals[0].line}.`);
    }
    if (this.repeatedHeaders > 0) draft.notice(`Skipped ${counted(this.repeatedHeaders, "repeat")} of the header.`);
  }

  private repeatsHeader({ cells }: Row, header: Row): boolean {
    const isSame = (at: number): boolean => cells[at]?.replace(/^[#%]/, "") === header.cells[at];
    if (this.endsShowHeader) return isSame(this.layout.source) && isSame(this.layout.target);
    return cells.length > 2 && cells.every((_, at) => isSame(at)) && !cells.some(isNumber);
  }

  private isLikeTotals(row: Row): boolean {
    return TOTAL.test(filled(row)[0] ?? "") && this.endsOf(row).every((end) => !isWord(end) || TOTAL.test(end));
  }

  private endsOf({ cells }: Row): string[] {
    return [cells[this.layout.source] ?? "", cells[this.layout.target] ?? ""];
  }

  private release(): void {
    if (this.isHolding) for (const row of this.held.splice(0)) this.takeAsLink(row);
  }

  private takeAsLink(row: Row): void {
    if (!this.labelIsData) {
      this.draft.doubt(`Line ${row.line} starts with ${show(filled(row)[0])}, but is read as a link, not as totals.`);
    }
    this.labelIsData = true;
    this.addLink(row);
  }
}
