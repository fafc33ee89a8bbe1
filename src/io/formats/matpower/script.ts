/**
 * Follows the code of a MATPOWER case. Each statement is either carried out, or leaves what it may change marked as
 * unknown. A statement whose reach cannot be told, such as a call of another script, is refused.
 */
import { show } from "../../../errors";
import { Fault } from "../../errors";
import type { Position } from "../../text/lines";
import {
  combine,
  evaluate,
  isScalar,
  type MatlabMatrix,
  positionsOf,
  scalar,
  type MatlabScope,
  widthOf,
} from "./expressions";
import { splitOutside, STRING } from "./statements";

const numbered = (names: string, first = 1): [string, number][] =>
  names.split(" ").map((name, at) => [name, first + at]);

/** MATPOWER's names for columns and bus types, in the order in which these functions return them. */
const INDEX_FUNCTIONS = new Map([
  [
    "idx_bus",
    [...numbered("PQ PV REF NONE"), ...numbered("BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN")],
  ],
  [
    "idx_brch",
    [
      ...numbered("F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS"),
      ...numbered("PF QF PT QT MU_SF MU_ST", 14),
      ...numbered("ANGMIN ANGMAX", 12),
    ],
  ],
  ["idx_gen", numbered("GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN")],
]);

/** A statement without an assignment may run a script, which can set any variable. These commands set none. */
const HARMLESS_COMMAND = /^(?:clc|close|disp|format|more|save|tic|toc|warning)$/;
/** Only a function takes arguments, and of those only these can reach the caller's variables. */
const HARMLESS_CALL = /^(?!(?:load|run|source|uiopen|keyboard)\b)[a-z]\w*\s*\(\s*[^\s)]/i;
/** A keyword may follow a statement with no comma between them, as in `disp(x) end`. */
const INNER_KEYWORD = "(?<=[^\\w.])(?:end(?:if|for|while)?|else(?:if)?|if|for|while)\\b";
/** Octave can assign inside an expression, a condition can run into its body, and some functions run text as code. */
const HIDDEN_EFFECT = /=(?<![<>~!=]=)(?!=)|\+\+|--|\b(?:return|f?eval(?:c|in)?|assignin|str2func)\b/;
const TARGET = /^([a-z]\w*(?:\.[a-z]\w*)*)\s*([^]*?)\s*(\.?[*/^]|[+-])?$/i;

const CONSTANTS = new Map([...INDEX_FUNCTIONS.values()].flat()).set("pi", Math.PI);

/** Whether the statements of a block are carried out. Those of a loop may be, any number of times. */
type Execution = "taken" | "skipped" | "unknown" | "loop";

export class Script {
  /** What the function returns: the name of the case, or in version 1 its matrices. Absent in a plain script. */
  outputs: string[] | undefined;
  /** One that has no value was set to something unknown. */
  readonly variables = new Map<string, MatlabMatrix | undefined>();
  /** The line that last set a variable, or a part of it, to something unknown. */
  readonly unknownSince = new Map<string, number>();
  private readonly blocks: Execution[] = [];
  private isFirst = true;
  /** Whether an `end` has closed the function. */
  private hasEnded = false;
  private hasReturned = false;

  constructor(private readonly position: Position) {
    this.#defineConstants();
  }

  run(code: string): void {
    const { blocks, isFirst } = this;
    const keyword = /^\w*/.exec(code)![0];
    this.isFirst = false;
    // A function that follows the end of the case's own shares no variables with it.
    this.hasReturned ||= this.hasEnded && keyword === "function";
    if (this.hasReturned) return;
    const canOpenOrClose = blocks.length > 0 || /^(?:if|for|while)$/.test(keyword);
    if (canOpenOrClose && splitOutside(code, INNER_KEYWORD).length > 1) throw this.#unfollowed(code);
    if (keyword === "function" && isFirst)
      this.outputs = /^function\b([^=]*)=/.exec(code)?.[1].match(/\w+/g) ?? undefined;
    else if (keyword === "if") blocks.push(this.#blockAfter(code.slice(2)));
    else if (keyword === "for" || keyword === "while") this.#startLoop(code, keyword);
    else if (/^end(?:if|for|while|function)?$/.test(code)) this.hasEnded = blocks.pop() === undefined;
    else if (/^else(?:if)?$/.test(keyword) && blocks.length > 0) this.#otherwise(code, keyword);
    else if (/^(?:parfor|do|switch|try|unwind_protect|function)$/.test(keyword)) throw this.#unfollowed(code);
    else if (blocks.includes("skipped") || code === "break" || code === "continue") return;
    else if (code === "return" && this.#isCertain) this.hasReturned = true;
    else if (code === "define_constants" && this.#isCertain) this.#defineConstants();
    else if (/^clear(?:vars)?\b[^=]*$/.test(code)) this.#clear(code.split(/\s+/).slice(1));
    else this.#runSimple(code, keyword);
  }

  /** Anything but a list of names, such as `all` or a pattern, may clear every variable. */
  #clear(names: string[]): void {
    const clearsAll = names.length === 0 || names.some((name) => !/^(?!all$|variables$)\w+$/.test(name));
    for (const name of this.variables.keys()) {
      if (!CONSTANTS.has(name) && (clearsAll || names.includes(name.split(".")[0]))) this.#set(name, undefined);
    }
  }

  get #isCertain(): boolean {
    return this.blocks.every((block) => block === "taken");
  }

  /** A loop may change a variable after it has used it, so there only the constants are known. */
  get #scope(): MatlabScope {
    const inLoop = this.blocks.includes("loop");
    const variable = (name: string): MatlabMatrix | undefined =>
      inLoop && !CONSTANTS.has(name) ? undefined : this.variables.get(name);
    return { variable, line: this.position.line, depth: 0 };
  }

