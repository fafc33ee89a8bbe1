/** Counts and vertex numbers, as the formats that declare their size write them. */
import { show } from "../../errors";
import { Fault } from "../errors";
import { counted, grouped } from "../../words";
import type { Draft } from "../store/draft";
import { numberedNames, plainInteger } from "../store/names";
import { checkSize } from "../limits";

export function wholeNumber(word: string | undefined, what: string): number {
  if (word === undefined) throw new Fault(`${what} is missing`);
  const plain = plainInteger(word);
  if (plain >= 0) return plain;
  if (!/^\d+$/.test(word)) throw new Fault(`expected ${what}, got ${show(word)}`);
  return Number(word);
}

/** Gives the draft the vertices 1 to `vertices`. Nothing is allocated on a header's word. */
export function declareSize(draft: Draft, vertices: number, edges = 0): void {
  checkSize(vertices, edges);
  draft.names = numberedNames(vertices, 1);
}

/** The vertex that a number from 1 stands for. */
export function numberedVertex(word: string | undefined, { names }: Draft): number {
  const id = wholeNumber(word, "an endpoint");
  if (id < 1 || id > names.count) throw new Fault(`vertex ${id} is not among the declared 1 to ${names.count}`);
  return id - 1;
}

/** Hands over the weight of the link that is added next. */
export function setWeight(draft: Draft, word: string): void {
  draft.links.column("weight")?.set(draft.edgeCount, word);
  draft.ignoreWeights();
}

/** A value in an adjacency matrix. Infinity is NaN too: among distances, both stand for no edge. */
export function matrixValue(word: string): number {
  // Fortran writes its exponents with a D.
  const value = Number(word.replace(",", ".").replace(/d/i, "e"));
  if (Number.isFinite(value)) return value;
  if (Number.isNaN(value) && !/^[+-]?(?:nan|inf)$/i.test(word)) throw new Fault(`expected a number, got ${show(word)}`);
  return NaN;
}

export function countMismatch(declared: number, found: number, one: string, many?: string): Fault {
  const hint = found < declared ? ". It may be cut short" : "";
  return new Fault(`the header declares ${counted(declared, one, many)}, but the file has ${grouped(found)}${hint}`);
}
