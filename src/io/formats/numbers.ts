/** Numbers as the formats write them: counts, vertex numbers and values. */
import { show } from "../../errors";
import { Fault } from "../errors";
import { counted, grouped } from "../../words";
import type { Sink } from "../store/sink";
import { numberedNames, plainInteger } from "../store/names";
import { checkSize } from "../limits";

export function wholeNumber(word: string | undefined, what: string): number {
  if (word === undefined) throw new Fault(`${what} is missing`);
  const plain = plainInteger(word);
  if (plain >= 0) return plain;
  if (!/^\d+$/.test(word)) throw new Fault(`expected ${what}, got ${show(word)}`);
  return Number(word);
}

export function finiteNumber(word: string | number | undefined, what: string): number {
  if (word === undefined) throw new Fault(`${what} is missing`);
  const value = Number(word);
  if (!Number.isFinite(value)) throw new Fault(`expected a number as ${what}, got ${show(word)}`);
  return value;
}

/**
 * Declares the vertices 1 to `vertices`, and returns their number. A header may be wrong, so nothing is allocated yet.
 */
export function declareSize(sink: Sink, vertices: number, edges = 0): number {
  checkSize(vertices, edges);
  sink.declare({ names: numberedNames(vertices, 1) });
  return vertices;
}

/** The vertex that a number from 1 stands for. */
export function numberedVertex(word: string | undefined, vertices: number): number {
  const id = wholeNumber(word, "an endpoint");
  if (id < 1 || id > vertices) throw new Fault(`vertex ${id} is not among the declared 1 to ${vertices}`);
  return id - 1;
}

/** Hands over the weight of the link that is added next. */
export function setWeight(sink: Sink, word: string): void {
  sink.links.column("weight")?.set(sink.nextLink, word);
  sink.ignoreWeights();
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
