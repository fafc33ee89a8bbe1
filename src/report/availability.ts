/** The findings of `availability`, as tables and in words. */
import { terminalText } from "../escape";
import { numbersWhere } from "../graph/numbers-where";
import { greatest } from "../graph/top-k";
import type { Network } from "../network/types";
import { rounded } from "../network/values";
import { HOURS_A_YEAR } from "../risk/probabilities";
import type { Availability, Simulation } from "../risk/types";
import { counted, grouped } from "../words";
import { amountText, inSentence, numberText, shareText, weightOf, type WeightScale, weightsName } from "./amounts";
import { endColumns, type LabelChoice, labelColumn, namesOf, originColumns } from "./columns";
import { edgeText, vertexText } from "./names";
import { supplyLines, supplyMembers, type SupplyTotals } from "./supply";
import { column, type Table, type TableColumn, vertexColumn } from "./table";

export const ASSUMPTIONS =
  "This assumes that links fail independently, counts no cut of over three links, and goes by connectivity alone.";
export const BELOW_THIRD_ORDER = "below third order";

export interface AvailabilityChoice extends LabelChoice {
  /** Only this many rows, the worst. */
  limit?: number;
}

/** A simulation, with the number of its samples. */
type SimulationRun = Simulation & { samples: number };

/** An estimate has more digits than anyone can use. */
export function estimateText(value: number): string {
  return numberText(Number(value.toPrecision(4)));
}

/** Of a loss times the hours for which it lasts: "MWh a year", or "vertex-hours a year". */
export function yearlyUnit(scale: WeightScale): string {
  const unit = scale.unit ?? (scale.weights ? weightsName(scale) : "vertex");
  return /^[kMG]?(?:W|VA)$/.test(unit) ? `${unit}h a year` : `${unit}-hours a year`;
}

/** An expected loss over a year: "3,154 MWh a year". */
export function yearlyText(scale: WeightScale, expectedLoss: number): string {
  return `${estimateText(expectedLoss * HOURS_A_YEAR)} ${terminalText(yearlyUnit(scale))}`;
}

export function supplyTotals({ order, suppliedWeight, unsuppliedWeight }: Availability): SupplyTotals {
  return { suppliedWeight, unsuppliedWeight, unsupplied: numbersWhere(order.length, (vertex) => order[vertex] === 0) };
}

/** Tells why a vertex has no estimate, or one of 1. */
function noteFinder(network: Network, { order, unavailability }: Availability): (vertex: number) => string | undefined {
  const supply = new Set(network.supply?.map((name) => network.vertexOf(name)));
  return (vertex) => {
    if (order[vertex] === 0) return "never supplied";
    if (unavailability[vertex] > 0) return undefined;
    return supply.has(vertex) ? "supply" : BELOW_THIRD_ORDER;
  };
}

/** A row for each vertex in order, or for the least available. One below third order has blanks, never a 0. */
export function hoursTable(network: Network, result: Availability, choice: AvailabilityChoice = {}): Table<number> {
  const { unavailability, order } = result;
  const noteOf = noteFinder(network, result);
  const times = (name: string, factor: (vertex: number) => number): TableColumn<number> =>
    column(name, (vertex) =>
      noteOf(vertex) === BELOW_THIRD_ORDER ? undefined : rounded(unavailability[vertex] * factor(vertex)),
    );
  const columns: TableColumn<number>[] = [
    vertexColumn("vertex", network, (vertex) => vertex),
    times("unavailability", () => 1),
    times("hours_a_year", () => HOURS_A_YEAR),
    column("weight", (vertex) => weightOf(network, vertex)),
    times("loss_a_year", (vertex) => (order[vertex] > 0 ? weightOf(network, vertex) * HOURS_A_YEAR : 0)),
    column("order", (vertex) => (order[vertex] > 3 ? undefined : order[vertex])),
    column("note", noteOf),
    labelColumn("label", network, (vertex) => vertex, choice),
  ];
  return { columns, rows: choice.limit === undefined ? network.vertexCount : greatest(unavailability, choice.limit) };
}

