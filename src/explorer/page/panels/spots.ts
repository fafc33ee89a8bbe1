import { html, nothing, type TemplateResult } from "lit-html";
import { isOfSites, numbersOf, SITE, SITE_PAIR, type PairRanking, type ListedSpot } from "../../protocol";
import { amount, asRead, counted, inline } from "../../words";
import { FIRST_LISTED, type Results } from "../results";
import { FAILURE_KINDS, SIZES } from "./kinds";
import { lostList } from "./loss";
import { orMore, withShare } from "./measures";
import { bar, checkbox, choice, directionNote, link, named, switcher } from "./parts";

const CHOICES = SIZES.map((size): [number, string] => [size, FAILURE_KINDS[size].name]);

export function spotsPanel(results: Results): TemplateResult {
  const { overview, selection, answer, facts } = results;
  const { size } = selection;
  const { these, verb } = FAILURE_KINDS[size];
  const spots = (size === SITE_PAIR ? answer.pairs : overview.rankings[size])?.spots;
  const chooseSize = (size: number): void => {
    results.set({ listed: FIRST_LISTED });
    results.show({ size, spot: [], alternatives: false });
  };
  const measure = `${inline(overview.weightUnit ?? overview.weightName ?? "Vertices")} cut off`;
  return html`
    ${switcher("segments", "What fails", CHOICES, size, chooseSize)}
    ${
      spots?.length
        ? ranking(results, spots, [`If ${these} ${verb}`, measure], amount)
        : html`<p class="note">${spots ? whyEmpty(results) : whyUnranked(results)}</p>`
    }
    ${size === SITE_PAIR && answer.pairs ? siteAndLink(results, answer.pairs) : nothing}
    ${size > 1 && overview.supply.length > 0 ? directionNote(facts) : nothing}
  `;
}

/** A list of which one row can be chosen. The map has pins for the first rows. */
export function ranking(
  results: Results,
  spots: ListedSpot[],
  [subject, measure]: [string, string],
  figureOf: (weight: number) => string,
): unknown {
  if (spots.length === 0) return nothing;
  const chosen = spots.findIndex((spot) => String(numbersOf(spot)) === String(results.selection.spot));
  const shown = spots.slice(0, Math.max(results.listed, chosen + 1));
  const rows = shown.map((spot, i) => {
    const choose = (): void => results.show({ spot: numbersOf(spot), alternatives: false });
    const row = html`<span class="rank">${i + 1}</span>
      <span class="items">${itemsOf(spot)}</span>
      <span class="loss">
        ${bar(spot.weight, spots[0].weight)} <b>${figureOf(spot.weight)}</b><span class="unseen"> ${measure}</span>
      </span>`;
    return html`<div class="spot">
      ${choice("spot", i === chosen, choose, row)} ${i === chosen ? more(results) : nothing}
    </div>`;
  });
  return html`<p class="columns" aria-hidden="true"><span>${subject}</span> <span>${measure}</span></p>
    <div
      class="ranking"
      style="--digits: ${Math.max(...shown.map(({ weight }) => figureOf(weight).length))}"
      @click=${revealPictures}
      role="radiogroup"
      aria-label="Weak spots, worst first"
    >
      ${rows}
    </div>
    ${spots.length > shown.length ? link("Show more", () => results.set({ listed: shown.length + 20 })) : nothing}`;
}

export function itemsOf({ items, isCombined }: ListedSpot): TemplateResult {
  return html`${items.map(named)} ${isCombined ? html`<small>several cuts at once</small>` : nothing}`;
}

function siteAndLink(results: Results, pairs: PairRanking): TemplateResult {
  const { items } = pairs.siteAndLink;
  const numbers = (kind: string): number[] => items.filter((item) => item.kind === kind).map(({ number }) => number);
  const show = (): void => results.show({ question: "fail", links: numbers("edge"), sites: numbers("vertex") });
  return html`<p class="note">
    ${pairsText(results, pairs)} ${items.length > 0 ? link("Show that site and link", show) : nothing}
  </p>`;
}

export function pairsText({ overview, facts }: Results, pairs: PairRanking): string {
  const supply = pairs.keepsSupply ? "The supply is taken to stay up. " : "";
  const [two, mixed] = [pairs, pairs.siteAndLink].map(({ worst, exact }) => withShare(worst, overview) + orMore(exact));
  return `${supply}Two sites can cut off ${two}, and a site and a link ${mixed}${asRead(facts)}.`;
}

function whyUnranked({ overview }: Results): string {
  if (overview.rankings[SITE]) return "Searching the pairs of sites…";
  return "This file is a certificate, which keeps too few links to tell what a site takes.";
}

function whyEmpty({ overview: { rankings, supply }, selection: { size }, facts }: Results): string {
  if (size === SITE) return `There is no weak site${supply.length === 1 ? " besides the supply" : ""}${asRead(facts)}.`;
  // Only outermost cuts are listed, so there may be any number behind a smaller one.
  const [unit, count, fewer] = isOfSites(size)
    ? ["site", 2, [rankings[SITE]]]
    : ["link", size, rankings.slice(1, size)];
  const hidden = fewer.some((list) => list!.spots.length > 0) ? `, apart from any behind those of fewer ${unit}s` : "";
  return `There is no weak spot of exactly ${counted(count, unit)}${asRead(facts)}${hidden}.`;
}

/** In one column the pictures may be out of sight. Arrow keys click too, but must not scroll away from the list. */
function revealPictures({ detail: presses, target }: MouseEvent): void {
  if (presses === 0 || !(target as Element).closest(".choice")) return;
  // The click goes on to focus the radio button, so the scrolling comes after it.
  setTimeout(() => document.querySelector(".pictures")?.scrollIntoView({ block: "nearest" }));
}

function more(results: Results): unknown {
  const { answer, answered, selection } = results;
  if (!answer.loss || answered.spot !== selection.spot) return nothing;
  const { alternatives, count } = answer.loss;
  const text = `Show ${counted(alternatives, "link")} that would cut off part of it`;
  const isHarmlessAlone = count === 0 && answered.question === "risk";
  return html`<div class="more">
    ${alternatives > 0 ? checkbox(text, selection.alternatives, (on) => results.select({ alternatives: on })) : nothing}
    ${isHarmlessAlone ? html`<p class="note">Its risk lies in failing together with others.</p>` : nothing}
    ${lostList(results, answer.loss)}
  </div>`;
}
