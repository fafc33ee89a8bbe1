/** From a table's text to its links. The kernel reads the plain rows, and the others go to the caller's full rules. */
import type { Row } from "../sniff/records";
import type { TableLayout } from "../sniff/table-layout";
import type { Interner } from "../store/interner";
import type { Sink } from "../store/sink";
import type { Text } from "../text/lines";
import { type LinkOutlet, RowLinks } from "./row-links";

export interface FullRules {
  /** Takes a line that the kernel leaves. Only a file's last line may not be `terminated` by a line break. */
  readLine(line: string, terminated: boolean): void;
  /** Whether the next line is theirs whatever it holds, as inside a quoted cell. */
  readonly needsNextLine: boolean;
}

/** The full rules read a text of up to this length sooner than the kernel loads. */
const SHORT_TEXT = 1 << 12;

export class TableScanner {
  private readonly links: RowLinks;

  /** `names` gets the vertices, in the order in which the rows name them. */
  constructor(layout: TableLayout, sink: Sink, names: Interner, out: LinkOutlet = sink) {
    this.links = new RowLinks(layout, sink, out, names);
  }

  /** Reads the lines below `layout.lastSkipped`, and keeps `sink.position` at the one that it is on. */
  async scan(text: Text, rules: FullRules): Promise<void> {
    const { layout, sink, out } = this.links;
    const readLine = (line: string, terminated: boolean): void => {
      if (sink.position.line > layout.lastSkipped) {
        if (line !== "") out.numberIds?.();
        rules.readLine(line, terminated);
      }
      sink.position.line++;
    };
    if (text.short && text.head.length <= SHORT_TEXT) {
      const lines = text.head.split("\n");
      const last = lines.pop();
      for (const line of lines) readLine(line, true);
      if (last) readLine(last, false);
      return;
    }
    const { BlockReader } = await import("./blocks");
    await new BlockReader(this.links, readLine, () => rules.needsNextLine).read(text);
  }

  /** For the full rules: adds the link of a row. */
  addRow(row: Row): void {
    this.links.add(row);
  }

  /** For the full rules: throws if a last row without a line break seems to be cut short. */
  checkLastRow(row: Row): void {
    this.links.checkLastRow(row);
  }
}
