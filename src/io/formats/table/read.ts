/** Edge lists, CSV and sheets: one link a row. They differ only in what separates the cells. */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { counted } from "../../../words";
import type { Draft } from "../../store/draft";
import { Batch } from "../../store/keys";
import { NameTable } from "../../store/name-table";
import { lineBlocks, type Text } from "../../text/lines";
import type { Format, ReadOptions } from "../../types";
import { Asides } from "../../sniff/asides";
import { Block } from "../../scan/block";
import { BLANKS } from "../../sniff/cells";
import { CERTIFICATE_MARK, hasTableExtension } from "../../sniff/delimiter";
import { entryFinder } from "../../scan/entries";
import { FirstRow } from "./first-row";
import { type Head, headOf } from "../../sniff/head";
import { HEADER_OR_EDGE } from "../../sniff/header";
import { certificateLayout, detectLayout, type Layout } from "../../sniff/layout";
import { Links } from "../../scan/links";
import { looksLikeMatrix, readMatrix } from "./matrix";
import { PlainRows } from "../../scan/plain-rows";
import { applyPreamble, type Preamble, readPreamble } from "../../sniff/preamble";
import { isShapedLikeRow, lastLineOf, looksLikeComment, Records } from "../../sniff/records";
import { SmallIds } from "../../scan/small-ids";
import { noticeSuspectNames } from "./suspects";

export function tableFormat(text: Text, options: ReadOptions): Format {
  return isEdgeList(headOf(text, options).delimiter, options) ? "edgelist" : "csv";
}

function isEdgeList(delimiter: string, options: ReadOptions): boolean {
  return delimiter === BLANKS || (delimiter === "\t" && !hasTableExtension(options));
}

export async function readTable(text: Text, draft: Draft): Promise<void> {
  const { options } = draft;
  if (options.format === "xlsx" && text.sheet === undefined) throw new Fault("this is not an .xlsx workbook", "none");
  // A sheet is known as such before its cells are looked at.
  if (text.sheet !== undefined && (options.format ?? "xlsx") === "xlsx" && looksLikeMatrix(text, options))
    return readMatrix(text, draft);
  const table = new Table(headOf(text, options), draft);
  for await (const block of lineBlocks(text)) table.readBlock(block);
  table.finish();
}

class Table {
  private readonly names = new NameTable();
  private readonly batch = new Batch();
  private readonly block = new Block(this.batch.bytes);
  private readonly ids: SmallIds;
  private readonly preamble: Preamble;
  private readonly layout: Layout;
  private readonly records: Records;
  private readonly links: Links;
  private readonly asides: Asides;
  private readonly plainRows: PlainRows | undefined;
  private readonly hasWantedEntries?: (text: string) => boolean;
  private readonly firstRow: FirstRow | undefined;
  /** The last line above the links. */
  private readonly lastSkipped: number;
  /** Lines that start like a comment but have the shape of an edge. */
  private readonly doubtful = { count: 0, line: 0 };

  constructor(
    head: Head,
    private readonly draft: Draft,
  ) {
    const { lines, delimiter, sepLines } = head;
    this.preamble = readPreamble(lines, draft);
    const layout = (this.layout = lines[0].startsWith(CERTIFICATE_MARK)
      ? certificateLayout()
      : detectLayout(head, draft));
    this.records = new Records(delimiter);
    this.ids = new SmallIds(draft, this.names);
    this.links = new Links(layout, this.preamble, this.ids, draft);
    this.asides = new Asides(layout, draft, (row) => this.links.add(row));
    if (this.links.hasEntries) this.hasWantedEntries = entryFinder(draft);
    draft.names = this.names;
    draft.listing = "unknown";

    const [first] = layout.data;
    const mayBeHeader = draft.options.header ?? !this.preamble.headless;
    if (!layout.header && first && mayBeHeader) this.firstRow = new FirstRow(first, draft, this.names);
    this.lastSkipped = Math.max(sepLines, layout.lastSkipped, this.firstRow?.declared ? lastLineOf(first) : 0);
    if (!this.preamble.bipartite && delimiter < "\x80") {
      this.plainRows = new PlainRows(draft, this.ids, layout, this.links.columns, this.batch, this.block);
    }
  }

  readBlock(text: string): void {
    const { draft, records, asides, block } = this;
    const plainRows = this.hasWantedEntries?.(text) ? undefined : this.plainRows;
    block.load(text);
    for (let at = 0; at < block.length; draft.line++) {
      const isBelowTop = draft.line > this.lastSkipped;
      if (plainRows && isBelowTop && !records.inQuotes && !asides.isHolding) at = plainRows.read(at);
      if (at === block.length) return;
      const end = block.lineEnd(at);
      if (isBelowTop) this.#readLine(block.slice(at, end), block.isTerminated);
      at = end + 1;
    }
  }

  finish(): void {
    const { draft, doubtful, layout, ids, names, firstRow } = this;
    this.records.finish();
    this.asides.finish((name) => (ids.resolve(), names.vertexOf(name) >= 0));
    if (doubtful.count > 0) {
      const lines = `${counted(doubtful.count, "line")} that start${doubtful.count === 1 ? "s" : ""} with # or %`;
      const first = `first on line ${doubtful.line}`;
      if (layout.delimiter === BLANKS)
        draft.notice(`Skipped ${lines} but may be an edge, ${first}. Quote such a name to keep it.`);
      else draft.doubt(`Read ${lines} as data, ${first}. A comment needs a space after its mark.`);
    }
    const wasCounts = ids.pending && firstRow?.settleFromIds();
    if (!wasCounts) ids.resolve();
    if (layout.guessed) this.#checkGuessedHeader();
    noticeSuspectNames(names, draft);
    if (!wasCounts) firstRow?.settle(!isEdgeList(layout.delimiter, draft.options));
    applyPreamble(this.preamble, draft);
  }

  #readLine(line: string, terminated: boolean): void {
    if (!this.records.inQuotes && looksLikeComment(line) && !this.#isData(line)) return;
    const row = this.records.take(line, this.draft.line);
    if (!row) return;
    this.asides.take(row);
    if (!terminated) this.links.checkLastRow(row);
  }

  /** CSV has no comments of its own, so there `#tag,other` is a row. In an edge list it is a comment. */
  #isData(line: string): boolean {
    const { doubtful, draft } = this;
    const { delimiter, header, data, width } = this.layout;
    // Certificates may be joined to each other and to edge lists.
    if (line.startsWith(CERTIFICATE_MARK)) draft.isCertificate = true;
    if (!isShapedLikeRow(line, delimiter, width)) return false;
    const aboveData = !header && draft.line < (data[0]?.line ?? 0);
    if (aboveData && /\w \w/.test(line) && delimiter !== BLANKS) return false;
    if (doubtful.count++ === 0) doubtful.line = draft.line;
    return delimiter !== BLANKS;
  }

  /** A header's names are no vertices, as a rule. If they are, the row may have been a link. */
  #checkGuessedHeader(): void {
    const { header, source, target } = this.layout;
    const name = [header!.cells[source], header!.cells[target]].find((cell) => cell && this.names.vertexOf(cell) >= 0);
    if (name) throw new Fault(`${show(name)} is also a vertex, so ${HEADER_OR_EDGE}`, header!.line);
  }
}
