import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { ASSUMPTIONS, BELOW_THIRD_ORDER } from "../../../report/availability";
import { HOURS_A_YEAR } from "../../../risk/probabilities";
import type { Risk } from "../../protocol";
import { amount, asRead } from "../../words";
import type { Results } from "../results";
import { directionNote, link } from "./parts";
import { ranking } from "./spots";

export function riskPanel(results: Results): TemplateResult {
  const { answer, overview, facts } = results;
  const { risk } = answer;
  return html`${probabilityField(results)}
  ${
    risk
      ? html`<div class="answer"><strong>${riskText(results, risk)}</strong></div>
          ${roughness(risk)} ${directionNote(facts)}
          ${ranking(results, risk.links, ["Links by risk", overview.yearlyUnit], (loss) => amount(loss * HOURS_A_YEAR))}
          <p class="note">A link’s risk is the expected loss from the cuts that it is part of. ${ASSUMPTIONS}</p>
          <div class="actions">
            ${link("Download the risks", () => results.download("risk"))}
            ${link("Download the hours", () => results.download("hours"))}
          </div>`
      : nothing
  }`;
}

export function probabilityField(results: Results): TemplateResult {
  const { probability } = results.selection;
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.reportValidity()) results.select({ probability: input.valueAsNumber });
  };
  return html`<label class="inline">
      Probability that a link is down
      <input type="number" min="0" max="1" step="any" required value=${live(String(probability))} @change=${onChange} />
    </label>
    <p class="note">
      That is ${amount(probability * HOURS_A_YEAR)} hours a year for each link. It is not from the file.
    </p>`;
}

export function riskText({ overview, facts }: Results, { expectedLoss }: Risk): string {
  if (expectedLoss === 0) return `Expected loss: ${BELOW_THIRD_ORDER}${asRead(facts)}`;
  return `Expected loss: ${amount(expectedLoss * HOURS_A_YEAR)} ${overview.yearlyUnit}${asRead(facts)}`;
}

export function roughness({ isRough }: Risk): unknown {
  if (!isRough) return nothing;
  return html`<p class="warning">
    At so high a probability the estimate is rough. <code>edgecut availability --simulate</code> checks it.
  </p>`;
}
