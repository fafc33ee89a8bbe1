/** Works out MATLAB's arithmetic on matrices: literals, variables, ranges, two indices and a few functions. */
import { MAX_NESTING } from "../../limits";
import { CONTINUED, depthChange, splitOutside, STRING } from "./statements";

/** A value as the file spells it, or a computed one. The number NaN stands for one that cannot be worked out. */
export type Cell = string | number;

interface MatrixRow {
  cells: Cell[];
  line: number;
}

/**
 * A row of plain numbers. It is cut into cells at each use, since keeping every cell doubles the time to read a case.
 */
export class NumberRow implements MatrixRow {
  constructor(
    private readonly text: string,
    readonly line: number,
  ) {}

  get cells(): string[] {
    return this.text.match(/[^\s,]+/g)!;
  }
}

export type MatlabMatrix = MatrixRow[];

/** What an expression is worked out against. Variables go by their whole names, such as "mpc.bus". */
export interface MatlabScope {
  variable(name: string): MatlabMatrix | undefined;
  line: number;
  /** What `end` means, inside an index. */
  end?: number;
  depth: number;
}

/** Code can double a matrix with each line. Past this size it is not followed. */
const MAX_COMPUTED_CELLS = 5_000_000;
const NUMBER = /(?:\d+(?:\.(?![*/^])\d*)?|\.\d+)(?:e[+-]?\d+)?/.source;
/** A row without any of this has only numbers, as nearly every row has. */
const NOT_A_NUMBER = /[^\d\s,.e+-]|[\d.][+-]|[+-](?![\d.])/i;
const TOKEN = new RegExp(`\\s*(${NUMBER}|[a-z]\\w*(?:\\.[a-z]\\w*)*|\\.?[*/^]|\\S|$)`, "iy");
const BRACKET = new RegExp(`${STRING}|[()[\\]{}]`, "g");

const FUNCTIONS = new Map(
  (["abs", "sqrt", "sin", "cos", "tan", "asin", "acos", "atan"] as const).map((name) => [name as string, Math[name]]),
);
const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

/** Thrown, and caught by `evaluate`, for anything that is not followed. */
const UNKNOWN = new Error();

/** The value of an expression, or `undefined` if it cannot be worked out. */
export function evaluate(code: string, scope: MatlabScope): MatlabMatrix | undefined {
  try {
    return valueOf(code, scope);
  } catch (error) {
    if (error !== UNKNOWN) throw error;
    return undefined;
  }
}

/** The positions from 0 that an index picks among `size`, or `undefined` if they are unknown or lie outside. */
export function positionsOf(index: string, size: number, scope: MatlabScope): number[] | undefined {
  if (index.trim() === ":") return Array.from({ length: size }, (_, at) => at);
  const value = evaluate(index, { ...scope, end: size });
  if (!value || (value.length > 1 && widthOf(value) > 1)) return undefined;
  const positions = value.flatMap(({ cells }) => cells.map((cell) => Number(cell) - 1));
  return positions.every((at) => Number.isInteger(at) && at >= 0 && at < size) ? positions : undefined;
}

export function widthOf(matrix: MatlabMatrix): number {
  return matrix[0]?.cells.length ?? 0;
}

export function isScalar(matrix: MatlabMatrix): boolean {
  return matrix.length === 1 && widthOf(matrix) === 1;
}

/** Whether a cell is a string, or code that could not be worked out. */
export function isWord(cell: Cell): boolean {
  return typeof cell === "string" && Number.isNaN(+cell) && !/^[+-]?(?:inf|nan)$/i.test(cell);
}

export function scalar(value: Cell, line: number): MatlabMatrix {
  return [{ cells: [value], line }];
}

export function combine(operator: string, left: MatlabMatrix, right: MatlabMatrix): MatlabMatrix | undefined {
  const [isLeftScalar, isRightScalar] = [isScalar(left), isScalar(right)];
  const isSameShape = left.length === right.length && widthOf(left) === widthOf(right);
  // Without a dot, *, / and ^ are the operations of linear algebra, which agree with these only for scalars.
  const isByElement = {
    "*": isLeftScalar || isRightScalar,
    "/": isRightScalar,
    "^": isLeftScalar && isRightScalar,
  }[operator];
  if (!(isByElement ?? (isLeftScalar || isRightScalar || isSameShape))) return undefined;
  const operate = OPERATIONS[operator.slice(-1)];
  const at = (matrix: MatlabMatrix, row: number, column: number): number =>
    Number(isScalar(matrix) ? matrix[0].cells[0] : matrix[row].cells[column]);
  return (isLeftScalar ? right : left).map(({ cells, line }, row) => ({
    cells: cells.map((_, column) => operate(at(left, row, column), at(right, row, column))),
    line,
  }));
}

function known<Value>(value: Value | undefined | false): Value {
  if (value === undefined || value === false) throw UNKNOWN;
  return value;
}

