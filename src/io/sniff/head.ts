import { headLines, type Text } from "../text/lines";
import type { ReadOptions } from "../types";
import { declaredDelimiter, detectDelimiter } from "./delimiter";
import { type Row, SAMPLE_ROWS, sampleRows } from "./records";

/** A table's first lines, cut into cells. All sniffing works on these. */
export interface Head {
  /** With Excel's `sep=` line left empty. */
  readonly lines: readonly string[];
  /** 1 if there is such a line. */
  readonly sepLines: number;
  readonly delimiter: string;
  readonly rows: Row[];
  /** Whether the file has no further rows. */
  readonly isWhole: boolean;
}

/** Both telling the format and reading the table ask for it. */
const heads = /* @__PURE__ */ new WeakMap<Text, Head>();

export function headOf(text: Text, options: ReadOptions): Head {
  if (!heads.has(text)) {
    const lines = headLines(text);
    const delimiter = text.sheet === undefined ? detectDelimiter(lines, options) : ",";
    const sepLines = declaredDelimiter(lines[0]) ? 1 : 0;
    if (sepLines > 0) lines[0] = "";
    const rows = sampleRows(lines, delimiter);
    heads.set(text, { lines, sepLines, delimiter, rows, isWhole: text.short && rows.length < SAMPLE_ROWS });
  }
  return heads.get(text)!;
}
