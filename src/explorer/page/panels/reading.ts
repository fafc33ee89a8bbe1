import { html, nothing, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { formats, type Attachment } from "../../../io/types";
import type { ReadingOptions } from "../../protocol";
import { number } from "../../words";
import type { Explorer } from "../explorer";
import type { Results } from "../results";
import { withFlags } from "./parts";

interface Field {
  option: keyof ReadingOptions;
  label: string;
  /** By default a field takes one text. */
  takes?: "lines" | "file" | "files" | [value: string | boolean, text: string][];
}

const FIELDS: Field[] = [
  { option: "format", label: "Format", takes: formats.map((format) => [format, format]) },
  { option: "encoding", label: "Encoding" },
  { option: "source", label: "Source column" },
  { option: "target", label: "Target column" },
  { option: "delimiter", label: "Delimiter" },
  {
    option: "header",
    label: "Header",
    takes: [
      [true, "first row is a header"],
      [false, "no header"],
    ],
  },
  {
    option: "parallel",
    label: "Parallel links",
    takes: [
      ["keep", "keep every one"],
      ["merge", "merge into one"],
      ["pair", "pair both directions"],
    ],
  },
  { option: "allRows", label: "Out of service", takes: [[true, "keep those links too"]] },
  { option: "sheet", label: "Sheet" },
  { option: "id", label: "Id column" },
  { option: "count", label: "Circuits column" },
  { option: "where", label: "Conditions", takes: "lines" },
  { option: "supply", label: "Supply" },
  { option: "weight", label: "Weight column" },
  { option: "nodes", label: "Table of vertices", takes: "file" },
  { option: "add", label: "More links", takes: "files" },
];

/** What the reader decided. One edge too many changes the answer, so this is never folded away. */
export function readingPanel(explorer: Explorer, { facts, source }: Results): TemplateResult {
  const { format, parallelEdges, notices, supplyNotices, doubts } = facts;
  return html`
    <section class="reading">
      <h2>How the file was read</h2>
      <ul>
        <li>Format: ${format}. Parallel links: ${number(parallelEdges)}.</li>
        ${[...notices, ...supplyNotices].filter((notice) => !doubts.includes(notice)).map((notice) => html`<li>${withFlags(notice)}</li>`)}
      </ul>
      ${
        "file" in source
          ? html`<details>
              <summary>Reading options</summary>
              ${optionsForm(explorer, source.file, source.options, doubts.join(" "))}
            </details>`
          : nothing
      }
    </section>
  `;
}

/** Stands right under the headline, which it may overturn. */
export function doubts({ facts, source }: Results): unknown {
  if (facts.doubts.length === 0) return nothing;
  const openOptions = (): void => {
    const details = document.querySelector<HTMLDetailsElement>(".reading details")!;
    details.open = true;
    details.querySelector<HTMLElement>(".named :is(input, select, textarea)")?.focus();
    details.scrollIntoView({ block: "nearest" });
  };
  return html`<div class="warning">
    <strong>It may be weaker than this.</strong> ${withFlags(facts.doubts.join(" "))}
    ${"file" in source ? html`<button class="link" @click=${openOptions}>Settle it</button>` : nothing}
  </div>`;
}

/** The options that `message` names are marked. */
export function optionsForm(explorer: Explorer, file: File, options: ReadingOptions, message: string): unknown {
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    const entries = FIELDS.map((field) => [field.option, valueOf(field, form, options)]);
    void explorer.openFile(file, Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
  };
  const named: string[] = message.replaceAll("--no-", "--").match(/--[a-z-]+/g) ?? [];
  // Messages name options as the command spells them, so each field shows that spelling too.
  const fields = FIELDS.map((field) => {
    const flag = `--${field.option.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;
    return html`<label class=${named.includes(flag) ? "named" : ""}>
      <span>${field.label} <code>${flag}</code></span> ${control(field, options[field.option])}
    </label>`;
  });
  return keyed(
    options,
    html`<form class="options" @submit=${onSubmit}>${fields}<button class="button primary">Read again</button></form>`,
  );
}

function control({ option, takes }: Field, current: unknown): TemplateResult {
  if (takes === undefined) {
    return html`<input name=${option} value=${current ?? ""} placeholder="automatic" autocomplete="off" />`;
  }
  if (takes === "lines") {
    const text = ((current ?? []) as string[]).join("\n");
    return html`<textarea name=${option} rows="1" placeholder="column=value" .value=${text}></textarea>`;
  }
  if (typeof takes === "string") {
    const names = ([current ?? []].flat() as Attachment[]).map(({ fileName }) => fileName).join(", ");
    return html`<input name=${option} type="file" ?multiple=${takes === "files"} />
      ${names ? html`<span class="checkbox"><input name="keep-${option}" type="checkbox" checked /> ${names}</span>` : nothing}`;
  }
  return html`<select name=${option}>
    <option value="">automatic</option>
    ${takes.map(([value, text]) => html`<option value=${String(value)} ?selected=${value === current}>${text}</option>`)}
  </select>`;
}

function valueOf({ option, takes }: Field, form: FormData, before: ReadingOptions): unknown {
  if (takes === "file" || takes === "files") {
    const files = (form.getAll(option) as File[]).filter(({ name }) => name !== "");
    const attachments = files.map((input): Attachment => ({ input, fileName: input.name }));
    if (files.length === 0) return form.has(`keep-${option}`) ? before[option] : undefined;
    return takes === "file" ? attachments[0] : attachments;
  }
  const text = form.get(option) as string;
  if (text === "") return undefined;
  if (takes === "lines") return text.split(/\r?\n/).filter((line) => line.trim() !== "");
  return takes ? takes.find(([value]) => String(value) === text)![0] : text;
}
