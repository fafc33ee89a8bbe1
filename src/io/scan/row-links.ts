/** Turns rows that the full rules have cut into links, with the attributes that are wanted. */
import { show } from "../../errors";
import { option, say } from "../../wording";
import { counted } from "../../words";
import { Fault } from "../errors";
import { askedColumns } from "../options";
import { BLANKS } from "../sniff/cells";
import type { Row } from "../sniff/records";
import type { TableLayout } from "../sniff/table-layout";
import { isNumber, widthOf } from "../sniff/values";
import type { Column } from "../store/column";
import { isDisplayField, isRuleField } from "../store/fields";
import type { Interner } from "../store/interner";
import type { Sink } from "../store/sink";
import { setEntries } from "./entries";

/** Where a table's links go: the sink, or something that stands before it. */
export interface LinkOutlet extends Pick<Sink, "nextLink" | "addLink" | "addRows"> {
  /** While this holds, rows whose ends are all small integers go to `addIds`, without being numbered. */
  readonly takesIds?: boolean;
  addIds?(ids: Int32Array, line: number): void;
  /** Numbers the ids so far, and takes no more. It must come before any other name is numbered or looked up. */
  numberIds?(): void;
}

export class RowLinks {
  /** Where each column's values go. */
  readonly columns: (Column | undefined)[];
  /** Whether the rows end in NetworkX's attributes. */
  readonly hasEntries: boolean;
  /** For each column, whether it may decide which links count. */
  private readonly mayDecide: boolean[];
  /** The links whose rows lack a cell that may decide whether they count. */
  private readonly shortRows: number[] = [];
  private lastAdded: Row | undefined;

  constructor(
    readonly layout: TableLayout,
    readonly sink: Sink,
    readonly out: LinkOutlet,
    readonly names: Interner,
  ) {
    const { rows, source, target } = layout;
    const headings = layout.columns.map(({ name }) => name);
    this.hasEntries = headings[3] === undefined && rows.some(({ cells }) => cells[2]?.[0] === "{");
    const holdsEntries = [...headings.keys()].slice(this.hasEntries ? 2 : Infinity);
    this.columns = sink.links.columns(headings, [source, target, ...holdsEntries]);
    const asked = askedColumns(sink.options).map((name) => sink.links.find(name));
    this.mayDecide = this.columns.map(
      (column) =>
        column !== undefined && !isDisplayField(column.name) && (isRuleField(column.name) || asked.includes(column)),
    );
  }

  add(row: Row): void {
    const { out, names, columns, layout } = this;
    const from = this.#endpoint(row, layout.source);
    const to = this.#endpoint(row, layout.target);
    if (row.cells.length > layout.width) this.#checkExtraCells(row);
    if (row.cells.length < layout.width) this.#checkMissingCells(row);
    row.cells.forEach((cell, column) => columns[column]?.set(out.nextLink, cell));
    if (this.hasEntries) setEntries(row.cells.slice(2).join(), this.sink, out.nextLink);
    this.lastAdded = row;
    if (layout.preamble.bipartite) out.addLink(names.add(`L${from}`), names.add(`R${to}`), row.line);
    else out.addLink(names.add(from), names.add(to), row.line);
  }

  /** A file that ends inside an endpoint would give an edge to the wrong vertex. */
  checkLastRow(last: Row): void {
    if (last !== this.lastAdded) return;
    const { cells, line } = last;
    const others = this.layout.rows.filter((row) => row.line !== line);
    if (others.length < 10 || others.some((row) => row.cells.length <= cells.length)) return;
    throw new Fault("the last row has fewer cells than the others and no line break: the file seems to be cut short");
  }

  #endpoint({ cells, line, text }: Row, column: number): string {
    const name = cells[column];
    // With blanks between cells, an empty name can only be written on purpose, as "".
    if (name || (name === "" && this.layout.delimiter === BLANKS)) return name;
    const isUnsplit = this.layout.rows.length > 1 && widthOf([...this.layout.rows]) === 1;
    const hint = isUnsplit ? say`. If another character separates the cells, pass ${option("delimiter")}` : "";
    throw new Fault(say`an endpoint is missing: ${show(text)} has nothing in column ${column + 1}${hint}`, line);
  }

  /** Blanks do not show which cell is empty, so a status may have slipped into the column before its own. */
  #checkMissingCells({ cells, line }: Row): void {
    const { shortRows } = this;
    if (this.layout.delimiter !== BLANKS || cells.length < 3) return;
    const column = this.#ruleColumnFrom(cells.length);
    if (!column || shortRows.push(this.out.nextLink) > 1) return;
    this.sink.doubt(
      "short-row",
      `Line ${line} has too few cells, and is read as having no ${show(column.name)}. Write "" for an empty one.`,
      { line, weaker: () => ({ links: shortRows }) },
    );
  }

  /** The first column from this position on that may decide which links count. */
  #ruleColumnFrom(start: number): Column | undefined {
    return this.columns.find((column, at) => at >= start && column && this.mayDecide[at]);
  }

  /** Surplus cells mean that a name or a number was split, which is harmless only to the right of all that counts. */
  #checkExtraCells({ cells, line, text }: Row): void {
    const { header, source, target, width, delimiter } = this.layout;
    if (cells.slice(width).every((cell) => cell === "")) return;
    if (!header && this.sink.options.source !== undefined) return;
    const isAttribute = cells[2] === "" || isNumber(cells[2]) || cells[2][0] === "{";
    const shiftsRule = header && this.#ruleColumnFrom(2);
    if (source + target === 1 && !shiftsRule && (isAttribute || cells.slice(0, 2).every(isNumber))) {
      if (width === 2 && cells[2] !== "{}" && header) this.sink.ignoreWeights();
      return;
    }
    const fix = delimiter === BLANKS ? "a space" : show(delimiter);
    const options = header ? option("delimiter") : say`${option("source")} and ${option("target")}`;
    const count = `${show(text)} has ${counted(cells.length, "cell")} where ${width} are expected`;
    throw new Fault(say`${count}. Put quotes round a cell that has ${fix} in it, or pass ${options}`, line);
  }
}
