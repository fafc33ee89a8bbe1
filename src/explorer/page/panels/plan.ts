import { html, nothing, type TemplateResult } from "lit-html";
import { ASSUMPTIONS } from "../../../report/availability";
import { HOURS_A_YEAR } from "../../../risk/probabilities";
import { MAX_BUDGET, type PlanSummary } from "../../protocol";
import { amount, asReadBothWays, counted, grouped, shareText } from "../../words";
import { NEAR, type Results } from "../results";
import { FAILURE_KINDS, SIZES } from "./kinds";
import { measured, orMore, shareScale } from "./measures";
import { checkbox, directionNote, link, switcher } from "./parts";
import { probabilityField } from "./risk";

const FIRST_BUDGET = 5;
const TARGETS: [number, string][] = [
  [2, "1 link"],
  [3, "2 links"],
  [4, "3 links"],
];

export function planPanel(results: Results): TemplateResult {
  const { selection, answer, facts } = results;
  const nearOnly = (on: boolean): void => results.show({ near: on ? NEAR : 0 });
  const chooseTarget = (target: number): void => results.show({ target, budget: undefined });
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    const budget = Number(new FormData(event.target as HTMLFormElement).get("budget"));
    results.show({ budget, target: undefined });
  };
  const offersNear = facts.hasCoordinates && selection.target !== undefined;
  return html`
    <form class="inline" @submit=${onSubmit}>
      <label class="inline">
        How many new links?
        <input
          name="budget"
          type="number"
          min="1"
          max=${MAX_BUDGET}
          required
          value=${selection.budget ?? FIRST_BUDGET}
        />
      </label>
      <button class="button primary">Suggest</button>
    </form>
    <p class="note">Or enough for the whole network to survive the failure of any</p>
    ${switcher("segments", "Failures to survive", TARGETS, selection.target, chooseTarget)}
    ${offersNear ? checkbox("Only short links, between near neighbours", selection.near > 0, nearOnly) : nothing}
    ${answer.plan ? details(results, answer.plan) : nothing}
  `;
}

export function planText({ facts }: Results, { count, unit, quality }: PlanSummary): string {
  if (!quality) return count === 0 ? "No link between neighbours lowers the expected loss" : counted(count, "new link");
  if (count === 0) return quality.complete ? `No link is needed${asReadBothWays(facts)}` : "No short link helps";
  const length = unit ? `, ${amount(quality.cost)} ${unit} in all` : "";
  // The caption and the saved picture have only this text.
  return `${counted(count, "new link")}${asReadBothWays(facts)}${length}${quality.complete ? "" : ": not enough"}`;
}

/** How good the plan is, or how it was chosen. */
export function planRemark({ count, unit, quality, choice }: PlanSummary): unknown {
  if (!quality) {
    const near = choice!.by === "hops" ? "a few links apart" : "near each other on the map";
    return html`<p class="note">Each in turn saves the most, of the links between vertices ${near}.</p>`;
  }
  const { cost, lowerBound, complete, unplaced } = quality;
  if (!complete) {
    const reason = unplaced > 0 ? ` The file has no coordinates for ${counted(unplaced, "vertex")}.` : "";
    return html`<p class="warning">Short links are not enough: some weak spots remain.${reason}</p>`;
  }
  if (count === 0) return nothing;
  if (!unit) return html`<p>No fewer will do.</p>`;
  if (cost <= lowerBound * (1 + 1e-9)) return html`<p>No plan of such links is shorter.</p>`;
  return html`<p>Any plan of such links takes at least ${amount(lowerBound)} ${unit}.</p>`;
}

function details(results: Results, plan: PlanSummary): TemplateResult {
  const { applied, target, near } = results.answered;
  // A choice within a budget is kept as its links, which must not change with the supply or the probability.
  const addition = plan.choice ? { links: plan.choice.links } : { target: target!, near };
  const apply = (): void => results.rebase({ applied: [...applied, addition], target: undefined, budget: undefined });
  return html`<div class="answer">
      <div class="heading">
        <strong>${planText(results, plan)}</strong>
        ${plan.count > 0 ? html`<button class="button" @click=${apply}>Apply</button>` : nothing}
      </div>
      ${planRemark(plan)} ${directionNote(results.facts)}
      ${
        plan.count > 0
          ? html`<div class="listing" aria-label="New links" tabindex="0">${newLinks(results, plan)}</div>
              ${beforeAndAfter(results, plan)} ${link("Download the links", () => results.download("plan"))}`
          : nothing
      }
    </div>
    ${probabilityField(results)}
    <p class="note">${ASSUMPTIONS}</p>`;
}

export function newLinks(
  { overview }: Results,
  { count, first, unit, choice }: PlanSummary,
  most = Infinity,
): TemplateResult {
  const shown = first.slice(0, most);
  const rows = shown.map(
    ({ name, length, gain }, i) =>
      html`<tr>
        <th>${choice ? html`<span class="rank new">${i + 1}</span>` : nothing} ${name}</th>
        ${unit ? html`<td>${Number.isNaN(length) ? "" : amount(length!)}</td>` : nothing}
        ${choice ? html`<td>${amount(gain! * HOURS_A_YEAR)}</td>` : nothing}
      </tr>`,
  );
  return html`<table class="figures new-links">
      <thead>
        <tr>
          <th>${choice ? "Build in this order" : "Link"}</th>
          ${unit ? html`<td>${unit}</td>` : nothing} ${choice ? html`<td>${overview.yearlyUnit} saved</td>` : nothing}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
    ${count > shown.length ? html`<p class="note">and ${grouped(count - shown.length)} more</p>` : nothing}`;
}

export function beforeAndAfter(results: Results, { sides }: PlanSummary): TemplateResult {
  const { overview } = results;
  const { whole, partOf } = shareScale(results);
  const row = (title: string, textOf: (side: PlanSummary["sides"][number]) => string): TemplateResult => {
    const [before, after] = sides.map(textOf);
    return html`<tr>
      <th>${title}</th>
      <td>${before}</td>
      <td>${after === before ? after : html`<b>${after}</b>`}</td>
    </tr>`;
  };
  const sizes = SIZES.filter((size) => sides[0].rankings[size]);
  return html`<table class="figures sides" aria-label="Before and after">
    <thead>
      <tr>
        <th></th>
        <td>Before</td>
        <td>After</td>
      </tr>
    </thead>
    <tbody>
      ${row(`Expected loss, ${overview.yearlyUnit}`, ({ expectedLoss }) => amount(expectedLoss * HOURS_A_YEAR))}
      ${sizes.map((size) => row(`Worst ${FAILURE_KINDS[size].name}`, ({ rankings }) => measured(rankings[size]!.worst, overview) + orMore(rankings[size]!.exact)))}
      ${[1, 2, 3].map((failures) =>
        row(`Survives any ${counted(failures, "link")}`, ({ survivors }) =>
          shareText(partOf(survivors[failures]), whole),
        ),
      )}
    </tbody>
  </table>`;
}
