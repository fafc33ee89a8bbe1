import { html, nothing, type TemplateResult } from "lit-html";
import type { Item, Paths } from "../../protocol";
import { asReadBothWays, counted, inline, grouped } from "../../words";
import type { Results } from "../results";
import { palette } from "../scheme";
import { checkbox, directionNote, link, named, swatch } from "./parts";
import { search } from "./search";

export function pathsPanel(results: Results): TemplateResult {
  const { session, selection, answer } = results;
  const find = (text: string): Promise<Item[]> => session.ask((graph) => graph.search(text, false));
  return html`
    <p class="note">
      Click two vertices on the map, or search for them.
      ${selection.links.length + selection.sites.length > 0 ? "The failures under What if do not apply here." : nothing}
    </p>
    <div class="ends">
      ${search({ label: "From", chosen: answer.from, find, choose: (item) => results.show({ from: item?.number }) })}
      ${search({ label: "To", chosen: answer.to, find, choose: (item) => results.show({ to: item?.number }) })}
    </div>
    ${checkbox("Paths share no vertex either", selection.vertexDisjoint, (on) => results.show({ vertexDisjoint: on }))}
    ${answer.paths ? details(results, answer.paths) : nothing}
  `;
}

export function pathsText({ answered, facts }: Results, { count, orMore }: Paths): string {
  if (count === 0) return "Connectivity 0: no path joins them";
  const connectivity = `Connectivity ${grouped(count)}${orMore ? " or more" : ""}${asReadBothWays(facts)}`;
  if (count === 1) return `${connectivity}: no second, separate path`;
  return `${connectivity}, by paths that share no ${answered.vertexDisjoint ? "vertex" : "link"}`;
}

function details(results: Results, paths: Paths): TemplateResult {
  const { count, first, cut } = paths;
  const colours = palette();
  const rest = (shown: unknown[]): unknown =>
    count > shown.length ? html`<li class="note">and ${grouped(count - shown.length)} more</li>` : nothing;
  const routes = first.map(({ length, via }, i) => {
    const names = via.map(({ name }) => inline(name)).join(", ") + (via.length < length - 1 ? "…" : "");
    return html`<li>
      ${swatch("line", colours.routes[i % colours.routes.length])}
      <span>${counted(length, "link")}${via.length > 0 ? ` by ${names}` : ""}</span>
    </li>`;
  });
  return html`<div class="answer">
    <strong>${pathsText(results, paths)}</strong> ${directionNote(results.facts)}
    <ul class="lines" aria-label="Paths">
      ${routes} ${first.length > 0 ? rest(first) : nothing}
    </ul>
    ${
      cut.length > 0
        ? html`<p>They are separated if ${count > 1 ? "these fail" : "this fails"}:</p>
            <ul class="lines" aria-label="A minimum cut">
              ${cut.map((item) => html`<li>${swatch("line", colours.cut)} ${named(item)}</li>`)} ${rest(cut)}
            </ul>`
        : nothing
    }
    ${first.length > 0 ? link("Download the paths", () => results.download("paths")) : nothing}
  </div>`;
}
