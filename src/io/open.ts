import { option, say, type Wording } from "../wording";
import type { Sink } from "./store/sink";
import { decode, type Shortcut } from "./text/decode";
import { countLineBreaks, type Text } from "./text/lines";
import { peek, signatureOf } from "./text/peek";
import type { Source } from "./text/source";
import { unpack, XLSX } from "./text/unpack";

const HEAD_LENGTH = 1 << 16;
/** Long comments or long lines make the head grow, up to this, until it has some lines of data. */
const MAX_HEAD_LENGTH = 1 << 22;
const DATA_LINE = /^[ \t]*(?!c\s)[^\s#%].*\n/gm;

function hasLinesOfData(head: string): boolean {
  const lines = head.matchAll(DATA_LINE);
  for (let count = 0; count < 20; count++) if (lines.next().done) return false;
  return true;
}

/** Unpacks and decodes the source, and reads its head. */
export async function openText(source: Source, sink: Sink): Promise<Text> {
  const { encoding, sheet } = sink.options;
  const notice = (wording: Wording): void => sink.notice("encoding", wording);
  const bytes = await peek(unpack(source), 1024);
  const opened = XLSX.test(signatureOf(bytes.head))
    ? await (await import("./formats/workbook/workbook")).openWorkbook(bytes.all, sheet, sink)
    : undefined;
  if (sheet !== undefined && !opened)
    sink.notice("ignored-sheet", say`This is no workbook, so ${option("sheet")} is ignored.`);
  const shortcut: Shortcut = {};
  const decoded = opened?.chunks ?? decode(bytes.all, { encoding, isUtf8: () => source.wasText, notice, shortcut });
  // No reader counts lines yet, and a fault in the head needs its line too.
  let inHead = true;
  async function* counting(): AsyncGenerator<string> {
    for await (const chunk of decoded) {
      if (inHead) sink.position.line += countLineBreaks(chunk);
      yield chunk;
    }
  }
  let chunks: AsyncIterable<string> = counting();
  for (let length = HEAD_LENGTH; ; length *= 8) {
    const peeked = await peek(chunks, length);
    const head = peeked.head.join("").slice(0, length);
    chunks = peeked.all;
    if (peeked.ended || length >= MAX_HEAD_LENGTH || hasLinesOfData(head)) {
      inHead = false;
      sink.position.line = 1;
      return { head, short: peeked.ended, chunks, sheet: opened?.name, shortcut };
    }
  }
}