/** A row for each link, the greatest risk first. */
export function riskTable(network: Network, { risk }: Availability, choice: AvailabilityChoice = {}): Table<number> {
  const columns: TableColumn<number>[] = [
    ...endColumns(network, choice),
    ...originColumns(network),
    column("risk", (edge) => rounded(risk[edge])),
    column("risk_a_year", (edge) => rounded(risk[edge] * HOURS_A_YEAR)),
  ];
  return { columns, rows: greatest(risk, choice.limit ?? Infinity) };
}

export function availabilityJson(network: Network, result: Availability, limit?: number, run?: SimulationRun): object {
  const totals = supplyTotals(result);
  return {
    ...supplyMembers(network, totals),
    unsupplied: namesOf(network, totals.unsupplied),
    unit: network.unit,
    expectedLoss: rounded(result.expectedLoss),
    lossAYear: rounded(result.expectedLoss * HOURS_A_YEAR),
    yearlyUnit: yearlyUnit(network),
    assumptions: ASSUMPTIONS,
    needsSimulation: result.needsSimulation,
    simulation: run,
    vertices: hoursTable(network, result, { limit }),
    links: riskTable(network, result, { limit }),
  };
}

export function expectedLossText(network: Network, { expectedLoss, suppliedWeight }: Availability): string {
  if (expectedLoss === 0) return `Expected loss: ${BELOW_THIRD_ORDER}.`;
  const mean = inSentence(network, amountText(network, Number(expectedLoss.toPrecision(4))));
  const share = shareText(expectedLoss, suppliedWeight);
  return `Expected loss: ${yearlyText(network, expectedLoss)}, or ${mean} (${share}) on average.`;
}

export function simulationText(network: Network, result: Availability, run: SimulationRun): string {
  const lead = `Simulation of ${grouped(run.samples)} samples`;
  if (run.expectedLoss === 0) return `${lead}: none lost anything, so they are too few to check the estimate.`;
  const error = estimateText(run.standardError * HOURS_A_YEAR);
  const agrees = Math.abs(run.expectedLoss - result.expectedLoss) <= 3 * run.standardError;
  const verdict = `The estimate is ${agrees ? "within" : "off by more than"} three times that.`;
  return `${lead}: ${yearlyText(network, run.expectedLoss)}, with a standard error of ${error}. ${verdict}`;
}

/** `remarks` follow the expected loss. */
export function* availabilityText(
  network: Network,
  result: Availability,
  limit: number,
  remarks: string[],
): Generator<string> {
  const { unavailability, order, risk } = result;
  yield* supplyLines(network, supplyTotals(result));
  yield `\n${[expectedLossText(network, result), ...remarks].join("\n")}\n`;

  const ofSupplied = unavailability.map((value, vertex) => (order[vertex] > 0 ? value : 0));
  const vertices = greatest(ofSupplied, limit).filter((vertex) => ofSupplied[vertex] > 0);
  const noteOf = noteFinder(network, result);
  const below = numbersWhere(order.length, (vertex) => noteOf(vertex) === BELOW_THIRD_ORDER).length;
  if (vertices.length + below > 0) yield "\nLeast available vertices\n";
  for (const vertex of vertices) {
    const hours = estimateText(unavailability[vertex] * HOURS_A_YEAR);
    yield `  ${hours} hours a year (${estimateText(unavailability[vertex])}): ${vertexText(network, vertex)}\n`;
  }
  if (below > 0) yield `  ${BELOW_THIRD_ORDER}, which is not perfect: ${counted(below, "vertex")}\n`;

  const links = greatest(risk, limit).filter((edge) => risk[edge] > 0);
  if (links.length > 0) yield "\nLinks by risk\n";
  for (const edge of links) yield `  ${yearlyText(network, risk[edge])}: ${edgeText(network, edge)}\n`;
}
