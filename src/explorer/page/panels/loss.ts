import { html, nothing, type TemplateResult } from "lit-html";
import type { LossSummary } from "../../protocol";
import { amount, inline, someNames } from "../../words";
import type { Results } from "../results";
import { lossText } from "./measures";
import { link, removable } from "./parts";
import { search } from "./search";

const LISTED_AT_ONCE = 500;

export function whatIfPanel(results: Results): TemplateResult {
  const { failed = [], loss } = results.answered.question === "fail" ? results.answer : {};
  return html`
    <p class="note">Click links or vertices on the map to fail them, and again to mend them.</p>
    ${search({
      label: "Fail a vertex or link by name",
      find: (text) => results.session.ask((graph) => graph.search(text, true)),
      choose: (item) => item && results.show(results.toggled(item, false)),
    })}
    ${removable("Failed", failed, (item) => results.select(results.toggled(item)))}
    ${
      loss
        ? html`<div class="answer">
            <strong>${lossText(results, loss)}</strong>
            ${results.lostList || loss.count === 0 ? nothing : html`<p>${someNames(loss.first, loss.count)}</p>`}
            ${lostList(results, loss)}
          </div>`
        : nothing
    }
  `;
}

/** The lost vertices on request, and their download. */
export function lostList(results: Results, { count }: LossSummary): unknown {
  if (count === 0) return nothing;
  const { lostList: list, overview } = results;
  const listMore = (): unknown => results.listLost((list?.length ?? 0) + LISTED_AT_ONCE);
  return html`
    <div class="actions">
      ${list ? link("Hide the list", () => results.set({ lostList: undefined })) : link("List what is lost", listMore)}
      ${link("Download it", () => results.download("lost"))}
    </div>
    ${
      list
        ? html`<ul class="listing" aria-label="Cut off" tabindex="0">
            ${list.map(
              ({ name, weight }) =>
                html`<li><span>${inline(name)}</span> ${overview.weightName ? amount(weight) : nothing}</li>`,
            )}
            ${list.length < count ? html`<li>${link("List more", listMore)}</li>` : nothing}
          </ul>`
        : nothing
    }
  `;
}