  #startLoop(code: string, keyword: string): void {
    const header = code.slice(keyword.length).trim();
    this.blocks.push("loop");
    if (keyword === "while") this.#requireHarmless(header);
    else this.#runSimple(header.replace(/^\((.*)\)$/, "$1"), "");
  }

  #defineConstants(): void {
    for (const [name, value] of CONSTANTS) this.variables.set(name, scalar(value, 0));
  }

  #blockAfter(condition: string): Execution {
    this.#requireHarmless(condition);
    const value = evaluate(condition, this.#scope);
    const number = value && isScalar(value) ? Number(value[0].cells[0]) : NaN;
    return Number.isNaN(number) ? "unknown" : number === 0 ? "skipped" : "taken";
  }

  #otherwise(code: string, keyword: string): void {
    const rest = code.slice(keyword.length).trim();
    this.blocks[this.blocks.length - 1] = "unknown";
    if (keyword === "elseif") this.#requireHarmless(rest);
    else if (rest !== "") this.run(rest);
  }

  #runSimple(code: string, firstWord: string): void {
    const sides = splitOutside(code, "=(?<![<>~!=]=)(?!=)").map((side) => side.trim());
    if (sides.length === 1 && (HARMLESS_COMMAND.test(firstWord) || HARMLESS_CALL.test(code)))
      return this.#requireHarmless(code);
    if (sides.length !== 2) throw this.#unfollowed(code);
    const [left, right] = sides;
    const indexFunction = /^(idx_(?:bus|brch|gen|cost|dcline))(?:\(\))?$/.exec(right)?.[1];
    if (!indexFunction) this.#requireHarmless(right);
    if (left[0] !== "[")
      return this.#assign(left, /^\[\s*\]$|^(?:''|"")$/.test(right) ? [] : evaluate(right, this.#scope));
    const constants = INDEX_FUNCTIONS.get(indexFunction ?? "") ?? [];
    splitOutside(left.slice(1, -1).trim(), "[\\s,]+").forEach((target, at) => {
      if (target !== "~") this.#assign(target, constants[at] && scalar(constants[at][1], 0));
    });
  }

  #assign(target: string, given: MatlabMatrix | undefined): void {
    const [, name, index, operator] = TARGET.exec(target) ?? [];
    if (name === undefined || (CONSTANTS.has(name) && this.blocks.includes("loop"))) throw this.#unfollowed(target);
    this.#requireHarmless(index);
    const old = this.variables.get(name);
    const current = operator && evaluate(name + index, this.#scope);
    let value = !operator ? given : current && given ? combine(operator, current, given) : undefined;
    // Assigning nothing deletes rows or columns, after which no cell is where it was.
    const deletes = index !== "" && given?.length === 0;
    if (!this.#isCertain) value = undefined;
    if (index !== "") value = old && !deletes ? this.#withPart(old, name, index, value) : undefined;
    this.#set(name, value);
    // A struct that is replaced takes its fields along, and a variable that gets a field is no matrix any more.
    for (const other of this.variables.keys()) {
      if (other.startsWith(`${name}.`) || name.startsWith(`${other}.`)) this.#set(other, undefined);
    }
  }

  #set(name: string, value: MatlabMatrix | undefined): void {
    this.variables.set(name, value);
    if (!value) this.unknownSince.set(name, this.position.line);
  }

  /** The matrix after `matrix(rows, columns) = value`. If only the columns are known, they become unknown. */
  #withPart(
    matrix: MatlabMatrix,
    name: string,
    index: string,
    value: MatlabMatrix | undefined,
  ): MatlabMatrix | undefined {
    const indices = splitOutside(index.slice(1, -1), ",");
    if (index[0] !== "(" || splitOutside(index, "[^]").length > 1 || indices.length !== 2) return undefined;
    const columns = positionsOf(indices[1], widthOf(matrix), this.#scope);
    if (!columns) return undefined;
    const rows = positionsOf(indices[0], matrix.length, this.#scope);
    const fits =
      rows && value && (isScalar(value) || (value.length === rows.length && widthOf(value) === columns.length));
    const changed = matrix.map(({ cells, line }) => ({ cells: [...cells], line }));
    (rows ?? matrix.map((_, row) => row)).forEach((row, down) => {
      columns.forEach((column, across) => {
        const cell = !fits ? NaN : isScalar(value) ? value[0].cells[0] : (value[down].cells[across] ?? NaN);
        if (Number.isNaN(cell)) this.unknownSince.set(name, this.position.line);
        changed[row].cells[column] = cell;
      });
    });
    return changed;
  }

  #requireHarmless(code: string): void {
    if (HIDDEN_EFFECT.test(code.replace(new RegExp(STRING, "g"), "''"))) throw this.#unfollowed(code);
  }

  #unfollowed(code: string): Fault {
    return unfollowedCode(`${show(code.trim().split("\n", 1)[0])} could change the case`);
  }
}

export function unfollowedCode(problem: string, line?: number): Fault {
  const remedy = "Write out the result in MATPOWER with savecase('plain.m', loadcase('case.m'))";
  return new Fault(`${problem}, and only plain arithmetic is followed. ${remedy}`, line, { code: "unfollowed-code" });
}
