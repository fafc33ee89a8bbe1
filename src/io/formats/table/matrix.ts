/** Adjacency matrices: a row and a column for each vertex, with or without their names. */
import { show } from "../../../errors";
import { option, say } from "../../../wording";
import { counted } from "../../../words";
import { Fault } from "../../errors";
import { headOf } from "../../sniff/head";
import { type MatrixLayout, sniffMatrix } from "../../sniff/matrix";
import type { NumberBlock } from "../../sniff/matrix-block";
import { entryOf, SentinelFinder } from "../../sniff/matrix-entries";
import type { Row } from "../../sniff/records";
import { skipped } from "../../sniff/sniff";
import { labelsTotals } from "../../sniff/values";
import { Interner } from "../../store/interner";
import { numberedNames } from "../../store/names";
import type { Sink } from "../../store/sink";
import type { Text } from "../../text/lines";
import { report, shapeOf } from "./report";
import { forEachRow } from "./rows";

export async function readMatrix(text: Text, sink: Sink): Promise<void> {
  const head = headOf(text, sink.options);
  // It has been told from a list of links already, unless the `format` option names it.
  const layout = sniffMatrix(head, sink.options)!;
  const { header, rows = head.rows, headings } = layout.block ?? {};
  const columns = (headings ?? rows[0]?.cells.map(() => "") ?? []).map((name) => ({ name }));
  sink.declare({ table: shapeOf({ delimiter: head.delimiter, header, columns, rows }) });
  if (layout.refusal) report([layout.refusal], sink);
  const block = layout.block!;
  report(skipped(block.titles), sink);
  const matrix = new Matrix(block, layout, sink);
  const shape = { delimiter: head.delimiter, width: block.rows[0].cells.length, firstLine: block.rows[0].line };
  await forEachRow(text, shape, sink.position, (row) => matrix.addRow(row));
  matrix.finish();
}

class Matrix {
  /** By vertex, once its row has come. A row's label is kept, since R changes those of the columns. */
  private readonly labels: string[] = [];
  private rowCount = 0;
  private readonly noLink: number;
  /** A sentinel may show only after the first rows. So each link's entry is kept, to find those that it made. */
  private readonly entries: number[] = [];
  private readonly finder = new SentinelFinder();

  constructor(
    private readonly block: NumberBlock,
    private readonly layout: MatrixLayout,
    private readonly sink: Sink,
  ) {
    const { noLink = 0, match } = layout;
    this.noLink = sink.options.allRows ? 0 : noLink;
    const rule = "each entry but 0 is a link, and (i, j) and (j, i) are one";
    sink.notice("matrix", `The table is read as an adjacency matrix: ${rule}.`);
    if (this.noLink !== 0) {
      const wording = say`An entry of ${noLink} is read as no link. Pass ${option("allRows", true)} if it is one.`;
      sink.notice("no-link-entry", wording, { data: { value: noLink } });
    }
    if (block.header && block.offset > 0 && !match) {
      const wording = "The rows and the columns have different labels. They are read as the same vertices in order";
      sink.notice("matrix-labels", `${wording}, with the names of the rows.`);
    }
  }

  addRow({ cells, line }: Row): void {
    const { block, labels, sink } = this;
    const { size, offset } = block;
    const { match } = this.layout;
    if (offset > 0 && labelsTotals(cells[0]))
      return sink.notice("skipped-totals", `Skipped the totals on line ${line}.`);
    if (this.rowCount === size) {
      throw new Fault(`a matrix must be square, but this has more than ${counted(size, "row")}`, line);
    }
    const width = block.rows[0].cells.length;
    if (cells.length < size + offset || cells.slice(width).some(Boolean)) {
      throw new Fault(`this row of the matrix has ${counted(cells.length, "cell")}, not ${width}`, line);
    }
    const label = offset > 0 ? cells[match?.labelAt ?? 0] : (block.columnLabels?.[this.rowCount] ?? "");
    const from = match ? match.columnOf(label) : this.rowCount;
    if (from < 0 || from in labels) {
      throw new Fault(`in a matrix, the row ${show(label)} ${from < 0 ? "has no column" : "comes twice"}`, line);
    }
    labels[from] = label;
    this.rowCount++;
    for (let to = 0; to < size; to++) {
      const value = entryOf(cells[offset + to]);
      if (Number.isNaN(value)) throw new Fault(`${show(cells[offset + to])} in a matrix is not a number`, line);
      this.finder.add(value === this.noLink ? 0 : value, from, to);
      if (value === 0 || value === this.noLink) continue;
      this.entries[sink.addLink(from, to, line)] = value;
      if (value !== 1) sink.ignoreWeights();
    }
  }

  finish(): void {
    const { block, entries, sink } = this;
    const { size } = block;
    if (this.rowCount < size) {
      const shape = `${counted(this.rowCount, "row")} and ${counted(size, "column")}`;
      throw new Fault(`a matrix must be square, but this has ${shape}`, "none");
    }
    const names = new Interner();
    const isLabelled = block.offset > 0 || block.header !== undefined;
    const repeated = isLabelled && this.labels.find((label, vertex) => names.add(label) < vertex);
    if (typeof repeated === "string") throw new Fault(`in a matrix, the row ${show(repeated)} comes twice`, "none");
    sink.declare({ names: isLabelled ? names : numberedNames(size, 1), listing: "paired" });

    const value = sink.options.allRows ? undefined : this.finder.sentinel?.value;
    if (value === undefined) return;
    sink.doubt("no-link-entry", `An entry of ${value} is read as a link, though it may stand for none.`, {
      data: { value },
      weaker: () => ({ links: entries.flatMap((entry, link) => (entry === value ? [link] : [])) }),
    });
  }
}
