/** How a file was read: what each column was taken for, what became of the rows, and which options say the same. */
import { EdgecutError } from "../errors";
import type { Diagnostic } from "../network/diagnostic";
import type { Network } from "../network/types";
import { option, type Setting } from "../wording";
import { FileError } from "./errors";
import { Reading, readings } from "./reading";
import { isEndKey, roleOf } from "./rules/columns";
import { type Column, FEW_VALUES } from "./store/column";
import type { ColumnReading, ColumnRole, GraphFile, Input, Inspection, ReadOptions } from "./types";

const FIRST_LINKS = 5;

const REASONS: Record<Exclude<ColumnRole, "source" | "target" | "unused">, string> = {
  id: "it tells the links apart",
  service: "its name says whether a link is in service",
  filter: "a condition names it",
  count: "an option names it",
  direction: "its name says whether a link is directed",
  coordinate: "it is named like a coordinate of one end",
  doubted: "its values suggest that some rows are no links of their own",
};

/**
 * Reads a file as `readGraph` does, and tells how. If the file is refused, it tells why, with all that was found
 * until then. It rejects only for a wrong option, an abort, or an input that cannot be read at all.
 *
 * @example
 * const { columns, refusal, pinnedBy } = await inspect(bytes, { fileName: "lines.csv" });
 */
export async function inspect(input: Input, options: ReadOptions = {}): Promise<Inspection> {
  const reading = new Reading(options);
  try {
    return describe(reading, { graph: await reading.readGraph(input) });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return describe(reading, { refusal: error.diagnostic });
  }
}

/** The inspection of the file that a graph or a network was read from, without reading it again. */
export function inspectionOf(read: GraphFile & Partial<Pick<Network, "lineage">>): Inspection {
  const graph = (read.lineage?.original ?? read) as GraphFile;
  const reading = readings.get(graph.edges);
  if (!reading) throw new EdgecutError("INVALID_ARGUMENT", "Expected a graph that was read from a file");
  return describe(reading, { graph });
}

function describe(reading: Reading, outcome: Pick<Inspection, "graph" | "refusal">): Inspection {
  const { graph } = outcome;
  const diagnostics = graph?.diagnostics ?? reading.diagnostics();
  const rows = graph && rowsOf(reading, graph);
  const firstLinks = Array.from({ length: Math.min(FIRST_LINKS, rows?.links ?? 0) }, (_, edge) => {
    const [source, target] = graph!.endpoints(edge);
    return { source, target, ...graph!.edgeOrigin(edge) };
  });
  return {
    format: reading.format,
    table: reading.main.facts.table,
    columns: reading.format === "matrix" ? [] : columnsOf(reading, diagnostics, graph !== undefined),
    rows,
    firstLinks,
    diagnostics,
    pinnedBy: settingsOf(reading, diagnostics, rows),
    ...outcome,
  };
}

function rowsOf({ rows, settled, main }: Reading, graph: GraphFile): Inspection["rows"] {
  const { edges, rows: rowOfEntry } = settled!.unpaired;
  const entries = edges.length / 2;
  const counting = rowOfEntry?.reduce((count, row, at) => count + Number(row !== rowOfEntry[at - 1]), 0) ?? entries;
  const links = graph.edges.length / 2;
  const merged = main.options.parallel === "merge" ? entries - links : 0;
  return {
    listed: rows!.count,
    leftOut: rows!.count - counting,
    added: entries - counting,
    paired: entries - links - merged,
    merged,
    links,
    repeated: graph.parallelEdges,
  };
}

/** The columns of the main file. Unless it `isRead` to its end, the values are those of the first rows. */
function columnsOf({ main, rows }: Reading, diagnostics: Diagnostic[], isRead: boolean): ColumnReading[] {
  const { table, endColumns } = main.facts;
  const stored = [...main.links.kept, ...main.links.watched];
  const doubted = diagnostics
    .filter(({ severity, place }) => severity !== "notice" && !place.file)
    .map(({ data }) => data.column);
  const endNames = endColumns ? [endColumns.source, endColumns.target] : [];
  const names = table?.columns ?? [
    ...new Set([...endNames, ...main.links.names.filter((name) => !isEndKey(main, name))]),
  ];
  const roleIn = (name: string, at: number, column?: Column): ColumnRole => {
    const end = endNames.findIndex((end) => (names.includes(end) ? names.indexOf(end) === at : end === String(at + 1)));
    if (end >= 0) return end === 0 ? "source" : "target";
    if (!column) return "unused";
    if (column === rows?.parts[0].ids) return "id";
    return doubted.includes(name) ? "doubted" : roleOf(main, column);
  };

  return names.map((name, at) => {
    // Two columns may have one name.
    const column = stored.filter((column) => column.name === name)[
      names.slice(0, at).filter((other) => other === name).length
    ];
    const role = roleIn(name, at, column);
    const isEnd = role === "source" || role === "target";
    const values = isRead ? column && column.tally() : valuesIn(table?.rows.map((cells) => cells[at]) ?? []);
    const whyUnused = (): string => table?.reasons?.[at] || (isRead ? whyIdle(values, main.rowCount) : "");
    const reason = isEnd ? endColumns!.reason : role === "unused" ? whyUnused() : REASONS[role];
    const areShown = !isEnd && role !== "id" && values && values.length > 0 && values.length <= FEW_VALUES;
    return { name, role, reason, ...(areShown && { values: [...values].sort((a, b) => b.rows - a.rows) }) };
  });
}

/** `values` are absent if there are many. */
function whyIdle(values: ColumnReading["values"], rows: number): string {
  if (values?.length === 0) return "it is empty";
  return values?.[0].rows === rows ? "it is the same in every row" : "no option names it, and it raises no doubt";
}

function valuesIn(cells: (string | undefined)[]): ColumnReading["values"] {
  const counts = new Map<string, number>();
  for (const cell of cells) if (cell) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  // Values that are all different say no more than the rows themselves.
  return [...counts.values()].some((rows) => rows > 1) ? [...counts].map(([value, rows]) => ({ value, rows })) : [];
}

function settingsOf({ main, format, rows }: Reading, diagnostics: Diagnostic[], counts: Inspection["rows"]): Setting[] {
  const { options, facts, firstLink } = main;
  const table = format === "matrix" ? undefined : facts.table;
  const ends = facts.endColumns ?? table?.candidates?.[0];
  const ids = rows?.parts[0].ids;
  // An option that answers an open question is for the user to choose, and not to copy.
  const isOpen = diagnostics.some(
    ({ code, settledBy }) => code !== "paired" && settledBy.some((one) => one.option === "parallel"),
  );
  const parallel = counts?.paired ? "pair" : counts?.repeated ? "keep" : undefined;
  const chosen = {
    format,
    sheet: options.sheet,
    encoding: options.encoding,
    delimiter: format === "xlsx" ? undefined : table?.delimiter,
    header: options.header ?? (table && (table.headerLine !== undefined || firstLink > 0)),
    source: ends?.source,
    target: ends?.target,
    id: options.id ?? (ids === main.ids ? undefined : ids?.name || undefined),
    allRows: options.allRows || undefined,
    count: options.count,
    parallel: options.parallel ?? (isOpen || facts.listing === "paired" ? undefined : parallel),
  };
  return [
    ...Object.entries(chosen).flatMap(([name, value]) => (value === undefined ? [] : [option(name, value)])),
    ...(options.where ?? []).map((condition) => option("where", condition)),
  ];
}
