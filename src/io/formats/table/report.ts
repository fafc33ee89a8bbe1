/** Passes on what sniffing found. */
import type { Diagnostic } from "../../../network/diagnostic";
import { Fault } from "../../errors";
import { BLANKS } from "../../sniff/cells";
import type { TableLayout } from "../../sniff/table-layout";
import type { Reporter } from "../../store/sink";
import type { TableShape } from "../../types";

type Shaped = Pick<TableLayout, "delimiter" | "header" | "rows"> & { columns: readonly { name?: string }[] };

export function shapeOf({ delimiter, header, columns, rows }: Shaped): TableShape {
  return {
    delimiter: delimiter === BLANKS ? "space" : delimiter === "\t" ? "tab" : delimiter,
    headerLine: header?.line,
    columns: columns.map(({ name }, column) => name || String(column + 1)),
    rows: rows.map(({ cells }) => cells),
  };
}

/** A refusal is thrown. */
export function report(diagnostics: readonly Diagnostic[], reporter: Reporter): void {
  for (const { severity, code, wording, place, data } of diagnostics) {
    if (severity === "error") throw new Fault(wording, place.line, { code, data });
    reporter.notice(code, wording, { line: place.line, data });
  }
}
