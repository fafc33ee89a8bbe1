import { html, nothing, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import type { ReadingOptions } from "../../protocol";
import { inline, number } from "../../words";
import type { Explorer } from "../explorer";
import { attachmentsIn, FIELDS, flagOf, optionsFrom, textsOf, type Field } from "../options";
import type { Results } from "../results";
import { withFlags } from "./parts";

/** What the reader decided. One edge too many changes the answer, so this is never folded away. */
export function readingPanel(explorer: Explorer, { facts, source }: Results): TemplateResult {
  const { format, parallelEdges, notices, supplyNotices, doubts } = facts;
  // They may have come from the address, unbeknown to the user.
  const options =
    "file" in source ? textsOf(source.options).map(([option, text]) => `${flagOf(option)} ${inline(text)}`) : [];
  return html`
    <section class="reading">
      <h2>How the file was read</h2>
      <ul>
        <li>Format: ${format}. Parallel links: ${number(parallelEdges)}.</li>
        ${options.length > 0 ? html`<li>Options: ${withFlags(options.join(", "))}</li>` : nothing}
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
    void explorer.openFile(file, optionsFrom(new FormData(event.target as HTMLFormElement), options));
  };
  const named: string[] = message.replaceAll("--no-", "--").match(/--[a-z-]+/g) ?? [];
  // Messages name options as the command spells them, so each field shows that spelling too.
  const fields = FIELDS.map((field) => {
    const flag = flagOf(field.option);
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
