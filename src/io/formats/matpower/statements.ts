/** Cuts MATLAB or Octave code into statements, without its comments. */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import { checkLength, checkQuotedLength } from "../../limits";
import { forEachLine, type Position, type Text } from "../../text/lines";

/** A quote that follows a name or a bracket transposes, and starts no string. */
export const STRING = /'(?<![\w)\]}.']')(?:[^'\n]|'')*'|"[^"\n]*"/.source;
/** Stands for a line break that ends nothing. It is white space, and still lets the lines be counted. */
export const CONTINUED = "\v";

const MARK = new RegExp(`${STRING}|[%#].*|\\.\\.\\..*|[()[\\]{};,]`, "g");
const PLAIN_ROW = /^(?:[\w\s;,+-]|\.(?!\.))*$/;

/** Visits each statement with `position` at its first line. The rows of a matrix in it keep their line breaks. */
export async function forEachStatement(text: Text, position: Position, visit: (code: string) => void): Promise<void> {
  let code = "";
  let firstLine = 0;
  let depth = 0;
  let blockComments = 0;

  function append(piece: string): void {
    if (code === "") [piece, firstLine] = [piece.trimStart(), position.line];
    code += piece;
    checkLength(code.length, "the statement");
  }

  function endStatement(): void {
    const { line } = position;
    position.line = firstLine;
    if (code !== "") visit(code.trimEnd());
    position.line = line;
    code = "";
  }

  await forEachLine(text, position, (line) => {
    if (line === "%{" || line === "#{") blockComments++;
    if (blockComments > 0) {
      if (line === "%}" || line === "#}") blockComments--;
      return append(CONTINUED);
    }
    if (depth > 0 && line.length < 1000 && PLAIN_ROW.test(line)) return append(`${line}\n`);
    if (/['"]/.test(line)) checkQuotedLength(line.length);
    let done = 0;
    for (const { 0: mark, index } of line.matchAll(MARK)) {
      append(line.slice(done, index));
      done = index + mark.length;
      if (mark.startsWith("...")) return append(CONTINUED);
      depth += depthChange(mark);
      if (depth < 0) throw new Fault(`this ${show(mark)} closes nothing`);
      if (depth === 0 && (mark === ";" || mark === ",")) endStatement();
      else if (mark[0] !== "%" && mark[0] !== "#") append(mark);
    }
    append(line.slice(done));
    if (depth > 0) append("\n");
    else endStatement();
  });
  if (depth > 0)
    throw new Fault(`the file is cut short: a bracket of the statement on line ${firstLine} is not closed`);
  endStatement();
}

export function depthChange(mark: string): number {
  return "([{".includes(mark) ? 1 : ")]}".includes(mark) ? -1 : 0;
}

/** By separator: the pattern that finds it, and the strings and brackets that may hide it. */
const searches = new Map<string, RegExp>();

/** Cuts code at each match of the pattern `separator` that is in no string and in no brackets. */
export function splitOutside(code: string, separator: string): string[] {
  const search = searches.get(separator) ?? new RegExp(`${STRING}|[()[\\]{}]|(${separator})`, "g");
  searches.set(separator, search);
  const pieces: string[] = [];
  let depth = 0;
  let done = 0;
  for (let match; (match = search.exec(code));) {
    const { 0: mark, 1: cut, index } = match;
    if (cut === undefined) depth += depthChange(mark);
    if (cut === undefined || depth > 0) continue;
    pieces.push(code.slice(done, index));
    done = index + mark.length;
  }
  return [...pieces, code.slice(done)];
}
