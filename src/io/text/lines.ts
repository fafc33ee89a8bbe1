import { checkLength } from "../limits";
import type { Shortcut } from "./decode";

/** A file's decoded text. */
export interface Text {
  /** Its start, from which the format and layout are told. */
  readonly head: string;
  /** Whether `head` is all of it. */
  readonly short: boolean;
  /** All of it, to be read once. */
  readonly chunks: AsyncIterable<string>;
  readonly shortcut?: Shortcut;
  /** Set if the text is a sheet of a workbook, written as CSV: the sheet's name. */
  readonly sheet?: string;
}

/** Readers keep this at the line that they are on, so that any fault can be placed. */
export interface Position {
  line: number;
}

/** The whole lines of the head. */
export function headLines({ head, short }: Text): string[] {
  const lines = head.split("\n");
  if (lines.length > 1 && (!short || lines.at(-1) === "")) lines.pop();
  return lines;
}

/** The text in blocks of whole lines. A last line without a line break comes as a block of its own. */
export async function* lineBlocks(text: Text): AsyncGenerator<string> {
  let unfinished = "";
  for await (const chunk of text.chunks) {
    const end = chunk.lastIndexOf("\n") + 1;
    checkLength(unfinished.length + (end > 0 ? chunk.indexOf("\n") : chunk.length), "the line");
    if (end > 0) yield unfinished + chunk.slice(0, end);
    unfinished = end > 0 ? chunk.slice(end) : unfinished + chunk;
  }
  if (unfinished) yield unfinished;
}

/** Visits each line, trimmed and as it is, and leaves `position` at the last one. */
export async function forEachLine(
  text: Text,
  position: Position,
  visit: (line: string, untrimmed: string) => void,
): Promise<void> {
  for await (const block of lineBlocks(text)) {
    const lines = block.split("\n");
    if (block.endsWith("\n")) lines.pop();
    for (const line of lines) {
      visit(line.trim(), line);
      position.line++;
    }
  }
  position.line = Math.max(1, position.line - 1);
}

export function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The words of a trimmed line. */
export function wordsOf(line: string): string[] {
  return line === "" ? [] : line.split(/\s+/);
}
