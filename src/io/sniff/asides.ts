/** Rows below a header that are no links: units, totals, and the header again. None is skipped without a notice. */
import { show } from "../../errors";
import { Fault } from "../errors";
import { counted } from "../../words";
import type { Draft } from "../store/draft";
import { bare, isRuleField } from "../store/fields";
import type { Sample } from "./evidence";
import type { Layout } from "./layout";
import type { Pair } from "./pairs";
import type { Row } from "./records";
import { isNumber, isWord } from "./values";

/** What stands for the unit or the type of a vertex's name. */
const UNIT =
  /^(?:[-–/#]*|[[(<]\D*[\])>]|(?:bus|node|vertex|id|name|no|nr|number|text|str|string|int|integer|int64|object|n\/a|none)\.?)$/i;
const TOTAL = /^(?:(?:grand |sub[ -]?)?totals?|sum|summe|gesamt)(?:$|[:( ])/i;

/** The column of the word that makes a row one of totals, or -1. Only in the first cell may other words follow it. */
function labelColumn({ cells }: Row): number {
  const first = cells.findIndex(Boolean);
  return cells.findIndex((cell, at) => (at === first ? TOTAL.test(cell) : TOTAL.exec(cell)?.[0] === cell));
}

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

const enum Letters {
  Tota = 0x746f7461,
  Gran = 0x6772616e,
  Gesa = 0x67657361,
  Subt = 0x73756274,
  /** With a space, which a hyphen is folded into. */
  Sub = 0x73756220,
  Hyphen = 0x0d,
  Sum = 0x73756d,
  LowerCase = 0x20202020,
}

/** Whether four bytes may start a word of `TOTAL`. The fast path leaves such rows. */
export function startsLikeTotal(view: DataView, at: number): boolean {
  const letters = view.getInt32(at) | Letters.LowerCase;
  if (letters === Letters.Tota || letters === Letters.Gran || letters === Letters.Gesa) return true;
  return letters === Letters.Subt || (letters & ~Letters.Hyphen) === Letters.Sub || letters >> 8 === Letters.Sum;
}

/** Passes on the rows that are links. */
export class Asides {
  /** Rows that look like totals. What follows them decides, so they wait. */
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
    if (this.#repeatsHeader(row, header)) {
      const moved = row.cells.find((cell, at) => isRuleField(cell) && bare(cell) !== bare(header.cells[at] ?? ""));
      if (moved)
        throw new Fault(`another table starts here, with ${show(moved)} in a new place. Bring it with --add`, row.line);
      this.repeatedHeaders++;
    } else if (!this.#isLikeTotals(row)) {
      this.#release();
      this.addLink(row);
    } else if (this.#endsOf(row).includes("")) {
      this.totals.push(row);
    } else if (this.held.push(row) > MAX_TOTAL_ROWS) {
      this.#release();
    }
  }

  /** `isVertex` tells whether an earlier link ends at a name. */
  finish(isVertex: (name: string) => boolean): void {
    const { draft, totals } = this;
    const { allRows, where } = draft.options;
    for (const row of this.labelIsData ? [] : this.held.splice(0)) {
      const ends = this.#endsOf(row);
      const known = ends.filter(isVertex).length;
      const labelIsVertex = ends.some((end) => TOTAL.test(end) && isVertex(end));
      if (known === 0 && draft.edgeCount > 0) totals.push(row);
      else if (known !== 1 || labelIsVertex || allRows || where?.length) this.#takeAsLink(row);
      else {
        throw new Fault(
          `${show(row.text)} may be a row of totals or a link. Pass --all-rows to keep it, or --where ` +
            `${show(`${labelColumn(row) + 1}!=${row.cells[labelColumn(row)]}`)} to leave it out`,
          row.line,
        );
      }
    }
    this.#release();
    const heading = this.endsShowHeader && this.#endsOf(this.layout.header!).find(isVertex);
    if (heading) draft.doubt(`${show(heading)} is read as a vertex, though it may start another table.`);
    if (totals.length > 0) {
      const first = totals.length > 1 ? "the first " : "";
      draft.notice(`Skipped ${counted(totals.length, "row")} of totals, ${first}on line ${totals[0].line}.`);
    }
    if (this.repeatedHeaders > 0) draft.notice(`Skipped ${counted(this.repeatedHeaders, "repeat")} of the header.`);
  }

  #repeatsHeader({ cells }: Row, header: Row): boolean {
    const isSame = (at: number): boolean => cells[at]?.replace(/^[#%]/, "") === header.cells[at];
    if (this.endsShowHeader) return isSame(this.layout.source) && isSame(this.layout.target);
    return cells.length > 2 && cells.every((_, at) => isSame(at)) && !cells.some(isNumber);
  }

  #isLikeTotals(row: Row): boolean {
    return labelColumn(row) >= 0 && this.#endsOf(row).every((end) => !isWord(end) || TOTAL.test(end));
  }

  #endsOf({ cells }: Row): string[] {
    return [cells[this.layout.source] ?? "", cells[this.layout.target] ?? ""];
  }

  #release(): void {
    if (this.isHolding) for (const row of this.held.splice(0)) this.#takeAsLink(row);
  }

  #takeAsLink(row: Row): void {
    if (!this.labelIsData) {
      this.draft.doubt(
        `Line ${row.line} says ${show(row.cells[labelColumn(row)])}, but is read as a link, not as totals.`,
      );
    }
    this.labelIsData = true;
    this.addLink(row);
  }
}
