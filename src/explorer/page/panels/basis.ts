import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { plural } from "../../../words";
import { counted, inline, grouped, someNames } from "../../words";
import type { Explorer } from "../explorer";
import type { Results } from "../results";
import { removable } from "./parts";
import { search } from "./search";

/** What "cut off" is measured from and in: one line, which opens to change it. */
export function basis(explorer: Explorer, results: Results): TemplateResult {
  const { supply, namedSupply } = results.overview;
  // The overview lags behind, and a change made on top of it would undo the one before.
  const chosen = (): number[] => results.selection.supply ?? supply;
  return html`<details class="basis">
    <summary>${basisText(results)}</summary>
    <div>
      <p class="note">A vertex is cut off when no path leads to it from the supply.</p>
      ${search({
        label: "Add a supply vertex",
        find: (text) => results.session.ask((graph) => graph.search(text, false)),
        choose: (item) => item && results.rebase({ supply: [...new Set([...chosen(), item.number])] }),
      })}
      ${removable("Supply", namedSupply, (item) => results.rebase({ supply: chosen().filter((v) => v !== item.number) }))}
      ${
        supply.length > namedSupply.length
          ? html`<p class="note">
              and ${grouped(supply.length - namedSupply.length)} more.
              <button class="link" @click=${() => results.rebase({ supply: [] })}>Remove all</button>
            </p>`
          : nothing
      }
      ${weightChoice(explorer, results)}
    </div>
  </details>`;
}

/** A supply of more than `mostNamed` vertices is only counted. */
export function basisText({ overview, facts: { vertexNoun } }: Results, mostNamed = 2): string {
  const { supply, namedSupply, weightName } = overview;
  const noun = vertexNoun && (supply.length > 1 ? plural(vertexNoun) : vertexNoun);
  const from =
    supply.length === 0
      ? `the ${weightName ? "heaviest" : "largest"} piece left`
      : supply.length > mostNamed
        ? counted(supply.length, vertexNoun ?? "vertex")
        : `${noun ? `${noun} ` : ""}${someNames(namedSupply, supply.length)}`;
  return `Supply: ${from}. ${weightName ? `Weight: ${inline(weightName)}` : "No weights"}.`;
}

function weightChoice(explorer: Explorer, results: Results): TemplateResult {
  const { facts, source, overview } = results;
  const names = [...new Set([facts.weightName ?? [], facts.nodeColumns].flat())];
  const onChange = ({ target }: Event): void => {
    const weight = names[(target as HTMLSelectElement).selectedIndex - 1];
    if (weight === undefined || weight === facts.weightName) results.rebase({ unweighted: weight === undefined });
    // Only the column in use is kept in memory.
    else if ("file" in source) void explorer.openFile(source.file, { ...source.options, weight });
  };
  const advice = "file" in source ? "add a table of vertices under Reading options" : "write the report with --weight";
  return html`<label class="inline">
      Weight
      <select aria-label="Weight" @change=${onChange}>
        <option .selected=${live(!overview.weightName)}>none: count the vertices</option>
        ${names.map((name) => html`<option .selected=${live(name === overview.weightName)}>${name}</option>`)}
      </select>
    </label>
    ${names.length === 0 ? html`<p class="note">For other weights, ${advice}.</p>` : nothing}`;
}
