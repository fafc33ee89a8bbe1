import { html, nothing, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { asFlag, settingsIn, type Setting, type Wording } from "../../../wording";
import type { ReadingOptions, FileSource } from "../../protocol";
import type { Explorer } from "../explorer";
import { attachmentsIn, FIELDS, optionsFrom, settingsOf, type OptionField } from "../options";
import type { Results } from "../results";
import { formatLines, inspection } from "./inspection";
import { link, message, messages } from "./parts";

/** What the reader decided. One link too many changes the answer, so this is never folded away. */
export function readingPanel(explorer: Explorer, { facts, source }: Results): TemplateResult {
  const { reading, notices, doubts } = facts;
  const offered = doubts.flatMap(settingsIn);
  return html`
    <section class="reading">
      <h2>How the file was read</h2>
      ${messages([...formatLines(reading), optionsText(source), ...notices])}
      ${inspection(explorer, reading, source, false)}
      ${
        "file" in source
          ? html`<details class="settings">
              <summary>Reading options</summary>
              ${optionsForm(explorer, source.file, source.options, offered)}
            </details>`
          : nothing
      }
    </section>
  `;
}

/** The options may have come from the address, unbeknown to the user. */
export function optionsText(source: FileSource): Wording | undefined {
  const settings = "file" in source ? settingsOf(source.options) : [];
  return settings.length > 0 ? ["Options:", ...settings.flatMap((setting) => [" ", setting])] : undefined;
}

/** Stands right under the headline, which it may overturn. */
export function doubts({ facts, source }: Results): unknown {
  if (facts.doubts.length === 0) return nothing;
  const canSettle = "file" in source && facts.doubts.flatMap(settingsIn).length > 0;
  const openOptions = (): void => {
    const details = document.querySelector<HTMLDetailsElement>(".reading .settings")!;
    details.open = true;
    details.querySelector<HTMLElement>(".named :is(input, select, textarea)")?.focus();
    details.scrollIntoView({ block: "nearest" });
  };
  return html`<div class="warning">
    <strong>It may be weaker than this.</strong> ${facts.doubts.map((doubt) => html`${message(doubt)} `)}
    ${canSettle ? link("Settle it", openOptions) : nothing}
  </div>`;
}

/** The `offered` options are marked. */
export function optionsForm(explorer: Explorer, file: File, options: ReadingOptions, offered: Setting[]): unknown {
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    void explorer.openFile(file, optionsFrom(new FormData(event.target as HTMLFormElement), options));
  };
  // Messages name options as the command spells them, so each field shows that spelling too.
  const fields = FIELDS.map((field) => {
    const flag = asFlag({ option: field.option });
    return html`<label class=${offered.some(({ option }) => option === field.option) ? "named" : ""}>
      <span>${field.label} <code>${flag}</code></span> ${control(field, options[field.option])}
    </label>`;
  });
  return keyed(
    options,
    html`<form class="options" @submit=${onSubmit}>${fields}<button class="button primary">Read again</button></form>`,
  );
}

function control({ option, takes }: OptionField, current: unknown): TemplateResult {
  if (takes === undefined) {
    return html`<input name=${option} value=${current ?? ""} placeholder="automatic" autocomplete="off" />`;
  }
  if (takes === "lines") {
    const text = ((current ?? []) as string[]).join("\n");
    return html`<textarea name=${option} rows="1" placeholder="column=value" .value=${text}></textarea>`;
  }
  if (typeof takes === "string") {
    const names = attachmentsIn(current)
      .map(({ fileName }) => fileName)
      .join(", ");
    return html`<input name=${option} type="file" ?multiple=${takes === "files"} />
      ${names ? html`<span class="checkbox"><input name="keep-${option}" type="checkbox" checked /> ${names}</span>` : nothing}`;
  }
  return html`<select name=${option}>
    <option value="">automatic</option>
    ${takes.map(([value, text]) => html`<option value=${String(value)} ?selected=${value === current}>${text}</option>`)}
  </select>`;
}
