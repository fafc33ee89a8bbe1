// What `edgecut inspect` shows, and the choice of other columns for the ends.
import { html, nothing, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import type { ColumnReading } from "../../../io/types";
import { endsLine, formatText, rowsText, valuesText } from "../../../report/inspect";
import type { InspectionData } from "../../../report/snapshot";
import type { FileSource } from "../../protocol";
import { inline } from "../../words";
import type { Explorer } from "../explorer";
import { message } from "./parts";

const SHOWN_ROWS = 5;
const SHOWN_CELLS = 12;
const MAX_COLUMNS = 200;

export function formatLines(reading: InspectionData): (string | undefined)[] {
  const [source, target] = ["source", "target"].map((end) => reading.columns.find(({ role }) => role === end)?.name);
  return [
    `Format: ${formatText(reading)}.`,
    reading.rows && `Rows: ${rowsText(reading.rows)}.`,
    source && target && endsLine({ endColumns: { source, target, reason: "" } }),
  ];
}

export function inspection(
  explorer: Explorer,
  reading: InspectionData,
  source: FileSource,
  isRefused: boolean,
): unknown {
  const { table, firstLinks, pinnedBy } = reading;
  const columns = reading.columns.slice(0, MAX_COLUMNS);
  if (isRefused && columns.length === 0) return nothing;
  const rows = isRefused
    ? (table?.rows.slice(0, SHOWN_ROWS).map((cells) => cells.slice(0, SHOWN_CELLS)) ?? [])
    : firstLinks.map(({ line, id = "", source, target }) => [`line ${line}`, id, source, target]);
  const pins = message(pinnedBy.flatMap((setting) => [setting, " "]));
  return html`<details class="inspection" ?open=${isRefused}>
    <summary>Columns and first rows</summary>
    <div>
      ${isRefused ? html`<p class="note">Format: ${formatText(reading)}.</p>` : nothing}
      ${"file" in source && columns.length > 1 ? keyed(reading, endsForm(explorer, reading, columns, source)) : nothing}
      ${grid(
        "Columns",
        columns.map((column) => columnCells(column, isRefused)),
      )}
      ${grid(
        isRefused ? "First rows" : "First links",
        rows.map((cells) => cells.map(inline)),
      )}
      ${isRefused ? nothing : html`<p class="note">Options that pin this reading: ${pins}</p>`}
    </div>
  </details>`;
}

function columnCells(column: ColumnReading, isRefused: boolean): string[] {
  // Without ends, no column has been judged to be of no use.
  const role = isRefused && column.role === "unused" ? "" : column.role;
  return [inline(column.name), role, [column.reason, valuesText(column)].filter(Boolean).join("; ")];
}

function grid(title: string, rows: string[][]): unknown {
  if (rows.length === 0) return nothing;
  return html`<div class="grid" tabindex="0">
    <table class="figures">
      <caption>
        ${title}
      </caption>
      ${rows.map(
        (cells) =>
          html`<tr>
            ${cells.map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </table>
  </div>`;
}

function endsForm(
  explorer: Explorer,
  { table, pinnedBy }: InspectionData,
  columns: ColumnReading[],
  { file, options }: Extract<FileSource, { file: File }>,
): unknown {
  const pinned = (option: string): unknown => pinnedBy.find((setting) => setting.option === option)?.value;
  // Other formats name their ends themselves.
  if (!table && pinned("source") === undefined) return nothing;
  const names = columns.map(({ name }) => name);
  // A column goes by its position where its name is blank, or is not its alone.
  const keys = names.map((name, i) => (name && names.indexOf(name) === names.lastIndexOf(name) ? name : String(i + 1)));
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    const [source, target] = [form.get("from"), form.get("to")] as string[];
    void explorer.openFile(file, { ...options, source, target, ...(table && { header: form.has("named") }) });
  };
  const select = (name: string, label: string, chosen: unknown): TemplateResult =>
    html`<label>
      <span>${label}</span>
      <select name=${name}>
        ${keys.map((key, i) => html`<option value=${key} ?selected=${key === chosen}>${inline(names[i] || key)}</option>`)}
      </select>
    </label>`;
  return html`<form class="options" @submit=${onSubmit}>
    ${select("from", "Links run from", pinned("source") ?? keys[0])} ${select("to", "to", pinned("target") ?? keys[1])}
    ${
      table
        ? html`<label class="checkbox">
            <input name="named" type="checkbox" ?checked=${pinned("header") === true} /> The first row is a header
          </label>`
        : nothing
    }
    <button class="button primary">Use these columns</button>
  </form>`;
}
