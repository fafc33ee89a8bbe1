/** From what operators record about their links to the probability that each is down. */
import { EdgecutError, show } from "../errors";
import { invalidArgument, isList, isObject } from "../graph/validate";
import type { DescribedGraph } from "../network/types";
import { amountsOf, isMissing } from "../network/values";
import { option, say, type Wording } from "../wording";
import type { FailureData, LinkQuantity } from "./types";

export const DEFAULT_PROBABILITY = 0.001;
export const HOURS_A_YEAR = 8760;

type Links = Pick<DescribedGraph<unknown>, "edges" | "endpoints" | "edgeOrigin" | "linkAttribute" | "linkValues">;

const QUANTITIES = { probability: "probability", rate: "failure rate", repair: "repair time", length: "length" };
type Quantity = keyof typeof QUANTITIES;

const KEYS = [...Object.keys(QUANTITIES), "missingLength"];

/**
 * The probability that each link of a network is down, for `availability` and `reinforce`. A link that fails λ times
 * in a year of service and takes r hours to repair is down for λr of every 8760 + λr hours.
 *
 * @example
 * downProbabilities(network, { rate: 0.02, length: "km", repair: 12 });
 */
export function downProbabilities(network: Links, data: FailureData): Float64Array {
  if (typeof network?.edgeOrigin !== "function")
    throw invalidArgument("network", "a Network, as from toNetwork", network);
  if (!isObject(data as unknown)) throw invalidArgument("data", "{ probability } or { rate, repair }", data);
  // A misspelt length would make every link seem far more reliable.
  const stray = Object.keys(data).find((key) => !KEYS.includes(key));
  if (stray !== undefined) throw invalidArgument("each key of data", `one of ${KEYS.join(", ")}`, stray);
  const { missingLength } = data;
  if (missingLength !== undefined) {
    checkNumber("missingLength", missingLength);
    if (data.length === undefined) throw refuse(say`${option("missingLength")} needs ${option("length")}`);
  }
  const read = (name: Quantity, fallback?: number): Float64Array =>
    readQuantity(network, name, data[name] === undefined ? 1 : data[name], fallback);
  const choice = say`${option("probability")}, or else ${option("rate")} and ${option("repair")}`;
  if (data.probability !== undefined) {
    if ((data.rate ?? data.repair ?? data.length) !== undefined) throw refuse(say`give ${choice}, but not both`);
    return read("probability");
  }
  if (data.rate === undefined || data.repair === undefined) throw refuse(say`say how often links are down: ${choice}`);
  const [repair, length] = [read("repair"), read("length", missingLength)];
  return read("rate").map((rate, edge) => {
    const hours = rate * length[edge] * repair[edge];
    return hours === Infinity ? 1 : hours / (HOURS_A_YEAR + hours) || 0;
  });
}

function refuse(wording: Wording): EdgecutError {
  return new EdgecutError("INVALID_ARGUMENT", wording);
}

function isValid(name: keyof FailureData, value: unknown): boolean {
  return typeof value === "number" && value >= 0 && value <= (name === "probability" ? 1 : Number.MAX_VALUE);
}

function expected(name: keyof FailureData): string {
  return name === "probability" ? "a number from 0 to 1" : "a number of 0 or more";
}

function checkNumber(name: keyof FailureData, value: number): number {
  if (isValid(name, value)) return value;
  throw refuse(say`${option(name)} must be ${expected(name)}, but is ${show(value)}`);
}

/** By edge. `fallback` stands in for a missing value. */
function readQuantity(network: Links, name: Quantity, given: LinkQuantity, fallback?: number): Float64Array {
  const edgeCount = network.edges.length / 2;
  if (typeof given === "number") return new Float64Array(edgeCount).fill(checkNumber(name, given));
  const cells = typeof given === "string" ? worstCells(network, given) : undefined;
  const values = cells ? amountsOf(cells, NaN) : (given as ArrayLike<number>);
  if (!isList(values) || values.length !== edgeCount) {
    throw invalidArgument(name, `a number, a column, or a list of ${edgeCount} numbers`, given);
  }
  return new Float64Array(edgeCount).map((_, edge) => {
    if (isValid(name, values[edge])) return values[edge];
    const isAbsent = cells ? isMissing(cells[edge]) : Number.isNaN(values[edge]);
    if (isAbsent && fallback !== undefined) return fallback;
    const found = isAbsent ? "missing" : show((cells ?? values)[edge]);
    const fault = `the ${QUANTITIES[name]} of ${linkNamed(network, edge)} is ${found}, but must be ${expected(name)}`;
    if (!isAbsent || name !== "length") throw new EdgecutError("INVALID_ARGUMENT", fault);
    throw refuse(say`${fault}; ${option("missingLength")} gives one to each link that has none`);
  });
}

/** By edge. Where two rows make one link, as its two directions do, the greater value counts. */
function worstCells(network: Links, column: string): (string | undefined)[] {
  const cells = [...network.linkAttribute(column)];
  const others = network.linkValues(column).filter(([edge, cell]) => cell !== cells[edge] && !isMissing(cell));
  const amounts = others.length > 0 ? amountsOf([...cells, ...others.map(([, cell]) => cell)], -1) : [];
  others.forEach(([edge, cell], at) => {
    const amount = amounts[cells.length + at];
    if (Number.isNaN(amount) || amount > amounts[edge]) [cells[edge], amounts[edge]] = [cell, amount];
  });
  return cells;
}

function linkNamed(network: Links, edge: number): string {
  const { id, line, file } = network.edgeOrigin(edge);
  const where = [id !== undefined && `id ${show(id)}`, line > 0 && `line ${line}${file ? ` of ${file}` : ""}`];
  const origin = where.filter(Boolean).join(", ");
  return `the link ${network.endpoints(edge).map(show).join(" – ")}${origin && ` (${origin})`}`;
}
