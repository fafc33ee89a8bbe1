/** The tokens of DOT, as Graphviz cuts them (graphviz.org/doc/info/lang.html). */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { checkLength } from "../../limits";
import type { Position, Text } from "../../text/lines";
import { endAfter, escapedStringEnd, forEachToken, type TextBlock, type Syntax } from "../tokens";

/**
 * `kind` is "id", "html" for an id in angle brackets, a keyword in lower case, "--" for either edge mark, or a mark.
 */
type OnToken = (kind: string, text: string) => void;

const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;
const MARKS = "!\"#%&'()*+,-./:;<=>?@[\\]^`{|}~\x7f";
const SYNTAX: Syntax = { marks: MARKS, openers: '"<#/-.0123456789', endOf };
const NUMBER = /-?(?:\d+\.?\d*|\.\d+)/y;

const startsNumber = (first: string): boolean => (first >= "0" && first <= "9") || first === "-" || first === ".";

function endOf(buffer: string, start: number): number {
  const first = buffer[start];
  if (first === '"') return escapedStringEnd(buffer, start);
  if (first === "<") return htmlEnd(buffer, start);
  if (first === "#") return buffer.indexOf("\n", start);
  const second = buffer[start + 1];
  if (first === "/" && second === "/") return buffer.indexOf("\n", start);
  if (first === "/" && second === "*") return endAfter("*/", buffer, start + 2);
  if (first === "-" && (second === "-" || second === ">")) return start + 2;
  NUMBER.lastIndex = start;
  const end = NUMBER.test(buffer) ? NUMBER.lastIndex : start + 1;
  // What follows a number is looked at too, unless the line ends first.
  return end + 2 <= buffer.length || buffer[end] === "\n" ? end : -1;
}

function htmlEnd(buffer: string, start: number): number {
  for (let at = start, depth = 0; at < buffer.length; at++) {
    if (buffer[at] === "<") depth++;
    else if (buffer[at] === ">" && --depth === 0) return at + 1;
  }
  return -1;
}

function unquoted(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(/\\(.)/gs, (escape, next) => (next === '"' ? '"' : next === "\n" ? "" : escape));
}

/** Graphviz would split 10.0.0.1 or 2nd into several vertices, which nobody means. */
function checkNumberEnds(number: string, buffer: string, end: number): void {
  const goesOn =
    (buffer[end] > " " && buffer[end] !== "\xa0" && !MARKS.includes(buffer[end])) ||
    buffer[end] === "." ||
    (buffer[end] === "-" && /\d/.test(buffer[end + 1]));
  if (goesOn) throw new Fault(`the name that starts with ${show(number)} needs quotes`);
}

export async function forEachDotToken(text: Text, position: Position, onToken: OnToken): Promise<void> {
  /** A string is held back until it is clear that no + joins another to it. */
  let held: string | undefined;
  let heldKind = "id";
  let joining = false;

  function release(): void {
    if (joining) onToken("+", "+");
    if (held !== undefined) onToken(heldKind, held);
    held = undefined;
  }

  function take({ text: buffer }: TextBlock, start: number, end: number): void {
    const first = buffer[start];
    if (first === "#" || (first === "/" && end > start + 1)) return;
    if (first === '"' || first === "<") {
      if (!joining) release();
      const inside = buffer.slice(start + 1, end - 1);
      heldKind = first === "<" && !joining ? "html" : "id";
      held = (held ?? "") + (first === "<" ? inside : unquoted(inside));
      joining = false;
      return checkLength(held.length, "a value");
    }
    if (first === "+" && held !== undefined && !joining) {
      joining = true;
      return;
    }
    release();
    const token = buffer.slice(start, end);
    if (token === "--" || token === "->") return onToken("--", token);
    if (token.length === 1 && MARKS.includes(token)) return onToken(token, token);
    if (startsNumber(first)) checkNumberEnds(token, buffer, end);
    else if (token.length >= 4 && token.length <= 8 && KEYWORD.test(token)) return onToken(token.toLowerCase(), token);
    onToken("id", token);
  }

  await forEachToken(text, SYNTAX, position, { take });
  release();
}
