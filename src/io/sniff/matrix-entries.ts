/** What the entries of a matrix mean. */
import { isVoid, numberIn } from "./values";

/** As Python and MATLAB write an admittance: (5-15j), 0 + 0i. */
const COMPLEX = /^\(?(?:([+-]?[\d.]+(?:e[+-]?\d+)?) ?(?=[+-]))?[+-]? ?([\d.]+(?:e[+-]?\d+)?)[ij]\)?$/i;

/** An entry's value: 0 for no link, NaN if the cell is no entry. */
export function entryOf(cell: string): number {
  if (/^\d{1,15}$/.test(cell)) return Number(cell);
  // MATLAB ends each row with a semicolon, and NumPy prints it in brackets.
  const number = numberIn(cell.replace(/^\[|\]?;?$/g, ""));
  if (!Number.isNaN(number)) return Number.isFinite(number) ? number : 0;
  if (isVoid(cell) || /^(?:false|no?|[.–—∞])$/i.test(cell)) return 0;
  if (/^(?:x|true|y|yes)$/i.test(cell)) return 1;
  const [, real = "0", imaginary] = COMPLEX.exec(cell) ?? [];
  return Math.hypot(Number(real), Number(imaginary));
}

/** A value other than 0 that may stand for "no link". */
interface Sentinel {
  value: number;
  /** Whether the matrix has no other way to say so. Otherwise the value may as well be a weight. */
  isSure: boolean;
}

/**
 * Finds a sentinel such as -1 or 99999 among the entries off the diagonal. Every real network has pairs that are not
 * joined, so a matrix without zeros must mark them otherwise: by its one negative value, or by an outsized greatest.
 */
export class SentinelFinder {
  /** Above the diagonal and below it. A half that has nothing but zeros is merely left out. */
  private readonly halves = [0, 1].map(() => ({ zeros: 0, others: 0 }));
  private readonly negative = { value: 0, count: 0, varies: false };
  private readonly greatest = { value: 0, count: 0, runnerUp: 0 };

  add(value: number, row: number, column: number): void {
    if (row === column) return;
    const { negative, greatest } = this;
    const half = this.halves[row < column ? 0 : 1];
    if (value === 0) return void half.zeros++;
    half.others++;
    if (value < 0) {
      negative.varies ||= negative.count++ > 0 && value !== negative.value;
      negative.value = value;
    } else if (value > greatest.value) {
      Object.assign(greatest, { value, count: 1, runnerUp: greatest.value });
    } else if (value === greatest.value) {
      greatest.count++;
    } else {
      greatest.runnerUp = Math.max(greatest.runnerUp, value);
    }
  }

  get sentinel(): Sentinel | undefined {
    const { halves, negative } = this;
    const { value, count, runnerUp } = this.greatest;
    const zeros = halves.reduce((sum, half) => sum + (half.others > 0 ? half.zeros : 0), 0);
    if (negative.count > 0 && !negative.varies && count > 0) {
      return { value: negative.value, isSure: zeros <= negative.count / 10 };
    }
    const isNines = /^99+(?:\.9+)?$/.test(String(value)) && value > 1.1 * runnerUp;
    if (zeros > count / 10) return isNines && value >= 999 ? { value, isSure: false } : undefined;
    if (isNines || (runnerUp > 0 && value >= Math.max(100, 10 * runnerUp))) return { value, isSure: true };
    const isCommon = runnerUp > 0 && count >= (halves[0].others + halves[1].others) / 3;
    return isCommon ? { value, isSure: false } : undefined;
  }
}

export function areSigns(entries: number[][]): boolean {
  return entries.every((row) => row.every((value) => value === 0 || Math.abs(value) === 1));
}

export function areBinary(entries: number[][]): boolean {
  return areSigns(entries) && entries.some((row) => row.includes(1)) && !entries.some((row) => row.includes(-1));
}

/** Whether the first two columns give a different link in each row. */
export function couldBeLinks(entries: number[][]): boolean {
  const isId = (value: number): boolean => Number.isInteger(value) && value >= 0;
  const links = entries.map(([u, v]) => (isId(u) && isId(v) && u !== v ? `${Math.min(u, v)} ${Math.max(u, v)}` : ""));
  return new Set(["", ...links]).size > links.length;
}

/** An incidence matrix has a row or a column for each link, with 1 and 1, or 1 and -1, at its two ends. */
export function mayBeIncidence(entries: number[][], isWhole: boolean): boolean {
  if (!areSigns(entries)) return false;
  const countOf = (line: number[]): number => line.filter(Boolean).length;
  const inColumns = entries[0].map((_, column) => countOf(entries.map((row) => row[column])));
  if (entries.every((row) => countOf(row) === 2)) return true;
  if (isWhole) return inColumns.every((count) => count === 2);
  return inColumns.every((count) => count <= 2) && entries.some((row) => row.includes(-1));
}
