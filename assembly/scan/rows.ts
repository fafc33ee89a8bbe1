/**
 * Cuts lines into cells, as far as that takes no more than trimming spaces and taking off quotes. It must read a line
 * exactly as the full rules of src/io/sniff/cells.ts do, or leave the line to them.
 */
import { int, Ints, moveAscii, sameBytes, ByteView } from "platform";

/** The entries of the array that describes a table and the progress through a block of its lines. */
export const enum Scan {
  /** The number of columns. */
  Width,
  /** A row may leave out the columns from this one on. */
  LeastCells,
  Source,
  Target,
  /** 1 if any run of spaces and tabs separates cells. */
  HasBlanks,
  /** 1 if the third cell may be a dictionary of NetworkX, which takes the rest of the line and is not wanted. */
  HasDictionary,
  /** The length of the source column's heading, or -1. A row that repeats it is left. */
  HeadingLength,
  /** The most rows in a run, and so the distance between columns in `spans`. */
  MaxRows,
  /** The first byte, cell and line that have not been read. */
  Position,
  Cell,
  Line,
  Size,
}

/** What the first byte of a cell may mean. */
export const enum Start {
  Plain,
  /** A comment or another kind of quote. */
  Special,
  /** The same, in the first cell of a row. */
  SpecialIfFirst,
  /** The same, if the byte comes twice or an asterisk follows it. */
  SpecialIfDoubled,
  /** The word that labels a row of totals. */
  Total,
}

const enum Byte {
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Asterisk = 42,
  Slash = 47,
  SmallA = 97,
  Brace = 123,
}

/** Parts of the words for totals, as little-endian words. */
const enum Letters {
  Tota = 0x61746f74,
  Gran = 0x6e617267,
  Gesa = 0x61736567,
  Sub = 0x627573,
  Sum = 0x6d7573,
  Umme = 0x656d6d75,
  LowerCase = 0x20202020,
}

/**
 * Turns each CR LF of a range into LF, and returns its new end. It returns -1 for any other CR, a zero, or non-ASCII.
 */
export function tidyAscii(text: ByteView, start: int, end: int): int {
  let to = start;
  for (let at = start; at < end; at++) {
    const count = moveAscii(text, to, at, end);
    to += count;
    at += count;
    if (at === end) break;
    if (at + 1 === end || text.getUint8(at) !== Byte.Return || text.getUint8(at + 1) !== Byte.LineFeed) return -1;
  }
  return to;
}

/**
 * Reads rows from `Scan.Position` up to the first line that it must leave, and returns how many. The start and length
 * of each cell go to `spans`, column after column. `cellEnds` and `quoteCounts` are from `findCells`, on a text whose
 * first line is empty. `starts` has a `Start` for each byte.
 */
export function cutRows(
  text: ByteView,
  length: int,
  cellEnds: Ints,
  quoteCounts: Ints,
  scan: Ints,
  starts: ByteView,
  heading: ByteView,
  spans: Ints,
): int {
  const maxRows = scan[Scan.MaxRows];
  let cell = scan[Scan.Cell];
  let line = scan[Scan.Line];
  // The full rules may have read some lines since the last run.
  for (; cellEnds[cell] < scan[Scan.Position]; cell++) if (text.getUint8(cellEnds[cell]) === Byte.LineFeed) line++;

  let rows = 0;
  for (; rows < maxRows && cellEnds[cell - 1] + 1 < length; rows++, line++) {
    const next = cutRow(text, cellEnds, cell, quoteCounts[line] - quoteCounts[line - 1], scan, starts, spans, 2 * rows);
    if (next < 0) break;
    const source = 2 * (rows + maxRows * scan[Scan.Source]);
    const sourceLength = spans[source + 1];
    if (sourceLength === 0 || spans[2 * (rows + maxRows * scan[Scan.Target]) + 1] === 0) break;
    if (sourceLength === scan[Scan.HeadingLength] && sameBytes(text, spans[source], heading, 0, sourceLength)) break;
    cell = next;
  }
  scan[Scan.Position] = cellEnds[cell - 1] + 1;
  scan[Scan.Cell] = cell;
  scan[Scan.Line] = line;
  return rows;
}

