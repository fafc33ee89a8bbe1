import { html, nothing, type TemplateResult } from "lit-html";
import { numbersOf, SITE, type Spot } from "../../protocol";
import { amount, asRead, counted, inline } from "../../words";
import { FIRST_LISTED, type Results } from "../results";
import { lostList } from "./loss";
import { bar, checkbox, choice, link, named, switcher } from "./parts";

const SIZES: [number, string][] = [
  [1, "1 link"],
  [2, "2 links"],
  [3, "3 links"],
  [SITE, "1 site"],
];
const SUBJECTS = ["this site fails", "this link fails", "these links fail", "these links fail"];

export function spotsPanel(results: Results): TemplateResult {
  const { overview, selection, listed } = results;
  const { size } = selection;
  const spots = overview.rankings[size]?.spots ?? [];
  const chooseSize = (size: number): void => {
    results.set({ listed: FIRST_LISTED });
    results.show({ size, spot: [], alternatives: false });
  };
  const chosen = spots.findIndex((spot) => String(numbersOf(spot)) === String(selection.spot));
  const shown = Math.max(listed, chosen + 1);
  const rows = spots.slice(0, shown).map((spot, i) => {
    const choose = (): void => results.show({ spot: numbersOf(spot), alternatives: false });
    return html`<div class="spot">
      ${choice("spot", i === chosen, choose, row(spot, i + 1, spots[0].weight))}
      ${i === chosen ? more(results) : nothing}
    </div>`;
  });

  return html`
    ${switcher("segments", "What fails", SIZES, size, chooseSize)}
    ${
      rows.length > 0
        ? html`<p class="columns" aria-hidden="true">
              <span>If ${SUBJECTS[size]}</span>
              <span class="measure">${inline(overview.weightUnit ?? overview.weightName ?? "Vertices")} cut off</span>
            </p>
            <div
              class="ranking"
              style="--digits: ${Math.max(...spots.slice(0, shown).map(({ weight }) => amount(weight).length))}"
              @click=${revealPictures}
              role="radiogroup"
              aria-label="Weak spots, worst first"
            >
              ${rows}
            </div>`
        : html`<p class="note">${whyEmpty(results)}</p>`
    }
    ${spots.length > shown ? link("Show more", () => results.set({ listed: shown + 20 })) : nothing}
  `;
}

function whyEmpty({ overview, selection: { size }, facts }: Results): string {
  if (!overview.rankings[size])
    return "This file is a certificate, which keeps too few links to tell what a site takes.";
  const { rankings, supply } = overview;
  if (size === SITE) return `There is no weak site${supply.length === 1 ? " besides the supply" : ""}${asRead(facts)}.`;
  // Only outermost cuts are listed, so there may be any number behind a smaller one.
  const hidden = rankings.slice(1, size).some((fewer) => fewer!.spots.length > 0)
    ? ", apart from any behind those of fewer links"
    : "";
  return `There is no weak spot of exactly ${counted(size, "link")}${asRead(facts)}${hidden}.`;
}

/** In one column the pictures may be out of sight. Arrow keys click too, but must not scroll away from the list. */
function revealPictures({ detail: presses, target }: MouseEvent): void {
  if (presses === 0 || !(target as Element).closest(".choice")) return;
  // The click goes on to focus the radio button, so the scrolling comes after it.
  setTimeout(() => document.querySelector(".pictures")?.scrollIntoView({ block: "nearest" }));
}

function row({ items, weight, isCombined }: Spot, rank: number, worst: number): TemplateResult {
  return html`
    <span class="rank">${rank}</span>
    <span class="items">${items.map(named)} ${isCombined ? html`<small>several cuts at once</small>` : nothing}</span>
    <span class="loss">${bar(weight, worst)} <b>${amount(weight)}</b><span class="unseen"> cut off</span></span>
  `;
}

function more(results: Results): unknown {
  const { answer, answered, selection } = results;
  if (!answer.loss || answered.spot !== selection.spot) return nothing;
  const { alternatives } = answer.loss;
  const text = `Show ${counted(alternatives, "link")} that would cut off part of it`;
  return html`<div class="more">
    ${alternatives > 0 ? checkbox(text, selection.alternatives, (on) => results.select({ alternatives: on })) : nothing}
    ${lostList(results, answer.loss)}
  </div>`;
}
