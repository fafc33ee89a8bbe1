/** As much of MATLAB as data files use: literal matrices and cell arrays, and the other assignments as text. */
import { show } from "../../errors";
import { Fault } from "../errors";
import { checkLength, checkQuotedLength } from "../limits";
import { forEachLine, type Position, type Text } from "../text/lines";

/** Both are given the name of a variable, or of a field of one: "bus" for `bus` and for `mpc.bus`. */
export interface MatlabVisitor {
  /** `name = [` or `name = {`. It returns what takes the rows, if they are wanted. */
  matrix(name: string): ((cells: string[]) => void) | undefined;
  /** `name = value` or `name(index) = value`. */
  assignment(name: string, index: string | undefined, value: string): void;
}

/** A quote that follows a name or a bracket transposes, and starts no string. */
const STRING = /(?<![\w)\]}.'])'(?:[^']|'')*'|"[^"]*"/.source;
const STRING_OR_REMARK = new RegExp(`${STRING}|[%#].*|(\\.\\.\\.).*`, "g");
const CELL = new RegExp(`${STRING}|[;\\]}]|[^\\s,;\\]}]+`, "g");
const ASSIGNMENT = /(?<![\w.])(?:\w+\.)?(\w+)\s*(?:\(([^;]{0,300}?)\)\s*)?[*+/-]?=(?!=)\s*/g;

export async function readMatlab(text: Text, position: Position, visitor: MatlabVisitor): Promise<void> {
  let open: { name: string; line: number; takeRow?: (cells: string[]) => void } | undefined;
  let blockComments = 0;
  let continued = "";

  /** Both return what is left of the code for the other. */
  function readRows(code: string): string {
    const { name, takeRow } = open!;
    let cells: string[] = [];
    for (const { 0: cell, index } of `${code};`.matchAll(CELL)) {
      if (!";]}".includes(cell)) {
        cells.push(/^['"]/.test(cell) ? cell.slice(1, -1).replaceAll("''", "'") : cell);
        continue;
      }
      if (cells.length > 0) takeRow?.(cells);
      cells = [];
      if (cell === ";") continue;
      open = undefined;
      const rest = code.slice(index + 1);
      // A matrix that is transposed or scaled is no plain literal.
      if (!/^\s*(?:[;,]|$)/.test(rest)) visitor.assignment(name, undefined, rest);
      return rest;
    }
    return "";
  }

  function readStatements(code: string): string {
    for (const { 0: start, 1: name, 2: index, index: at } of code.matchAll(ASSIGNMENT)) {
      const value = code.slice(at + start.length);
      if (index === undefined && /^[[{]/.test(value)) {
        open = { name, line: position.line, takeRow: visitor.matrix(name) };
        return value.slice(1);
      }
      visitor.assignment(name, index, value.split(";", 1)[0].trim());
    }
    return "";
  }

  await forEachLine(text, position, (line) => {
    if (line === "%{") blockComments++;
    else if (line === "%}" && blockComments > 0) blockComments--;
    if (blockComments > 0) return;
    if (/['"]/.test(line)) checkQuotedLength(line.length);
    let goesOn = false;
    let code = line.replace(STRING_OR_REMARK, (found, dots) => {
      goesOn = dots !== undefined;
      return /^['"]/.test(found) ? found : " ";
    });
    code = continued + code;
    checkLength(code.length, "the line");
    continued = goesOn ? code : "";
    while (code !== "" && !goesOn) code = open ? readRows(code) : readStatements(code);
  });
  if (open) throw new Fault(`the file is cut short: the matrix ${show(open.name)} of line ${open.line} is not closed`);
}
