/** Turns a table's rows into links, a line at a time. */
import { show } from "../../../errors";
import { counted } from "../../../words";
import { Fault } from "../../errors";
import { askedColumns } from "../../options";
import { BLANKS } from "../../sniff/cells";
import type { Row } from "../../sniff/records";
import type { TableLayout } from "../../sniff/table-layout";
import { isNumber, widthOf } from "../../sniff/values";
import type { Column } from "../../store/column";
import { isRuleField } from "../../store/fields";
import { Interner } from "../../store/interner";
import type { Sink } from "../../store/sink";
import { lineBlocks, type Text } from "../../text/lines";

export class TableScanner {
  readonly names = new Interner();
  /** Where each column's values go. */
  readonly columns: (Column | undefined)[];
  /** Whether the rows end in NetworkX's attributes. */
  readonly hasEntries: boolean;
  private hasShortRow = false;
  private lastAdded: Row | undefined;

  constructor(
    private readonly layout: TableLayout,
    private readonly draft: Sink,
    private readonly out: Pick<Sink, "nextLink" | "addLink">,
  ) {
    this.columns = draft.links.columns(layout.columns.map(({ name }) => name));
    this.hasEntries = (layout.header?.cells.length ?? 0) <= 3 && layout.rows.some(({ cells }) => cells[2]?.[0] === "{");
  }

  async scan(
    text: Text,
    rules: { readLine(line: string, ended: boolean): void; needsNextLine: boolean },
  ): Promise<void> {
    const { position } = this.draft;
    for await (const block of lineBlocks(text)) {
      const ended = block.endsWith("\n");
      for (const line of (ended ? block.slice(0, -1) : block).split("\n")) {
        if (position.line > this.layout.lastSkipped) rules.readLine(line, ended);
        position.line++;
      }
    }
  }

  addRow(row: Row): void {
    const { draft, columns, layout } = this;
    const from = this.#endpoint(row, layout.source);
    const to = this.#endpoint(row, layout.target);
    if (row.cells.length > layout.width) this.#checkExtraCells(row);
    if (row.cells.length < layout.width) this.#checkMissingCells(row);
    row.cells.forEach((cell, column) => columns[column]?.set(this.out.nextLink, cell));
    const entries = this.hasEntries ? row.cells.slice(2).join() : "";
    for (const [, , key, , quoted, plain] of entries.matchAll(/(['"])([^'"]+)\1: *(?:(['"])(.*?)\3|([^,{}]*))/g)) {
      draft.links.column(key)?.set(this.out.nextLink, quoted ?? plain.trim());
    }
    this.lastAdded = row;
    const [left, right] = layout.preamble.bipartite ? "LR" : ["", ""];
    this.out.addLink(this.names.add(left + from), this.names.add(right + to), row.line);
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
    const isUnsplit = this.layout.rows.length > 1 && widthOf(this.layout.rows) === 1;
    const hint = isUnsplit ? ". If another character separates the cells, pass --delimiter" : "";
    throw new Fault(`an endpoint is missing: ${show(text)} has nothing in column ${column + 1}${hint}`, line);
  }

  /** Blanks do not show which cell is empty, so a status may have slipped into the column before its own. */
  #checkMissingCells({ cells, line }: Row): void {
    if (this.hasShortRow || this.layout.delimiter !== BLANKS || cells.length < 3) return;
    const column = this.#ruleColumnFrom(cells.length);
    if (!column) return;
    this.hasShortRow = true;
    this.draft.doubt(
      "short-row",
      `Line ${line} has too few cells, and is read as having no ${show(column.name)}. Write "" for an empty one.`,
    );
  }

  /** The first column from this place on that may decide which links count. */
  #ruleColumnFrom(start: number): Column | undefined {
    return this.columns.find(
      (column, at) =>
        at >= start && column && (isRuleField(column.name) || askedColumns(this.draft.options).includes(column.name)),
    );
  }

  /** Surplus cells mean that a name or a number was split, which is harmless only to the right of all that counts. */
  #checkExtraCells({ cells, line, text }: Row): void {
    const { header, source, target, width, delimiter } = this.layout;
    if (cells.slice(width).every((cell) => cell === "")) return;
    if (!header && this.draft.options.source !== undefined) return;
    const isAttribute = cells[2] === "" || isNumber(cells[2]) || cells[2][0] === "{";
    const shiftsRule = header && this.#ruleColumnFrom(2);
    if (source + target === 1 && !shiftsRule && (isAttribute || cells.slice(0, 2).every(isNumber))) {
      if (width === 2 && cells[2] !== "{}" && header) this.draft.ignoreWeights();
      return;
    }
    const fix = delimiter === BLANKS ? "a space" : show(delimiter);
    throw new Fault(
      `${show(text)} has ${counted(cells.length, "cell")} where ${width} are expected. ` +
        `Put quotes round a cell that has ${fix} in it, or pass ${header ? "--delimiter" : "--source and --target"}`,
      line,
    );
  }
}
