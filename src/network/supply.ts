/** From the words that a user gives for the supply and the weights to their vertices and numbers. */
import { EdgecutError, show } from "../errors";
import { invalidArgument } from "../graph/validate";
import { vertexNamed } from "../graph/vertices";
import { counted, listed } from "../words";
import type { GraphFile } from "../io/types";

/** What is left out is taken from the file, where its format says. `false` leaves that aside too. */
export interface SupplyChoice {
  /** Each is a list of vertices, as in `A,B`, or `COLUMN=VALUE`. */
  supply?: string[] | false;
  /** A column of the vertices. */
  weight?: string | false;
}

export interface Supplied {
  /** Ascending, and never empty. */
  supply?: number[];
  weights?: Float64Array;
}

/** Gives the vertex that a name means, or throws. */
type Find = (name: string) => number;

const CONDITION = /^([^=]+?)(!?)=(.*)$/s;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
/** A comma that cannot be setting off the thousands. */
const DECIMAL_COMMA = /^(?:\d*,(?!\d{3}$)\d+|(?:0|\d{4,}),\d{3})$/;

/** The `nodeAttributes` that lists of vertices need. */
export function columnsIn(lists: string[]): string[] {
  return lists.flatMap((list) => CONDITION.exec(list)?.[1] ?? []);
}

/** The `nodeAttributes` that `chooseSupply` needs. */
export function supplyColumns({ supply, weight }: SupplyChoice): string[] {
  return [...columnsIn(supply || []), ...(typeof weight === "string" ? [weight] : [])];
}

/** `notices` say what was taken. */
export function chooseSupply(
  graph: GraphFile,
  choice: SupplyChoice,
  find: Find = (name) => vertexByIdOrLabel(graph, name),
): Supplied & { notices: string[] } {
  const notices: string[] = [];
  const ownSupply = choice.supply === undefined ? graph.supply : undefined;
  const ownWeights = choice.weight === undefined ? graph.weights : undefined;
  if (graph.supplyNotice && (ownSupply || ownWeights)) {
    // The reader's notice speaks of both.
    const part = !ownSupply && graph.supply ? "weights are" : !ownWeights && graph.weights ? "supply is" : "";
    notices.push(`${graph.supplyNotice}${part && ` Here only the ${part} taken from the file.`}`);
  }

  let supply = ownSupply?.map((name) => graph.vertexOf(name)).sort((a, b) => a - b);
  if (choice.supply) {
    supply = chooseVertices(graph, choice.supply, find);
    if (columnsIn(choice.supply).length > 0) {
      const names = supply.slice(0, 6).map((vertex) => graph.nameOf(vertex));
      notices.push(`The supply is ${counted(supply.length, "vertex")}: ${listed(names, 5)}.`);
    }
  }
  const weights = typeof choice.weight === "string" ? readWeights(graph, choice.weight, notices) : ownWeights;
  return { supply: supply?.length ? supply : undefined, weights, notices };
}

function vertexByIdOrLabel(graph: GraphFile, name: string): number {
  const labelled = [];
  const searched = graph.vertexOf(name) < 0 ? graph.vertexCount : 0;
  for (let vertex = 0; vertex < searched; vertex++) if (graph.labelOf(vertex) === name) labelled.push(vertex);
  return labelled.length === 1 ? labelled[0] : vertexNamed(graph, name);
}

/** The vertices of some lists, ascending. Each list is `A,B`, `COLUMN=VALUE,VALUE` or `COLUMN!=VALUE`, and must have one. */
export function chooseVertices(graph: GraphFile, lists: string[], find: Find): number[] {
  const vertices = lists.flatMap((list) => {
    const [, column, not, values] = CONDITION.exec(list) ?? [];
    return column === undefined ? verticesNamed(list, find) : verticesWhere(graph, column, not !== "", values);
  });
  return [...new Set(vertices)].sort((a, b) => a - b);
}

/** A name may have commas in it, so the whole text is tried first. */
function verticesNamed(list: string, find: Find): number[] {
  try {
    return [find(list)];
  } catch (error) {
    if (!list.includes(",")) throw error;
    return list.split(",").map((name) => find(name.trim()));
  }
}

function verticesWhere(graph: GraphFile, column: string, isNegated: boolean, values: string): number[] {
  const folded = (text = ""): string => text.trim().toLowerCase();
  const cells = graph.nodeAttribute(column).map((cell) => folded(cell));
  const present = new Set(cells);
  const wanted = present.has(folded(values)) ? [folded(values)] : values.split(",").map((value) => folded(value));
  const vertices = cells.flatMap((cell, vertex) => (wanted.includes(cell) !== isNegated ? vertex : []));
  const missing = wanted.find((value) => !present.has(value));
  if (missing === undefined && vertices.length > 0) return vertices;
  const fault = missing === undefined ? `another value than ${show(values)}` : `the value ${show(missing)}`;
  throw new EdgecutError(
    "INVALID_ARGUMENT",
    `no vertex has ${fault} in the column ${show(column)}, which has ${listed([...present], 10)}`,
  );
}

function readWeights(graph: GraphFile, column: string, notices: string[]): Float64Array {
  const cells = graph.nodeAttribute(column).map((cell) => cell?.trim() ?? "");
  const blanks = cells.filter((cell) => cell === "").length;
  if (blanks > 0 && blanks === cells.length) {
    throw new EdgecutError("INVALID_ARGUMENT", `no vertex has a weight in the column ${show(column)}`);
  }
  const weights = amountsOf(cells);
  const vertex = weights.findIndex(Number.isNaN);
  if (vertex >= 0) {
    const place = `the weight of the vertex ${show(graph.nameOf(vertex))}, in the column ${show(column)},`;
    throw invalidArgument(place, "a finite number of 0 or more", cells[vertex]);
  }
  const rest =
    blanks > 0 ? `; ${counted(blanks, "vertex has none, and weighs", "vertices have none, and weigh")} 0` : "";
  notices.push(`The weights are the column ${show(column)}${rest}.`);
  return weights;
}

/** The numbers in a column's trimmed cells: 0 for a blank, and NaN for what is no finite number of 0 or more. */
export function amountsOf(cells: string[]): Float64Array {
  const hasDecimalComma = cells.some((cell) => DECIMAL_COMMA.test(cell)) && !cells.some((cell) => cell.includes("."));
  return Float64Array.from(cells, (cell) => {
    const text = hasDecimalComma ? cell.replace(",", ".") : cell;
    const amount = text === "" || NUMBER.test(text) ? Number(text) : NaN;
    return amount >= 0 && amount < Infinity ? Math.abs(amount) : NaN;
  });
}
