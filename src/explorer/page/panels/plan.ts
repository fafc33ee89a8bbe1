import { html, nothing, type TemplateResult } from "lit-html";
import type { Plan } from "../../protocol";
import { amount, asRead, counted, number } from "../../words";
import { NEAR, type Results } from "../results";
import { checkbox, link, switcher } from "./parts";

const TARGETS: [number, string][] = [
  [2, "1 link"],
  [3, "2 links"],
  [4, "3 links"],
];

export function planPanel(results: Results): TemplateResult {
  const { selection, answer, facts } = results;
  const nearOnly = (on: boolean): void => results.show({ near: on ? NEAR : 0 });
  return html`
    <p class="note">Add links so that the whole network stays joined after the failure of any</p>
    ${switcher("segments", "Failures to survive", TARGETS, selection.target, (target) => results.show({ target }))}
    ${facts.hasCoordinates ? checkbox("Only short links, between near neighbours", selection.near > 0, nearOnly) : nothing}
    ${answer.plan ? details(results, answer.plan) : nothing}
  `;
}

export function planText({ facts }: Results, { count, cost, unit, complete }: Plan): string {
  if (count === 0) return complete ? `No link is needed${asRead(facts)}` : "No short link helps";
  const length = unit ? `, ${amount(cost)} ${unit} in all` : "";
  // The caption and the saved picture have only this text.
  return `${counted(count, "new link")}${asRead(facts)}${length}${complete ? "" : ": not enough"}`;
}

function quality({ count, cost, lowerBound, unit, complete, unplaced }: Plan): unknown {
  if (!complete) {
    const reason = unplaced > 0 ? ` The file has no coordinates for ${counted(unplaced, "vertex")}.` : "";
    return html`<p class="warning">Short links are not enough: some weak spots remain.${reason}</p>`;
  }
  if (count === 0) return nothing;
  if (!unit) return html`<p>No fewer will do.</p>`;
  if (cost <= lowerBound * (1 + 1e-9)) return html`<p>No plan of such links is shorter.</p>`;
  return html`<p>Any plan of such links takes at least ${amount(lowerBound)} ${unit}.</p>`;
}

function details(results: Results, plan: Plan): TemplateResult {
  const { count, first } = plan;
  const { applied, target, near } = results.answered;
  const apply = (): void => results.rebase({ applied: [...applied, target!, near], target: undefined });
  return html`<div class="answer">
    <strong>${planText(results, plan)}</strong> ${quality(plan)}
    ${
      count > 0
        ? html`<div class="actions">
              <button class="button primary" @click=${apply}>Apply</button>
              ${link("Download the links", () => results.download("plan"))}
            </div>
            <ul class="listing" aria-label="New links" tabindex="0">
              ${first.map(({ name, cost }) => html`<li><span>${name}</span> ${cost === undefined ? nothing : amount(cost)}</li>`)}
              ${count > first.length ? html`<li class="note">and ${number(count - first.length)} more</li>` : nothing}
            </ul>`
        : nothing
    }
  </div>`;
}
