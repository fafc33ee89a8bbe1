/** Edge lists, CSV and sheets: one link a row. They differ only in what separates the cells. */
import { show } from "../../../errors";
import { say } from "../../../wording";
import { Fault } from "../../errors";
import type { LinkOutlet } from "../../scan/row-links";
import { TableScanner } from "../../scan/table-scanner";
import { BLANKS } from "../../sniff/cells";
import { namedColumns, namesWeight } from "../../sniff/columns";
import { CERTIFICATE_MARK, hasTableExtension } from "../../sniff/delimiter";
import { headOf } from "../../sniff/head";
import { HEADER_OR_LINK } from "../../sniff/header";
import type { MatrixLayout } from "../../sniff/matrix";
import { MAX_TITLE_ROWS, Records } from "../../sniff/records";
import { sniff } from "../../sniff/sniff";
import type { TableLayout } from "../../sniff/table-layout";
import { widthOf } from "../../sniff/values";
import { Interner } from "../../store/interner";
import type { Sink } from "../../store/sink";
import type { Text } from "../../text/lines";
import type { Format, ReadOptions } from "../../types";
import { Asides } from "./asides";
import { Comments } from "./comments";
import { applyCounts, checkCounts } from "./declared";
import { FirstRow } from "./first-row";
import { report, shapeOf } from "./report";
import { raiseStoredDoubt } from "./stored-doubts";
import { reportSuspectNames } from "./suspects";

export function tableFormat(text: Text, options: ReadOptions): Format {
  const { delimiter } = headOf(text, options);
  return delimiter === BLANKS || (delimiter === "\t" && !hasTableExtension(options)) ? "edgelist" : "csv";
}

/** The code for matrices is loaded on demand. Two columns are none, nor are many rows below `from` and `to`. */
export async function matrixIn(text: Text, options: ReadOptions): Promise<MatrixLayout | undefined> {
  const head = headOf(text, options);
  const width = widthOf(head.rows);
  const isLong = head.rows.length > width + MAX_TITLE_ROWS;
  if (width < 3 || (isLong && namedColumns(head.rows[0].cells).some(({ clear }) => clear))) return undefined;
  return (await import("../../sniff/matrix")).sniffMatrix(head, options);
}

export async function readTable(text: Text, sink: Sink): Promise<void> {
  const { options } = sink;
  if (options.format === "xlsx" && text.sheet === undefined) throw new Fault("this is not an .xlsx workbook", "none");
  const head = headOf(text, options);
  // A sheet is known as such before its cells are looked at.
  const mayBeMatrix = text.sheet !== undefined && (options.format ?? "xlsx") === "xlsx";
  if (mayBeMatrix && (await matrixIn(text, options))) return (await import("./matrix")).readMatrix(text, sink);

  const layout = sniff(head, options);
  const { header, preamble, recheck } = layout;
  const reasons = layout.columns.map(({ reason }) => reason);
  sink.declare({ table: { ...shapeOf(layout), reasons, candidates: [...layout.candidates] } });
  report(layout.refusal ? [...layout.diagnostics, layout.refusal] : layout.diagnostics, sink);
  checkCounts(preamble, sink);
  sink.declare({ endColumns: layout.candidates[0], listing: "unknown", directed: preamble.directed });
  if (header?.cells.some(namesWeight) && options.count === undefined) sink.ignoreWeights();

  const names = new Interner();
  const firstRow = recheck.firstRow && new FirstRow(recheck.firstRow, sink, names);
  await readRows(text, layout, sink, names, firstRow);
  checkGuessedHeader(layout, names);
  reportSuspectNames(names, sink);
  const listed = (firstRow ?? sink).nextLink;
  firstRow?.settle(tableFormat(text, options) === "csv");
  applyCounts(preamble, names, listed, sink);
}

/** The scanner reads the plain rows. The others come here, since they may be comments, totals or span lines. */
async function readRows(
  text: Text,
  layout: TableLayout,
  sink: Sink,
  names: Interner,
  out: LinkOutlet = sink,
): Promise<void> {
  const scanner = new TableScanner(layout, sink, names, out);
  sink.declare({ names });
  const records = new Records(layout.delimiter);
  const comments = new Comments(layout);
  let isCertificate = false;
  const asides = new Asides(layout, sink, (row) => {
    const link = out.nextLink;
    scanner.addRow(row);
    if (!isCertificate) comments.check(row, link);
    return link;
  });
  await scanner.scan(text, {
    get needsNextLine() {
      return records.inQuotes || asides.isHolding;
    },
    readLine(line, isTerminated) {
      if (!records.inQuotes) {
        // Certificates may be joined to each other and to edge lists.
        if (line.startsWith(CERTIFICATE_MARK)) sink.declare({ isCertificate: (isCertificate = true) });
        if (isCertificate) raiseStoredDoubt(line, sink);
        if (comments.skips(line, sink.position.line)) return;
      }
      const row = records.take(line, sink.position.line);
      if (row) asides.take(row);
      if (row && !isTerminated) scanner.checkLastRow(row);
    },
  });
  records.finish();
  asides.finish((name) => names.vertexOf(name) >= 0);
  comments.report(sink);
}

/** A header's names are no vertices, as a rule. If they are, the row may have been a link. */
function checkGuessedHeader({ recheck: { guessedHeader }, source, target }: TableLayout, names: Interner): void {
  const name = [source, target]
    .map((end) => guessedHeader?.cells[end])
    .find((cell) => cell && names.vertexOf(cell) >= 0);
  if (!name) return;
  throw new Fault(say`${show(name)} is also a vertex, so ${HEADER_OR_LINK}`, guessedHeader!.line, {
    code: "unclear-header",
  });
}
