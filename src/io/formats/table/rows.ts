import { forEachLine, type Position, type Text } from "../../text/lines";
import { BLANKS } from "../../sniff/cells";
import { isShapedLikeRow, looksLikeComment, Records, type Row } from "../../sniff/records";

/** Visits the rows from a line on, without comments and empty ones. */
export async function forEachRow(
  text: Text,
  { delimiter, width, firstLine }: { delimiter: string; width: number; firstLine: number },
  position: Position,
  visit: (row: Row) => void,
): Promise<void> {
  const records = new Records(delimiter);
  // As among links, `#tag,other` is a row of CSV.
  const isComment = (line: string): boolean =>
    looksLikeComment(line) && (delimiter === BLANKS || !isShapedLikeRow(line, delimiter, width));
  await forEachLine(text, position, (_, line) => {
    const isSkipped = position.line < firstLine || (!records.inQuotes && isComment(line));
    const row = isSkipped ? undefined : records.take(line, position.line);
    if (row) visit(row);
  });
  records.finish();
}
