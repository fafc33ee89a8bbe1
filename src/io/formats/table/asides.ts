/** Rows below a header that are no links: totals, and the header again. None is skipped without a notice. */
import { show } from "../../../errors";
import { option, say } from "../../../wording";
import { counted } from "../../../words";
import { Fault } from "../../errors";
import type { Row } from "../../sniff/records";
import type { TableLayout } from "../../sniff/table-layout";
import { isNumber, isWord, TOTAL } from "../../sniff/values";
import { bare, isRuleField } from "../../store/fields";
import type { Sink } from "../../store/sink";

/** So many may end a table. */
const MAX_TOTAL_ROWS = 3;

/** The column of the word that makes a row one of totals, or -1. Only in the first cell may other words follow it. */
export function totalsColumn({ cells }: Row): number {
  const first = cells.findIndex(Boolean);
  return cells.findIndex((cell, at) => (at === first ? TOTAL.test(cell) : TOTAL.exec(cell)?.[0] === cell));
}

export function noticeTotals(rows: Row[], sink: Sink): void {
  if (rows.length === 0) return;
  const [{ line }] = rows;
  const where = `${rows.length > 1 ? "the first " : ""}on line ${line}`;
  sink.notice("skipped-totals", `Skipped ${counted(rows.length, "row")} of totals, ${where}.`, { line });
}

/** Passes on the rows that are links. */
export class Asides {
  /** Rows that look like totals. What follows them decides, so they wait. */
  private readonly held: Row[] = [];
  /** The numbers of those that were read as links after all. */
  private readonly doubted: number[] = [];
  private readonly totals: Row[] = [];
  private repeatedHeaders = 0;

  constructor(
    private readonly layout: TableLayout,
    private readonly sink: Sink,
    /** Returns the link's number. */
    private readonly addLink: (row: Row) => number,
  ) {}

  get isHolding(): boolean {
    return this.held.length > 0;
  }

  take(row: Row): void {
    const { header } = this.layout;
    if (header && this.#repeatsHeader(row, header)) {
      const moved = row.cells.find((cell, at) => isRuleField(cell) && bare(cell) !== bare(header.cells[at] ?? ""));
      if (moved) {
        const cause = `another table starts here, with ${show(moved)} in a new place`;
        throw new Fault(say`${cause}. Bring it with ${option("add")}`, row.line);
      }
      this.repeatedHeaders++;
    } else if (!header || !this.#isLikeTotals(row)) {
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
    const { sink, totals } = this;
    const { allRows, where } = sink.options;
    for (const row of this.doubted.length > 0 ? [] : this.held.splice(0)) {
      const ends = this.#endsOf(row);
      const known = ends.filter(isVertex).length;
      const labelIsVertex = ends.some((end) => TOTAL.test(end) && isVertex(end));
      if (known === 0 && sink.nextLink > 0) totals.push(row);
      else if (known !== 1 || labelIsVertex || allRows || where?.length) this.#takeAsLink(row);
      else {
        const without = option("where", `${totalsColumn(row) + 1}!=${row.cells[totalsColumn(row)]}`);
        const choice = say`Pass ${option("allRows", true)} to keep it, or ${without} to leave it out`;
        throw new Fault(say`${show(row.text)} may be a row of totals or a link. ${choice}`, row.line);
      }
    }
    this.#release();
    const headings = this.layout.recheck.endHeadings?.filter(isVertex) ?? [];
    if (headings.length > 0) {
      sink.doubt("heading-as-vertex", `${show(headings[0])} is read as a vertex, though it may start another table.`, {
        weaker: () => ({ vertices: headings }),
      });
    }
    noticeTotals(totals, sink);
    if (this.repeatedHeaders === 0) return;
    sink.notice("skipped-headers", `Skipped ${counted(this.repeatedHeaders, "repeat")} of the header.`);
  }

  #repeatsHeader({ cells }: Row, header: Row): boolean {
    const { source, target, recheck } = this.layout;
    const isSame = (at: number): boolean => cells[at]?.replace(/^[#%]/, "") === header.cells[at];
    if (recheck.endHeadings) return isSame(source) && isSame(target);
    return cells.length > 2 && cells.every((_, at) => isSame(at)) && !cells.some(isNumber);
  }

  #isLikeTotals(row: Row): boolean {
    return totalsColumn(row) >= 0 && this.#endsOf(row).every((end) => !isWord(end) || TOTAL.test(end));
  }

  #endsOf({ cells }: Row): string[] {
    return [cells[this.layout.source] ?? "", cells[this.layout.target] ?? ""];
  }

  #release(): void {
    if (this.isHolding) for (const row of this.held.splice(0)) this.#takeAsLink(row);
  }

  #takeAsLink(row: Row): void {
    const { line, cells } = row;
    if (this.doubted.push(this.addLink(row)) > 1) return;
    const wording = `Line ${line} says ${show(cells[totalsColumn(row)])}, but is read as a link, not as totals.`;
    this.sink.doubt("totals-as-link", wording, { line, weaker: () => ({ links: this.doubted }) });
  }
}