function valueOf(code: string, outer: MatlabScope): MatlabMatrix {
  const scope = { ...outer, depth: outer.depth + 1 };
  known(scope.depth < MAX_NESTING / 10);
  let at = 0;

  function take(pattern: RegExp): string | undefined {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(code)![1];
    if (!pattern.test(token)) return undefined;
    at = TOKEN.lastIndex;
    return token;
  }

  /** The code up to the bracket that closes the one just taken. */
  function enclosed(): string {
    const start = (BRACKET.lastIndex = at);
    for (let depth = 1; depth > 0;) depth += depthChange(known(BRACKET.exec(code) ?? undefined)[0]);
    at = BRACKET.lastIndex;
    return code.slice(start, at - 1);
  }

  function chain(operators: RegExp, first: () => MatlabMatrix, next = first): MatlabMatrix {
    let value = first();
    for (let operator; (operator = take(operators));) value = known(combine(operator, value, next()));
    return value;
  }

  function signed(operand: () => MatlabMatrix): MatlabMatrix {
    return take(/^[+-]$/) === "-" ? known(combine("*", scalar(-1, scope.line), operand())) : operand();
  }

  function primary(): MatlabMatrix {
    if (take(/^\($/)) return valueOf(enclosed(), scope);
    if (take(/^[[{]$/)) return literal(enclosed(), scope);
    const word = known(take(/^(?:\.?\d|[a-z])/i));
    if (!/^[a-z]/i.test(word)) return scalar(word, scope.line);
    if (word === "end") return scalar(known(scope.end), scope.line);
    const variable = scope.variable(word);
    if (!take(/^\($/)) return known(variable);
    return variable ? indexed(variable, enclosed(), scope) : called(word, valueOf(enclosed(), scope));
  }

  const power = (): MatlabMatrix => chain(/\^$/, primary, () => signed(primary));
  const product = (): MatlabMatrix => chain(/[*/]$/, () => signed(power));
  const sum = (): MatlabMatrix => chain(/^[+-]$/, product);
  const first = sum();
  const value = take(/^:$/) ? range(first, sum()) : first;
  known(take(/^$/));
  return value;
}

function range(from: MatlabMatrix, to: MatlabMatrix): MatlabMatrix {
  const [first, last] = [from, to].map((bound) => Number(known(isScalar(bound) && bound[0].cells[0])));
  known(last >= first && last - first < MAX_COMPUTED_CELLS);
  return [{ cells: Array.from({ length: last - first + 1 }, (_, step) => first + step), line: from[0].line }];
}

function called(name: string, argument: MatlabMatrix): MatlabMatrix {
  const apply = known(FUNCTIONS.get(name));
  return argument.map(({ cells, line }) => ({ cells: cells.map((cell) => apply(Number(cell))), line }));
}

function indexed(matrix: MatlabMatrix, index: string, scope: MatlabScope): MatlabMatrix {
  const indices = splitOutside(index, ",");
  known(indices.length === 2);
  // Code that was not worked out may stand for any number of cells, so the positions of the others are unknown.
  known(matrix.every((row) => row instanceof NumberRow || !row.cells.some(isWord)));
  const rows = known(positionsOf(indices[0], matrix.length, scope));
  const columns = known(positionsOf(indices[1], widthOf(matrix), scope));
  known(rows.length * columns.length <= MAX_COMPUTED_CELLS);
  return rows
    .map((row) => matrix[row])
    .map(({ cells, line }) => ({ cells: columns.map((column) => cells[column] ?? NaN), line }));
}

/** What stands between `[` and `]`. A cell that cannot be worked out stays as it is written, for a message to show. */
function literal(code: string, scope: MatlabScope): MatlabMatrix {
  const rows: MatlabMatrix = [];
  let { line } = scope;
  let computed = 0;
  let offset = 0;
  for (const text of /['"([{]/.test(code) ? splitOutside(code, "[;\\n]") : code.split(/[;\n]/)) {
    if (!NOT_A_NUMBER.test(text)) {
      if (/[^\s,]/.test(text)) rows.push(new NumberRow(text, line));
    } else {
      const words = splitOutside(text, "[\\s,]+").filter(Boolean);
      const parts = words.map((word) => {
        const part = (/^['"]/.test(word) ? undefined : evaluate(word, { ...scope, line })) ?? scalar(word, line);
        known((computed += part.length * widthOf(part)) <= MAX_COMPUTED_CELLS);
        return part;
      });
      known(parts.every((part) => part.length === parts[0].length));
      parts[0].forEach((row, at) => rows.push({ cells: parts.flatMap((part) => part[at].cells), line: row.line }));
    }
    offset += text.length + 1;
    if (text.includes(CONTINUED)) line += text.split(CONTINUED).length - 1;
    if (code[offset - 1] === "\n") line++;
  }
  return rows;
}
