import { headLines, type Text } from "../text/lines";
import type { ReadOptions } from "../types";
import { declaredDelimiter, detectDelimiter } from "./delimiter";
import { type Row, sampleRows } from "./records";

/** A table's first lines, from which its layout is told. */
export interface Head {
  /** With Excel's `sep=` line left empty. */
  lines: string[];
  /** 1 if there is such a line. */
  sepLines: number;
  delimiter: string;
  rows: Row[];
}

/** Both telling the format and reading the table ask for it. */
const heads = /* @__PURE__ */ new WeakMap<Text, Head>();

export function headOf(text: Text, options: ReadOptions): Head {
  if (!heads.has(text)) {
    const lines = headLines(text);
    const delimiter = text.sheet === undefined ? detectDelimiter(lines, options) : ",";
    const sepLines = declaredDelimiter(lines[0]) ? 1 : 0;
    if (sepLines > 0) lines[0] = "";
    heads.set(text, { lines, sepLines, delimiter, rows: sampleRows(lines, delimiter) });
  }
  return heads.get(text)!;
}
