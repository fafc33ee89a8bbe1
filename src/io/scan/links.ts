/** Turns a table's rows into links, with the attributes that are wanted. */
import { show } from "../../errors";
import { Fault } from "../errors";
import { counted } from "../../words";
import type { Column } from "../store/column";
import type { Draft } from "../store/draft";
import { isDisplayField } from "../store/fields";
import { BLANKS } from "../sniff/cells";
import { setEntries } from "./entries";
import type { Layout } from "../sniff/layout";
import type { Preamble } from "../sniff/preamble";
import type { Row } from "../sniff/records";
import type { SmallIds } from "./small-ids";
import { isNumber, widthOf } from "../sniff/values";

export class Links {
  /** Where each column's values go. */
  readonly columns: (Column | undefined)[];
  /** Whether the rows end in NetworkX's attributes. */
  readonly hasEntries: boolean;
  private hasShortRow = false;
  private lastAdded: Row | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly preamble: Preamble,
    private readonly ids: SmallIds,
    private readonly draft: Draft,
  ) {
    const { header, data, source, target } = layout;
    const names = header?.cells ?? preamble.columns;
    const length = Math.max(names.length, widthOf(data));
    this.columns = draft.links.columns(Array.from({ length }, (_, column) => names[column]));
    if (header) draft.endpointNames = [header.cells[source] ?? "", header.cells[target] ?? ""];
    this.hasEntries = names.length <= 3 && data.some(({ cells }) => cells[2]?.[0] === "{");
  }

  add(row: Row): void {
    const { draft, columns, layout } = this;
    const from = this.#endpoint(row, layout.source);
    const to = this.#endpoint(row, layout.target);
    if (row.cells.length > layout.width) this.#checkExtraCells(row);
    if (row.cells.length < layout.width) this.#checkMissingCells(row);
    row.cells.forEach((cell, column) => columns[column]?.set(draft.edgeCount, cell));
    if (this.hasEntries) setEntries(row.cells.slice(2).join(), draft);
    this.lastAdded = row;
    if (this.preamble.bipartite) this.ids.addEdge(`L${from}`, `R${to}`, row.line);
    else this.ids.addEdge(from, to, row.line);
  }

  /** A file that ends inside an endpoint would give an edge to the wrong vertex. */
  checkLastRow(last: Row): void {
    if (last !== this.lastAdded) return;
    const { cells, line } = last;
    const others = this.layout.data.filter((row) => row.line !== line);
    if (others.length < 10 || others.some((row) => row.cells.length <= cells.length)) return;
    throw new Fault("the last row has fewer cells than the others and no line break: the file seems to be cut short");
  }

  #endpoint({ cells, line, text }: Row, column: number): string {
    const name = cells[column];
    // With blanks between cells, an empty name can only be written on purpose, as "".
    if (name || (name === "" && this.layout.delimiter === BLANKS)) return name;
    const isUnsplit = this.layout.data.length > 1 && widthOf(this.layout.data) === 1;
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
      `Line ${line} has too few cells, and is read as having no ${show(column.name)}. Write "" for an empty one.`,
    );
  }

  /** The first column from this place on that may decide which links count. */
  #ruleColumnFrom(start: number): Column | undefined {
    return this.columns.find((column, at) => at >= start && column && !isDisplayField(column.name));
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
