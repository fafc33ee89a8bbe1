/** Every minimal cut with its loss, as a table. */
import type { Network } from "../network/types";
import { rounded } from "../network/values";
import type { Outages, Spot } from "../outages/types";
import { shareOf } from "./amounts";
import { columnsOfEach, edgesColumn, endColumns, type LabelChoice } from "./columns";
import { linkName } from "./names";
import { column, type Table, type TableColumn } from "./table";

export interface ContingencyChoice {
  /** The numbers of links, ascending. */
  sizes: number[];
  limit?: number;
  /** A weight, or a share of all that is supplied. */
  minLoss?: number | `${number}%`;
}

/** The cuts of all the sizes in one list, worst first, and of equals the smaller first. */
export function* worstFirst(result: Outages, choice: ContingencyChoice): Generator<Spot> {
  const { sizes, limit = Infinity, minLoss = 0 } = choice;
  const least = typeof minLoss === "number" ? minLoss : rounded((parseFloat(minLoss) / 100) * result.suppliedWeight);
  const lists = sizes.map((size) => result.contingencies(size)[Symbol.iterator]());
  const heads = lists.map((list): Spot | undefined => list.next().value);
  const lossAt = (at: number): number => rounded(heads[at]?.weight ?? -1);
  for (let count = 0; count < limit; count++) {
    const worst = heads.reduce((best, _, at) => (lossAt(at) > lossAt(best) ? at : best), 0);
    if (lossAt(worst) < least) return;
    yield heads[worst]!;
    heads[worst] = lists[worst].next().value;
  }
}

/** The links' own ids lead, so that a power-flow tool can take the CSV as a list of cases. */
export function contingenciesTable(
  network: Network,
  result: Outages,
  rows: Iterable<Spot>,
  choice: LabelChoice = {},
): Table<Spot> {
  const { generation } = network;
  const edgesOf = ({ edges }: Spot): number[] => edges;
  const islanded = (spot: Spot): number => result.lost(spot).vertices.reduce((sum, at) => sum + generation![at], 0);
  const columns: TableColumn<Spot>[] = [
    ...columnsOfEach([column("id", (edge: number) => linkName(network, edge))], edgesOf),
    column("size", ({ edges }) => edges.length),
    column("weight", ({ weight }) => rounded(weight)),
    column("share", ({ weight }) => shareOf(weight, result.suppliedWeight)),
    ...(generation ? [column("generation", (spot: Spot) => rounded(islanded(spot)))] : []),
    ...columnsOfEach(endColumns(network, choice), edgesOf),
    edgesColumn(network, edgesOf),
  ];
  return { columns, rows };
}
