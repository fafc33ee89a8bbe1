// Choosing a file, waiting for it, and being told what is wrong with it.
import { html, nothing, type TemplateResult } from "lit-html";
import { ifDefined } from "lit-html/directives/if-defined.js";
import { settingsIn } from "../../../wording";
import { example } from "../built-in";
import type { Explorer } from "../explorer";
import { inspection } from "./inspection";
import { message } from "./parts";
import { optionsForm } from "./reading";

export const licences = html`<button class="link" popovertarget="licences">Licences</button>`;

export function openButton(explorer: Explorer, text: string, style: string): TemplateResult {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    // Emptied, so that choosing the same file again, once mended, is a change too.
    input.value = "";
    if (file) void explorer.openFile(file);
  };
  return html`<label class="button ${style}">${text}<input class="unseen" type="file" @change=${onChange} /></label>`;
}

export function welcome(explorer: Explorer): TemplateResult {
  return html`
    <main class="welcome">
      <h1>Where does your network break?</h1>
      <p>Find the links and sites whose failure splits it, see what they cut off, and learn which links to add.</p>
      <div class="drop">
        <strong>Drop a network file here</strong>
        <div class="actions">
          ${openButton(explorer, "Choose a file", "primary")}
          <button class="button" @click=${() => explorer.openFile(new File([example.text], example.name))}>
            Try an example
          </button>
        </div>
        <p>CSV, Excel, edge list, GML, GraphML, GeoJSON, MATPOWER, EPANET, DOT, JSON and more, gzipped or not</p>
      </div>
      <p class="note">The file stays on your computer. This page makes no network request. ${licences}</p>
    </main>
  `;
}

export function progressPanel(
  explorer: Explorer,
  { fileName, progress }: NonNullable<Explorer["loading"]>,
): TemplateResult {
  return html`
    <section class="loading">
      <p role="status">${progress.step === "reading" ? "Reading" : "Analysing"} ${fileName}…</p>
      <progress aria-label="Progress" value=${ifDefined(progress.fraction)}></progress>
      <button class="button" @click=${() => explorer.cancel()}>Cancel</button>
    </section>
  `;
}

export function failurePanel(
  explorer: Explorer,
  { reason, reading, source }: NonNullable<Explorer["failure"]>,
): TemplateResult {
  const offered = settingsIn(reason);
  const dropped = source && "file" in source ? source : undefined;
  return html`
    <section class="failure">
      <div role="alert">
        <h2>${dropped ? `${dropped.file.name} could not be read` : "That did not work"}</h2>
        <p>${message(reason)}</p>
      </div>
      <button class="button" @click=${() => explorer.report(undefined)}>Dismiss</button>
      ${reading ? inspection(explorer, reading, source!, true) : nothing}
      ${
        dropped
          ? html`<details ?open=${offered.length > 0}>
              <summary>Reading options</summary>
              ${optionsForm(explorer, dropped.file, dropped.options, offered)}
            </details>`
          : nothing
      }
    </section>
  `;
}
