// The report on paper: the headline, the map, the worst spots and the assumptions.
import { html, nothing, type TemplateResult } from "lit-html";
import { ASSUMPTIONS } from "../../../report/availability";
import { HOURS_A_YEAR } from "../../../risk/probabilities";
import { PALETTES } from "../../palette";
import { SITE_PAIR, type ListedSpot } from "../../protocol";
import { amount, counted, someNames } from "../../words";
import type { Results } from "../results";
import { basisText } from "./basis";
import { captionLines, key } from "./caption";
import { formatLines } from "./inspection";
import { FAILURE_KINDS, SIZES } from "./kinds";
import { survivalTile } from "./levels";
import { lossText, withShare } from "./measures";
import { messages, named } from "./parts";
import { beforeAndAfter, newLinks, planRemark, planText } from "./plan";
import { optionsText } from "./reading";
import { riskText, roughness } from "./risk";
import { itemsOf, pairsText } from "./spots";
import { findings } from "./verdict";

/** The list that has pins on the map is printed as far as those go. */
const PINNED_ROWS = 5;
const OTHER_ROWS = 3;
const MAX_ITEMS = 10;

export function sheet(results: Results): TemplateResult {
  const { facts, printout } = results;
  return html`<article class="sheet">
    <header>
      <strong>Where ${facts.fileName} breaks</strong>
      <span>${counted(facts.vertexCount, "vertex")}, ${counted(facts.edgeCount, "link")} · edgecut</span>
    </header>
    <section class="verdict">${findings(results)}</section>
    <div class="levels">${[1, 2, 3, 4].map((k) => html`<div class="choice">${survivalTile(results, k)}</div>`)}</div>
    ${
      printout.isReady
        ? html`<figure>
            ${printout.canvas}
            ${captionLines(results, PALETTES.light).map((keys) => html`<p class="legend">${keys.map(key)}</p>`)}
          </figure>`
        : html`<p class="note">The map was not ready. Print from the Download menu, which waits for it.</p>`
    }
    ${chosenAnswer(results)} ${worstSpots(results)} ${assumptions(results)}
  </article>`;
}

function worstSpots(results: Results): unknown {
  const { overview, answered, printout } = results;
  const pairs = printout.isReady ? printout.pairs : undefined;
  const tables = SIZES.flatMap((size) => {
    const spots = (size === SITE_PAIR ? pairs : overview.rankings[size])?.spots ?? [];
    const rows = spots.slice(0, size === answered.size ? PINNED_ROWS : OTHER_ROWS);
    const subject = `If ${FAILURE_KINDS[size].name} ${FAILURE_KINDS[size].verb}`;
    return rows.length > 0 ? [table(rows, [subject, "Cut off"], (weight) => withShare(weight, overview))] : [];
  });
  if (tables.length === 0) return nothing;
  return html`<section>
    <h2>The worst spots</h2>
    <div class="tables">${tables}</div>
    ${pairs ? html`<p class="note">${pairsText(results, pairs)}</p>` : nothing}
  </section>`;
}

function table(
  spots: ListedSpot[],
  [subject, measure]: string[],
  figureOf: (weight: number) => string,
): TemplateResult {
  return html`<table class="figures">
    <thead>
      <tr>
        <th colspan="2">${subject}</th>
        <td>${measure}</td>
      </tr>
    </thead>
    ${spots.map(
      (spot, i) =>
        html`<tr>
          <th class="number">${i + 1}</th>
          <th><span class="items">${itemsOf(spot)}</span></th>
          <td>${figureOf(spot.weight)}</td>
        </tr>`,
    )}
  </table>`;
}

/** What the open tab shows, where the worst spots do not. */
function chosenAnswer(results: Results): unknown {
  const { plan, risk, failed, loss } = results.answer;
  if (plan) {
    const tables = plan.count > 0 && [newLinks(results, plan, MAX_ITEMS), beforeAndAfter(results, plan)];
    return html`<section>
      <h2>Suggested: ${planText(results, plan)}</h2>
      ${planRemark(plan)}
      ${tables ? html`<div class="tables">${tables.map((one) => html`<div>${one}</div>`)}</div>` : nothing}
    </section>`;
  }
  if (failed && loss) {
    return html`<section>
      <h2>What if these fail: ${lossText(results, loss)}</h2>
      <p class="items">${failed.slice(0, MAX_ITEMS).map(named)} ${failed.length > MAX_ITEMS ? "…" : nothing}</p>
      <p class="note">${someNames(loss.first, loss.count)}</p>
    </section>`;
  }
  if (!risk) return nothing;
  const headers = ["Links by risk", results.overview.yearlyUnit];
  return html`<section>
    <h2>${riskText(results, risk)}</h2>
    ${roughness(risk)}
    <div class="tables">${table(risk.links.slice(0, PINNED_ROWS), headers, (loss) => amount(loss * HOURS_A_YEAR))}</div>
  </section>`;
}

function assumptions(results: Results): TemplateResult {
  const { facts, overview, answer, answered, source } = results;
  const { directionCaveat } = facts;
  const undirected = "The lists of two or three links and of two sites, the risk and the plans ignore direction.";
  const lines = [
    "A vertex is cut off when no path leads to it from the supply: capacities, pressures and voltages play no part. " +
      "A site is a vertex that fails.",
    "What survives is safe whichever links fail. The rest is exposed, though no one failure need take all of it.",
    basisText(results, Infinity),
    directionCaveat && overview.supply.length > 0 && `Some links are one-way. ${undirected}`,
    (answer.risk ?? answer.plan) !== undefined &&
      `The expected loss takes each link to be down with probability ${answered.probability}. ${ASSUMPTIONS}`,
    formatLines(facts.reading).filter(Boolean).join(" "),
    optionsText(source),
    ...facts.notices,
  ];
  return html`<section class="reading">
    <h2>Assumptions</h2>
    ${messages(lines)}
  </section>`;
}
