/**
 * Lines that may be a comment or a link. CSV has no comments of its own, so `#tag,other` is a row there. But people
 * also take a link out by putting a mark before it, so such a row never counts in silence.
 */
import { counted } from "../../../words";
import { BLANKS } from "../../sniff/cells";
import { isShapedLikeRow, looksLikeComment, type Row } from "../../sniff/records";
import type { TableLayout } from "../../sniff/table-layout";
import type { Reporter } from "../../store/sink";

/** What other languages start a comment with. Alone in a cell, the later ones more likely stand for a missing id. */
const FOREIGN_MARK = /^(?:\/[/*]|(?:--|[;!*])(?=.*\w))/;

export class Comments {
  private readonly skipped = { count: 0, line: 0 };
  private readonly read = { links: [] as number[], vertices: [] as string[], line: 0, mark: "" };
  /** Marks that start most rows, or that start a name at the second end, belong to the names. */
  private readonly innocent: Set<string | undefined>;

  constructor(private readonly layout: TableLayout) {
    const { rows, source, target } = layout;
    const marks = rows.map(({ cells }) => FOREIGN_MARK.exec(cells[0])?.[0]);
    const isUsual = (mark: string): boolean =>
      marks.filter((other) => other === mark).length > Math.max(2, 0.8 * rows.length) ||
      (source * target === 0 && rows.some(({ cells }) => cells[source + target]?.startsWith(mark)));
    this.innocent = new Set([...new Set(marks)].filter((mark) => mark && isUsual(mark)));
  }

  /** Whether a line is left out. In an edge list, every line that starts like a comment is. */
  skips(text: string, line: number): boolean {
    if (!looksLikeComment(text)) return false;
    const { delimiter, header, rows, width } = this.layout;
    if (!isShapedLikeRow(text, delimiter, width)) return true;
    if (delimiter !== BLANKS) return !header && line < (rows[0]?.line ?? 0) && /\w \w/.test(text);
    if (this.skipped.count++ === 0) this.skipped.line = line;
    return true;
  }

  /** Takes note of a row that was read as a link, if it starts with a mark. */
  check({ text, cells, line }: Row, link: number): void {
    const mark = /^\s*([#%])/.exec(text)?.[1] ?? FOREIGN_MARK.exec(cells[0])?.[0];
    if (!mark || this.innocent.has(mark)) return;
    if (this.read.links.push(link) === 1) Object.assign(this.read, { line, mark });
    if (this.layout.source * this.layout.target === 0) this.read.vertices.push(cells[0]);
  }

  report(reporter: Reporter): void {
    const { skipped, read } = this;
    const lines = (count: number): string => `${counted(count, "line")} that start${count === 1 ? "s" : ""} with`;
    if (skipped.count > 0) {
      const wording = `Skipped ${lines(skipped.count)} # or % but may be a link, first on line ${skipped.line}`;
      reporter.notice("skipped-comments", `${wording}. Quote such a name to keep it.`, { line: skipped.line });
    }
    if (read.links.length === 0) return;
    const wording = `Read ${lines(read.links.length)} a mark such as ${read.mark} as data, first on line ${read.line}`;
    reporter.doubt("commented-rows", `${wording}. A comment starts with #, % or //, and needs a space after that.`, {
      line: read.line,
      weaker: () => read,
    });
  }
}
