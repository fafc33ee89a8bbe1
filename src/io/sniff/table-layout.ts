/** What the first rows of a table show of it. Reading follows this, and `inspect` prints it. */
import type { Diagnostic } from "../../network/diagnostic";
import type { EndColumns } from "../types";
import type { Preamble } from "./preamble";
import type { Row } from "./records";

export interface TableLayout {
  /** One character, or `BLANKS`. */
  readonly delimiter: string;
  readonly header?: Row;
  /** The last line of the titles, the header (or a declared `n m`) and the units. The links start below it. */
  readonly lastSkipped: number;
  /** The number of cells in the header, or else in the narrowest of the first rows. */
  readonly width: number;
  /** As many as the widest of the first rows has. */
  readonly columns: readonly SniffedColumn[];
  /** The columns of the two ends, from 0. If the table is refused, these are the likeliest. */
  readonly source: number;
  readonly target: number;
  /** The pairs of columns that could be the ends, likeliest first. */
  readonly candidates: readonly EndColumns[];
  /** The first rows of links. */
  readonly rows: readonly Row[];
  readonly preamble: Preamble;
  readonly diagnostics: readonly Diagnostic[];
  /** Present if the first rows can be read in two ways, or in none. The rest then says what was found. */
  readonly refusal?: Diagnostic;
  readonly recheck: Recheck;
}

export interface SniffedColumn {
  /** Its heading, or the name that the format gives it. */
  readonly name?: string;
  /** Which attributes have a say in what counts is decided by the rules, as for any format. */
  readonly role: "source" | "target" | "attribute";
  /** Why it is an end, or is none although it might be, as a clause. Any other column has "". */
  readonly reason: string;
}

/** The guesses that only the whole file can confirm. */
interface Recheck {
  /** A header that was told by its look alone. If it names a vertex at an end, it may have been a link. */
  readonly guessedHeader?: Row;
  /** The first row of a table without a header. It may prove to be the counts `n m`, or names of columns. */
  readonly firstRow?: Row;
  /** The header's names for the ends, where no link has them: a later row that does repeats the header. */
  readonly endHeadings?: readonly [source: string, target: string];
}
