/** From what operators record about their links to the probability that each is down. */
import { EdgecutError, show } from "../errors";
import { invalidArgument, isList } from "../graph/validate";
import type { DescribedGraph } from "../network/types";
import { amountsOf, isMissing } from "../network/values";
import { option, say, type Wording } from "../wording";
import type { FailureData, LinkQuantity } from "./types";

export const DEFAULT_PROBABILITY = 0.001;
export const HOURS_A_YEAR = 8760;

type Links = Pick<DescribedGraph<unknown>, "edges" | "endpoints" | "edgeOrigin" | "linkAttribute" | "linkValues">;

const QUANTITIES = { probability: "probability", rate: "failure rate", repair: "repair time", length: "length" };

/**
 * The probability that each link of a network is down, for `availability` and `reinforce`. A link that fails λ times
 * in a year of service and takes r hours to repair is down for λr of every 8760 + λr hours.
 *
 * @example
 * downProbabilities(network, { rate: 0.02, length: "km", repair: 12 });
 */
export function downProbabilities(network: Links, data: FailureData): Float64Array {
  const read = (name: keyof FailureData): Float64Array => readQuantity(network, name, data[name] ?? 1);
  const refuse = (wording: Wording): EdgecutError => new EdgecutError("INVALID_ARGUMENT", wording);
  const choice = say`${option("probability")}, or else ${option("rate")} and ${option("repair")}`;
  if (data.probability !== undefined) {
    if ((data.rate ?? data.repair ?? data.length) !== undefined) throw refuse(say`give ${choice}, but not both`);
    return read("probability");
  }
  if (data.rate === undefined || data.repair === undefined) throw refuse(say`say how often links are down: ${choice}`);
  const [repair, length] = [read("repair"), read("length")];
  return read("rate").map((rate, edge) => {
    const hours = rate * length[edge] * repair[edge];
    return hours === Infinity ? 1 : hours / (HOURS_A_YEAR + hours) || 0;
  });
}

function readQuantity(network: Links, name: keyof FailureData, given: LinkQuantity): Float64Array {
  const edgeCount = network.edges.length / 2;
  const [most, expected] = name === "probability" ? [1, "from 0 to 1"] : [Number.MAX_VALUE, "of 0 or more"];
  const isValid = (value: unknown): boolean => typeof value === "number" && value >= 0 && value <= most;
  if (typeof given === "number") {
    if (isValid(given)) return new Float64Array(edgeCount).fill(given);
    throw new EdgecutError("INVALID_ARGUMENT", say`${option(name)} must be a number ${expected}, but is ${given}`);
  }
  const cells = typeof given === "string" ? worstCells(network, given) : undefined;
  const values = cells ? amountsOf(cells, NaN) : (given as ArrayLike<number>);
  if (!isList(values) || values.length !== edgeCount) {
    throw invalidArgument(name, `a number, a column, or a list of ${edgeCount} numbers`, given);
  }
  for (let edge = 0; edge < edgeCount; edge++) {
    if (isValid(values[edge])) continue;
    const isAbsent = cells ? isMissing(cells[edge]) : Number.isNaN(values[edge]);
    const found = isAbsent ? "missing" : show((cells ?? values)[edge]);
    const what = `the ${QUANTITIES[name]} of ${linkNamed(network, edge)}`;
    throw new EdgecutError("INVALID_ARGUMENT", `${what} is ${found}, but must be a number ${expected}`);
  }
  return Float64Array.from(values);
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