/**
 * Returns the first cell of the next line, or -1. Each of the line's `quotes` must be at an end of a quoted cell.
 * @inline
 */
function cutRow(
  text: ByteView,
  cellEnds: Ints,
  cell: int,
  quotes: int,
  scan: Ints,
  starts: ByteView,
  spans: Ints,
  first: int,
): int {
  const step = 2 * scan[Scan.MaxRows];
  const last = first + step * scan[Scan.Width];
  let span = first;
  let separator = cellEnds[cell - 1];
  do {
    let start = separator + 1;
    let end = (separator = cellEnds[cell++]);
    // As signed bytes, those beyond ASCII are below the space too.
    if (text.getInt8(start) <= Byte.Space || text.getInt8(end - 1) <= Byte.Space) {
      while (start < end && text.getUint8(start) === Byte.Space) start++;
      while (start < end && text.getUint8(end - 1) === Byte.Space) end--;
      if (start === end && scan[Scan.HasBlanks]) continue;
      if (start < end && (mayBeSpace(text, start) || mayBeSpace(text, lastCharacter(text, end)))) return -1;
    }
    if (text.getUint8(start) === Byte.Quote) {
      if (end - start < 2 || text.getUint8(--end) !== Byte.Quote) return -1;
      start++;
      quotes -= 2;
    }
    const kind = starts.getUint8(text.getUint8(start));
    if (kind !== Start.Plain && isSpecial(text, start, kind, span === first)) {
      if (!scan[Scan.HasDictionary] || span !== first + 2 * step || text.getUint8(start) !== Byte.Brace) return -1;
      while (text.getUint8(separator) !== Byte.LineFeed) separator = cellEnds[cell++];
    }
    if (span === last) {
      if (start === end && !scan[Scan.HasBlanks]) continue;
      return -1;
    }
    spans[span] = start;
    spans[span + 1] = end - start;
    span += step;
  } while (text.getUint8(separator) !== Byte.LineFeed);

  if (span < last && span < first + step * scan[Scan.LeastCells]) return -1;
  for (; span < last; span += step) spans[span + 1] = 0;
  return quotes === 0 ? cell : -1;
}

/** @inline */
function isSpecial(text: ByteView, start: int, kind: int, isFirst: boolean): boolean {
  if (kind === Start.Total) return startsLikeTotal(text, start);
  if (kind !== Start.SpecialIfDoubled) return isFirst || kind === Start.Special;
  const first = text.getUint8(start);
  const second = text.getUint8(start + 1);
  return (second === first || second === Byte.Asterisk) && (isFirst || first === Byte.Slash);
}

/**
 * True for all that `TOTAL` of src/io/sniff/values.ts matches, and false for names such as SUB-7 or Granada. @inline
 */
function startsLikeTotal(text: ByteView, start: int): boolean {
  const letters = lettersAt(text, start);
  const three = letters & 0xffffff;
  if (three === Letters.Sub)
    return lettersAt(text, start + 3) === Letters.Tota || lettersAt(text, start + 4) === Letters.Tota;
  if (three === Letters.Sum) return lettersAt(text, start + 1) === Letters.Umme || !isSmallLetter(letters >>> 24);
  if (letters === Letters.Gran) return lettersAt(text, start + 6) === Letters.Tota;
  return letters === Letters.Tota || letters === Letters.Gesa;
}

/** @inline */
function lettersAt(text: ByteView, at: int): int {
  return text.getInt32(at, true) | Letters.LowerCase;
}

/** @inline */
function isSmallLetter(byte: int): boolean {
  return byte >= Byte.SmallA && byte < Byte.Brace;
}

/** Where the character before `end` starts. */
function lastCharacter(text: ByteView, end: int): int {
  while ((text.getUint8(--end) & 0xc0) === 0x80);
  return end;
}

/**
 * Whether a character is a control, or starts with the same two bytes as a space beyond ASCII, such as the no-break
 * one.
 */
function mayBeSpace(text: ByteView, at: int): boolean {
  const pair = (text.getUint8(at) << 8) | text.getUint8(at + 1);
  return (
    pair < 0x2000 || pair === 0xc2a0 || pair === 0xe19a || (pair | 1) === 0xe281 || pair === 0xe380 || pair === 0xefbb
  );
}
