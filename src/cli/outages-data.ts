// The report of `outages`, for programs.
import type { Failure, Spot } from "../index";
import { csvField } from "../escape";
import { type CsvOptions, edgeColumns, originColumns } from "../report/results";
import { cutRecords, inline, jsonObject, Rows } from "./json";
import type { Report } from "./outages-text";
import { rounded, shareOf } from "./supply";

interface Wishes extends CsvOptions {
  /** Lists what each entry loses. */
  lost?: boolean;
}

export function outagesJson(report: Report, { lost }: Wishes): Iterable<string> {
  const { graph, supply, result, spots, sites, groups } = report;
  const namesOf = (vertices: ArrayLike<number>): string[] => Array.from(vertices, (vertex) => graph.nameOf(vertex));
  const lossOf = (weight: number, failure: Failure): object => ({
    weight: rounded(weight),
    share: shareOf(weight, result.suppliedWeight),
    lost: lost ? namesOf(result.lost(failure).vertices) : undefined,
  });
  const spotOf = ({ edges, weight }: Spot): object => ({
    edges: cutRecords(graph, edges),
    ...lossOf(weight, { edges }),
  });
  const rows = <Item>(items: Item[] | undefined, recordOf: (item: Item) => object): Rows<Item> | undefined =>
    items && new Rows(items, (item) => inline(recordOf(item)));
  return jsonObject({
    supply: supply ? namesOf(supply) : null,
    suppliedWeight: rounded(result.suppliedWeight),
    unsuppliedWeight: rounded(result.unsuppliedWeight),
    unsupplied: namesOf(result.unsupplied),
    worst: rows([1, 2, 3], (size) => ({ ...spotOf(result.worst(size)), exact: result.worst(size).exact })),
    spots: rows(spots.flat(), (spot) => ({ size: spot.edges.length, ...spotOf(spot) })),
    sites:
      rows(sites, ({ vertex, weight }) => ({
        vertex: graph.nameOf(vertex),
        label: graph.labelOf(vertex),
        ...lossOf(weight, { vertices: [vertex] }),
      })) ?? null,
    groups: rows(groups, (group) => ({ group: group.name, ...spotOf(group) })),
  });
}

/** A row for each spot, site and group, or with `lost` for each vertex that it loses. */
export function* outagesCsv(report: Report, wishes: Wishes): Generator<string> {
  const { graph, weights, result, spots, sites = [], groups = [] } = report;
  const [ends, origins] = [edgeColumns(graph, wishes), originColumns(graph)];
  const noEdges = (ends.header + origins.header).replace(/[^,]/g, "");
  const vertexHeader = (name: string): string => (wishes.labels ? `${name},${name}_label` : name);
  const vertexCells = (name = "", label = ""): string => csvField(name) + (wishes.labels ? `,${csvField(label)}` : "");
  const cellsOf = (vertex: number): string => vertexCells(graph.nameOf(vertex), graph.labelOf(vertex));
  function* rows(kind: string, rank: number, weight: number, rest: string, failure: Failure): Generator<string> {
    const row = `${kind},${rank + 1},${rounded(weight)},${shareOf(weight, result.suppliedWeight)},${rest}`;
    if (!wishes.lost) return yield `${row}\n`;
    const { vertices } = result.lost(failure);
    if (vertices.length === 0) yield `${row},${vertexCells()},\n`;
    for (const vertex of vertices) yield `${row},${cellsOf(vertex)},${weights?.[vertex] ?? 1}\n`;
  }

  const lostHeader = wishes.lost ? `,${vertexHeader("lost")},lost_weight` : "";
  yield `kind,rank,weight,share,size,${vertexHeader("name")}${ends.header}${origins.header}${lostHeader}\n`;
  for (const list of spots) {
    for (const [rank, { edges, weight }] of list.entries()) {
      const rest = `${edges.length},${vertexCells()}${ends.cells(edges)}${origins.cells(edges)}`;
      yield* rows("spot", rank, weight, rest, { edges });
    }
  }
  for (const [rank, { vertex, weight }] of sites.entries()) {
    yield* rows("site", rank, weight, `,${cellsOf(vertex)}${noEdges}`, { vertices: [vertex] });
  }
  for (const [rank, { name, edges, weight }] of groups.entries()) {
    yield* rows("group", rank, weight, `${edges.length},${vertexCells(name)}${noEdges}`, { edges });
  }
}
