/** Components and cuts as tables. */
import { numberOf } from "../network/change";
import type { WeakCut } from "../types";
import {
  columnsOfEach,
  edgesColumn,
  endColumns,
  type LabelChoice,
  labelColumn,
  originColumns,
  POSITIONS,
} from "./columns";
import { type Labelled, linkName } from "./names";
import { column, csvOnly, jsonOnly, type Table, type TableColumn, vertexColumn } from "./table";

/** A row for each vertex. `partitions` maps a header to the `labels` of a partition, as in `{ component: labels }`. */
export function componentsTable(
  graph: Labelled,
  partitions: Record<string, ArrayLike<number>>,
  choice: LabelChoice = {},
): Table<number> {
  const itself = (vertex: number): number => vertex;
  const columns = [
    vertexColumn("vertex", graph, itself),
    ...Object.entries(partitions).map(([name, labels]) => column(name, (vertex: number) => labels[vertex])),
    labelColumn("label", graph, itself, choice),
  ];
  return { columns, rows: graph.vertexCount };
}

/** A row for each cut: its size, the number and the ends of each edge, and then the id and line of each. */
export function cutsTable(graph: Labelled, cuts: Iterable<number[]>, choice: LabelChoice = {}): Table<number[]> {
  const itself = (cut: number[]): number[] => cut;
  const columns = [
    column("size", (cut: number[]) => cut.length),
    edgesColumn(graph, itself),
    ...columnsOfEach(endColumns(graph, choice), itself),
    ...columnsOfEach(originColumns(graph), itself),
  ];
  return { columns, rows: cuts };
}

/** A family of cuts, with the number of the cactus cycle that each of its edges lies on. */
interface Family extends WeakCut {
  cycles?: (number | null)[];
}

/**
 * Like `cutsTable`, with the size of the smaller side, the cuts in the family, and the edges that can stand in for each
 * edge. Many families may share a long cycle. With `cyclesOnce` the cycles are numbered, and each lists its edges only
 * where it first appears, which keeps the table linear in the size of the graph.
 */
export function weakCutsTable(
  graph: Labelled,
  cuts: Iterable<WeakCut>,
  choice: LabelChoice & { cyclesOnce?: boolean } = {},
): Table<Family> {
  const edgesOf = ({ edges }: Family): number[] => edges;
  const numbers = (list: number[]): number[] => list.map((edge) => numberOf(graph, edge));
  const ids = (list: number[]): string[] => list.map((edge) => linkName(graph, edge));
  const byPosition = (name: string, cellOf: (family: Family, at: number) => unknown): TableColumn<Family>[] =>
    POSITIONS.map((position) => csvOnly(column(name + position, (family: Family) => cellOf(family, position - 1))));
  const cycleAt = ({ alternatives }: Family, at: number): number[] =>
    alternatives[at]?.length > 1 ? alternatives[at] : [];
  const columns: TableColumn<Family>[] = [
    column("size", ({ edges }) => edges.length),
    column("cut_off", ({ cutOff }) => cutOff),
    column("count", ({ count }) => count),
    edgesColumn(graph, edgesOf),
    jsonOnly(column("alternatives", ({ alternatives }) => alternatives.map(numbers))),
    jsonOnly(column("alternative_ids", ({ alternatives }) => alternatives.map(ids))),
    ...columnsOfEach(endColumns(graph, choice), edgesOf),
    ...byPosition("alternatives", (family, at) => numbers(cycleAt(family, at)).join(" ")),
    ...columnsOfEach(originColumns(graph), edgesOf),
    ...byPosition("alternative_ids", (family, at) => ids(cycleAt(family, at)).join("|")),
  ];
  if (!choice.cyclesOnce) return { columns, rows: cuts };
  columns.push(
    jsonOnly(column("cycles", ({ cycles }) => cycles)),
    ...byPosition("cycle", ({ cycles }, at) => cycles![at]),
  );
  return { columns, rows: withCyclesOnce(cuts) };
}

function* withCyclesOnce(cuts: Iterable<WeakCut>): Generator<Family> {
  // An edge lies on one cycle at most, so the least edge of a cycle identifies it.
  const cycleNumbers = new Map<number, number>();
  for (const cut of cuts) {
    const alternatives = cut.alternatives.map((list) => {
      if (cycleNumbers.has(list[0])) return [];
      if (list.length > 1) cycleNumbers.set(list[0], cycleNumbers.size);
      return list;
    });
    yield { ...cut, alternatives, cycles: cut.alternatives.map((list) => cycleNumbers.get(list[0]) ?? null) };
  }
}
