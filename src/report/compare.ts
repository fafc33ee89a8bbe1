/** A comparison of two networks for people, as JSON and as a table. */
import type { BeforeAndAfter, NamedComparison, VertexChange, WorstCaseChange } from "../compare/types";
import { terminalText } from "../escape";
import { sentence } from "../network/diagnostic";
import type { Network } from "../network/types";
import { rounded } from "../network/values";
import type { Spelling } from "../wording";
import { counted, grouped } from "../words";
import { lossText } from "./amounts";
import { cutRecords } from "./columns";
import { alignedColumns, edgeText, shownLabel, vertexText } from "./names";
import { column, recordTable, type Table } from "./table";

interface ComparisonReport extends BeforeAndAfter<Network> {
  result: NamedComparison<string>;
  /** How options are written in the doubts. */
  spelling?: Spelling;
}

const VERSIONS = ["before", "after"] as const;

/** "nothing failed", "2 failed links" or "1 failed site". */
function failuresText({ edges, vertices }: WorstCaseChange<unknown>["failures"]): string {
  return vertices > 0 ? counted(vertices, "failed site") : edges > 0 ? counted(edges, "failed link") : "nothing failed";
}

/** The weight without supply in each worst case, before and after. */
function worstCaseTable({ result, ...networks }: ComparisonReport): string {
  const rows = result.worstCases.map((row) => {
    const losses = VERSIONS.map((version) => {
      const weight = result.unsuppliedWeight[version] + row[version].weight;
      return `${row[version].exact ? "" : "at least "}${lossText(networks[version], weight, result.totalWeight[version])}`;
    });
    return [`  ${failuresText(row.failures)}`, ...losses, row.isWorse ? "worse" : ""];
  });
  return alignedColumns([["", ...VERSIONS, ""], ...rows]);
}

/** Each list shows up to `limit` of its items. */
export function* comparisonText(report: ComparisonReport, limit: number): Generator<string> {
  const { before, after, result } = report;
  const { weakened, strengthened } = result;
  const nameText = (network: Network) => (name: string) => vertexText(network, network.vertexOf(name));
  function* list<Item>(heading: string, items: Item[], textOf: (item: Item) => string): Generator<string> {
    if (items.length === 0) return;
    yield `\n${heading}: ${grouped(items.length)}\n`;
    for (const item of items.slice(0, limit)) yield `  ${textOf(item)}\n`;
    if (items.length > limit && limit > 0) yield `  and ${grouped(items.length - limit)} more\n`;
  }

  yield `${verdictText(result)}\n`;
  for (const doubt of result.restsOn) yield `  It may be worse: ${terminalText(sentence(doubt, report.spelling))}\n`;
  yield* list("Links that came", result.addedEdges, (edge) => edgeText(after, edge));
  yield* list("Links that went", result.removedEdges, (edge) => edgeText(before, edge));
  yield* list("Vertices that came", result.addedVertices, nameText(after));
  yield* list("Vertices that went", result.removedVertices, nameText(before));

  yield `\nThe most that is cut off${before.supply || after.supply ? " from the supply" : ""}\n`;
  yield worstCaseTable(report);

  yield* list("Vertices that fewer failed links can now cut off", weakened, (change) => {
    const now = change.after > 0 ? change.after : after.vertexOf(change.vertex) < 0 ? "it is gone" : "it is cut off";
    return `${nameText(before)(change.vertex)}: it took ${change.before === 4 ? "4 or more" : change.before}, now ${now}`;
  });
  if (strengthened.length > 0)
    yield `\nIt takes more failed links than before to cut off ${counted(strengthened.length, "vertex")}.\n`;
}

function verdictText({ outcome, weakened, worstCases }: NamedComparison<string>): string {
  if (outcome !== "fail") return "No worse: no vertex is easier to cut off, and no worst case has grown.";
  const grown = worstCases.filter((row) => row.isWorse).length;
  const reasons = [
    ...(weakened.length > 0 ? [`${counted(weakened.length, "vertex is", "vertices are")} easier to cut off`] : []),
    ...(grown > 0 ? [`${counted(grown, "worst case has", "worst cases have")} grown`] : []),
  ];
  return `Worse: ${reasons.join(", and ")}.`;
}

/** A row for each vertex whose connectivity changed, the weakened first. */
export function changesTable({ before }: ComparisonReport, rows: VertexChange<string>[]): Table<VertexChange<string>> {
  return {
    columns: [
      column("vertex", ({ vertex }) => vertex),
      column("before", (change) => change.before),
      column("after", (change) => change.after),
      column("label", ({ vertex }) => shownLabel(before, before.vertexOf(vertex))),
    ],
    rows,
  };
}

export function comparisonJson(report: ComparisonReport): object {
  const { before, after, result } = report;
  const failureOf = (row: WorstCaseChange<string[]>, version: keyof BeforeAndAfter<unknown>): object => {
    const { edges, vertices, weight, exact } = row[version];
    return { edges: cutRecords(report[version], edges), vertices, weight: rounded(weight), exact };
  };
  const both = (pair: BeforeAndAfter<number>): object => ({ before: rounded(pair.before), after: rounded(pair.after) });
  return {
    passed: result.outcome === "pass",
    addedEdges: recordTable(cutRecords(after, result.addedEdges), (record) => record),
    removedEdges: recordTable(cutRecords(before, result.removedEdges), (record) => record),
    addedVertices: result.addedVertices,
    removedVertices: result.removedVertices,
    weakened: changesTable(report, result.weakened),
    strengthened: changesTable(report, result.strengthened),
    worstCases: recordTable(result.worstCases, (row) => ({
      ...row,
      before: failureOf(row, "before"),
      after: failureOf(row, "after"),
    })),
    totalWeight: both(result.totalWeight),
    unsuppliedWeight: both(result.unsuppliedWeight),
    unit: after.unit,
    restsOn: result.restsOn.map((doubt) => ({ code: doubt.code, doubt: sentence(doubt, report.spelling) })),
  };
}
