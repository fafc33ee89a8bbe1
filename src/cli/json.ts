// JSON in pieces. `JSON.stringify` alone refuses a bigint, and would need all of a long list in one string.
import { terminalText } from "../escape";
import { type Names, numberOf, originOf } from "../report/results";
import type { EdgeOrigin } from "../io/types";

const PLAIN = /^[\w .:-]*$/;

/** The text of a small value, on one line. A bigint becomes a number with all its digits; `undefined` is left out. */
export function inline(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  let members = "";
  for (const key in value) {
    const member = value[key as keyof typeof value];
    if (member !== undefined) members += `${members && ", "}"${key}": ${inline(member)}`;
  }
  return `{${members}}`;
}

/** JSON leaves some control characters as they are. The escapes of `terminalText` are JSON's own, so nothing is lost. */
function quoted(text: string): string {
  return PLAIN.test(text) ? `"${text}"` : terminalText(JSON.stringify(text));
}

/** A list that is written as it is made, one item to a line. */
export class Rows<Item> {
  constructor(
    private readonly items: Iterable<Item>,
    private readonly textOf: (item: Item) => string = inline,
  ) {}

  *pieces(indent: string): Generator<string> {
    let before = "[";
    for (const item of this.items) {
      yield `${before}\n${indent}  ${this.textOf(item)}`;
      before = ",";
    }
    yield before === "[" ? "[]" : `\n${indent}]`;
  }
}

export function* jsonList<Item>(items: Iterable<Item>, textOf?: (item: Item) => string): Generator<string> {
  yield* new Rows(items, textOf).pieces("");
  yield "\n";
}

/** An object with one member to a line, or to a line for each item where the member is `Rows`. */
export function* jsonObject(members: Record<string, unknown>): Generator<string> {
  let before = "{";
  for (const [key, member] of Object.entries(members)) {
    if (member === undefined) continue;
    yield `${before}\n  "${key}": `;
    yield* member instanceof Rows ? member.pieces("  ") : [inline(member)];
    before = ",";
  }
  yield "\n}\n";
}

export interface EdgeRecord extends Partial<EdgeOrigin> {
  edge: number;
  source: string;
  target: string;
  sourceLabel?: string;
  targetLabel?: string;
}

export function edgeRecord(graph: Names, edge: number): EdgeRecord {
  const source = graph.edges[2 * edge];
  const target = graph.edges[2 * edge + 1];
  return {
    edge: numberOf(graph, edge),
    source: graph.nameOf(source),
    target: graph.nameOf(target),
    sourceLabel: graph.labelOf(source),
    targetLabel: graph.labelOf(target),
    ...originOf(graph, edge),
  };
}

export function cutRecords(graph: Names, cut: number[]): EdgeRecord[] {
  return cut.map((edge) => edgeRecord(graph, edge));
}
