/** An inspection as text for people, as JSON, and as a table of the links that count. */
import { show } from "../errors";
import { terminalText } from "../escape";
import type { ColumnReading, GraphFile, Inspection } from "../io/types";
import { type Diagnostic, sentence } from "../network/diagnostic";
import type { Spelling } from "../wording";
import { counted, grouped } from "../words";
import { endColumns, originColumns } from "./columns";
import type { Labelled } from "./names";
import { column, type Table } from "./table";

const SHOWN_VALUES = 8;
const SHOWN_ROWS = 5;
const HEADINGS = { notice: "Note", doubt: "Doubt", question: "Open question", error: "Refused" };

/** The summary's line on which columns are the ends. There is none where the format leaves no choice. */
export function endsLine({ endColumns: ends }: Pick<GraphFile, "endColumns">): string | undefined {
  const shown = (name: string): string => (/^\d+$/.test(name) ? name : show(name));
  return ends && terminalText(`The ends of the links are the columns ${shown(ends.source)} and ${shown(ends.target)}.`);
}

/** "csv, with "," between the cells and a header on line 1". */
export function formatText({ format, table }: Pick<Inspection, "format" | "table">): string {
  if (!format || !table) return format ?? "not recognised";
  const between = { tab: "tabs", space: "spaces" }[table.delimiter] ?? show(table.delimiter);
  const header = table.headerLine === undefined ? "no header" : `a header on line ${table.headerLine}`;
  return `${format}, with ${format === "xlsx" ? "" : `${between} between the cells and `}${header}`;
}

/** "12 listed, 1 left out, 3 paired with their reverse: 8 links". */
export function rowsText({
  listed,
  leftOut,
  added,
  paired,
  merged,
  links,
  repeated,
}: NonNullable<Inspection["rows"]>): string {
  const changes: [number, string][] = [
    [leftOut, "left out"],
    [added, "added by their count"],
    [paired, "paired with their reverse"],
    [merged, "merged"],
  ];
  const steps = changes.filter(([rows]) => rows > 0).map(([rows, what]) => `, ${grouped(rows)} ${what}`);
  const repeats = repeated > 0 ? `, ${grouped(repeated)} of them parallel to another` : "";
  return `${grouped(listed)} listed${steps.join("")}: ${counted(links, "link")}${repeats}`;
}

/** `"220" × 3, "380" × 1`. */
export function valuesText({ values = [] }: ColumnReading): string {
  const shown = values.slice(0, SHOWN_VALUES).map(({ value, rows }) => `${show(value)} × ${grouped(rows)}`);
  return [...shown, ...(values.length > SHOWN_VALUES ? ["…"] : [])].join(", ");
}

export function inspectionText(inspection: Inspection, spelling: Spelling): string {
  const { columns, rows, table, firstLinks, diagnostics, pinnedBy, graph, refusal } = inspection;
  const columnRows = columns.map((one, at) => {
    const values = one.values && `${refusal ? "first values" : "values"} ${valuesText(one)}`;
    // Without ends, no column has been judged to be of no use.
    const role = refusal && one.role === "unused" ? "-" : one.role;
    const position = table ? String(at + 1) : "";
    return [position, one.name === position ? "" : one.name, role, [one.reason, values].filter(Boolean).join("; ")];
  });
  const linkRows = firstLinks.map(({ line, id = "", source, target }) => [
    `line ${line}`,
    id,
    `${source} -- ${target}`,
  ]);
  const options = pinnedBy.map(spelling).join(" ");
  const paragraphs = [
    [
      `Format: ${formatText(inspection)}`,
      ...(rows && graph ? [`Rows: ${rowsText(rows)}`, `Vertices: ${grouped(graph.vertexCount)}`] : []),
    ],
    section("Columns:", columnRows),
    refusal
      ? section("First rows:", table?.rows.slice(0, SHOWN_ROWS).map((cells) => cells.slice(0, 12)) ?? [])
      : section("First links:", linkRows),
    [...diagnostics, graph?.supplyDiagnostic ?? [], refusal ?? []]
      .flat()
      .map((one) => `${HEADINGS[one.severity]}: ${sentence(one, spelling)}`),
    options && (graph || table?.candidates?.length)
      ? [graph ? "Options that pin this reading:" : "Options for the likeliest reading:", `  ${options}`]
      : [],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.map(terminalText).join("\n")}\n`)
    .join("\n");
}

/** A heading over indented rows, whose cells are aligned. Columns that are empty throughout take no room. */
function section(heading: string, cells: string[][]): string[] {
  const rows = cells.map((row) => row.map(terminalText));
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, Math.min(cell.length, 40))));
  const line = (row: string[]): string =>
    row.map((cell, at) => (widths[at] ? `  ${cell.padEnd(widths[at])}` : "")).join("");
  return rows.length > 0 ? [heading, ...rows.map((row) => line(row).trimEnd())] : [];
}

/** The members of the JSON, in which a diagnostic has its sentence, and a doubt the size of its weaker reading. */
export function inspectionRecord(inspection: Inspection, spelling: Spelling): object {
  const { format, table, columns, rows, firstLinks, diagnostics, pinnedBy, graph, refusal } = inspection;
  const record = (one: Diagnostic): object => {
    const weaker = one.weaker?.();
    return {
      code: one.code,
      severity: one.severity,
      ...one.place,
      message: sentence(one, spelling),
      data: one.data,
      settledBy: one.settledBy.map(spelling),
      weaker: weaker && { links: weaker.edges.length, vertices: weaker.vertices.length },
    };
  };
  return {
    format,
    delimiter: format === "xlsx" ? undefined : table?.delimiter,
    headerLine: table?.headerLine,
    ends: graph?.endColumns,
    columns,
    rows,
    vertices: graph?.vertexCount,
    firstLinks,
    firstRows: refusal && table?.rows.slice(0, SHOWN_ROWS),
    diagnostics: diagnostics.map(record),
    refusal: refusal && record(refusal),
    pinnedBy: pinnedBy.map(spelling),
  };
}

/** A row for each link that counts. */
export function linksTable(graph: Labelled & Pick<GraphFile, "oneWay">): Table<number> {
  const { oneWay } = graph;
  const direction = oneWay ? [column<number>("one_way", (edge) => oneWay[edge] === 1)] : [];
  return { columns: [...endColumns(graph), ...originColumns(graph), ...direction], rows: graph.edges.length / 2 };
}
