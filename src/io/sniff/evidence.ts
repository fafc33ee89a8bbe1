/** What speaks for a row being a header, and what for its being a link. */
import { isUsualHeading, type NamedColumns, namedColumns, namesTrait } from "./columns";
import type { Row } from "./records";
import { isNumber, isWord, MAX_WEIGHED_COLUMNS, mostly, valuesOf } from "./values";

const POINTS = {
  // For a header.
  /** `source` and `target`. */
  clearPair: 7,
  /** `bus0` and `bus1`, `start` and `end`. */
  vaguePair: 2,
  wordOverNumbers: 3,
  /** `name` over L1, L2, L3. */
  wordOverCodes: 1,
  /** `id`, `length`. */
  usualHeading: 1,
  // For a link.
  number: 5,
  recurringWord: 3,
  /** `node1` over `node3`. */
  sibling: 1,
};

/** Each kind of evidence counts for so many cells at most, as a link has two ends however wide its row is. */
const MAX_CELLS = 2;
const NEAR_ROWS = 30;

export interface Evidence {
  header: number;
  link: number;
  /** Whether two cells are named like the ends of a link. */
  named: boolean;
}

/** A table's first rows, as a yardstick for each of them. */
export class Sample {
  private readonly rowsBelow = new Map<Row, Row[]>();
  private readonly weighed = new Map<Row, Evidence>();

  constructor(readonly rows: Row[]) {}

  weigh(row: Row): Evidence {
    if (!this.weighed.has(row)) this.weighed.set(row, this.#evidenceFor(row));
    return this.weighed.get(row)!;
  }

  #evidenceFor(row: Row): Evidence {
    const cells = row.cells.slice(0, MAX_WEIGHED_COLUMNS);
    const words = cells.flatMap((cell, column) => (isWord(cell) ? [column] : []));
    const [pair] = words.length > 1 ? namedColumns(cells) : [];
    const recurring = this.recurring(row);
    const fresh = words.filter((column) => !recurring.has(cells[column]));
    const count = (columns: number[], test: (column: number) => boolean): number =>
      Math.min(MAX_CELLS, columns.filter(test).length);

    // Vertices called bus0 and bus1 are as likely below a header of those names as they are without one.
    const isNumbered = (column: number): boolean =>
      pair?.subject.length > 1 && !pair.clear && (column === pair.source || column === pair.target);
    const isSibling = (column: number): boolean =>
      isNumbered(column) && valuesOf(this.#below(row), column).some((value) => stem(value) === stem(cells[column]));
    const isLetters = pair !== undefined && this.#mayBeVertices(row, pair);
    return {
      named: pair !== undefined && (pair.clear || !isLetters),
      header:
        (pair?.clear ? POINTS.clearPair : pair && !isLetters ? POINTS.vaguePair : 0) +
        POINTS.wordOverNumbers * count(fresh, (column) => this.isOverNumbers(row, column)) +
        POINTS.wordOverCodes * count(fresh, (column) => this.#isOverCodes(row, column)) +
        POINTS.usualHeading * count(fresh, (column) => isUsualHeading(cells[column])),
      link:
        (cells.some((cell) => isNumber(cell) && !this.#isYear(cell, row)) ? POINTS.number : 0) +
        POINTS.recurringWord * count(words, (column) => recurring.has(cells[column]) && !isSibling(column)) +
        POINTS.sibling * count(words, isSibling),
    };
  }

  /** `n1` and `n2` name vertices as often as columns. So do `u` and `v`, unless all the names below them are longer. */
  #mayBeVertices(row: Row, { subject, source, target }: NamedColumns): boolean {
    if (subject !== "") return subject.length < 2;
    const below = [source, target].flatMap((column) => valuesOf(this.#below(row), column));
    return row.cells[source].length < 2 && (below.length < 4 || below.some((value) => value.length < 2));
  }

  /** The row's cells that come back in a later row. The phases A and B below `phase` are not the headings A and B. */
  recurring(row: Row): Set<string> {
    const own = new Set(row.cells.filter(Boolean));
    const isAttribute = row.cells.slice(0, MAX_WEIGHED_COLUMNS).map((cell, column) => column > 1 && namesTrait(cell));
    const found = new Set<string>();
    for (const { cells } of this.#below(row)) {
      cells.forEach(
        (cell, column) => own.has(cell) && (!isAttribute[column] || cell === row.cells[column]) && found.add(cell),
      );
    }
    return found;
  }

  /** Whether the two cells that are named like ends come again as a pair. */
  isRepeated(row: Row): boolean {
    const [{ source, target }] = namedColumns(row.cells);
    const isSame = ({ cells }: Row): boolean => [source, target].every((at) => cells[at] === row.cells[at]);
    return this.rows.some((other) => other.line > row.line && isSame(other));
  }

  isOverNumbers(row: Row, column: number): boolean {
    return isWord(row.cells[column]) && mostly(this.#valuesBelow(row, column), isNumber);
  }

  hasWordOverNumbers(row: Row): boolean {
    return row.cells.slice(0, MAX_WEIGHED_COLUMNS).some((_, column) => this.isOverNumbers(row, column));
  }

  /** Titles and headers have years in them. */
  #isYear(cell: string, row: Row): boolean {
    return /^(?:19|20)\d\d$/.test(cell) && /^\W*[^\W\d]{4}/.test(row.text) && !this.recurring(row).has(cell);
  }

  #isOverCodes(row: Row, column: number): boolean {
    const isCode = (value: string): boolean => /\d/.test(value) && !isNumber(value);
    return !isCode(row.cells[column]) && mostly(this.#valuesBelow(row, column), isCode);
  }

  /** The next few values of a column, past a row that may give units. */
  #valuesBelow(row: Row, column: number): string[] {
    const below = this.#below(row);
    const start = below.length > 3 && !below[0].cells.some(isNumber) ? 1 : 0;
    return valuesOf(below.slice(start, NEAR_ROWS), column);
  }

  /** A repeat of the whole row is left out: files that were joined repeat their header. */
  #below(row: Row): Row[] {
    if (!this.rowsBelow.has(row)) {
      const isRepeat = ({ cells }: Row): boolean => cells.every((cell, column) => cell === row.cells[column]);
      this.rowsBelow.set(
        row,
        this.rows.filter((other) => other.line > row.line && !isRepeat(other)),
      );
    }
    return this.rowsBelow.get(row)!;
  }
}

function stem(name: string): string {
  return name.replace(/(?:\d+|.)$/, "");
}
