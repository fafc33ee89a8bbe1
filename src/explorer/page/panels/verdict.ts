import { html, nothing, type TemplateResult } from "lit-html";
import { SITE, type Overview, type Ranking } from "../../protocol";
import { counted, inline, grouped, shareText } from "../../words";
import type { Explorer } from "../explorer";
import type { Results } from "../results";
import { basis } from "./basis";
import { isSplit, orMore, withShare } from "./measures";
import { directionNote, link } from "./parts";
import { doubts } from "./reading";

const NUMERALS = ["One", "Two", "Three"];
const FAILURES = ["One failed link", "Two failed links", "Three failed links"];

/** The answer to "where does my network break?", and all that qualifies it. */
export function verdict(explorer: Explorer, results: Results): TemplateResult {
  return html`<section class="verdict">${findings(results)} ${basis(explorer, results)}</section>`;
}

export function findings(results: Results): TemplateResult {
  const { overview, facts } = results;
  return html`<h1 tabindex="-1">${headline(overview, facts.doubts.length > 0)}</h1>
    ${doubts(results)} ${pieces(results)} ${overview.supply.length === 0 ? directionNote(facts) : nothing}
    ${
      overview.addedLinks > 0
        ? html`<p class="added">
            With ${counted(overview.addedLinks, "suggested link")} added.
            ${link("Undo", () => results.keepPlans(results.answered.applied.slice(0, -1)))}
          </p>`
        : nothing
    }
    <p>This is connectivity alone, not hydraulics or power flow.</p>`;
}

/** What is cut off in a doubtful reading is cut off in any other, but what holds in it may not: that goes unsaid. */
function headline(overview: Overview, isInDoubt: boolean): unknown {
  const { rankings, levels, weightName, supply } = overview;
  if (levels[0].largest < 2) return "No link joins two vertices, so nothing can break.";
  const [sites, links] = [rankings[SITE], rankings.slice(1) as Ranking[]];
  const figure = ({ worst, exact }: Ranking): TemplateResult =>
    html`<b>${withShare(worst, overview)}</b>${orMore(exact)}`;
  const more = isSplit(overview) ? " more" : "";
  const anything = weightName ? `any${more} ${inline(weightName)}` : `anything${more}`;
  const first = links.findIndex(({ worst, exact }) => worst > 0 || !exact);

  const lead = (): unknown => {
    if (first < 0 && isInDoubt) return "Whether this network is safe depends on how the file is read.";
    if (first < 0) {
      // A file that gives no loads loses none, however fragile its network.
      const size = links.findIndex(({ spots }) => spots.length > 0);
      const already = isSplit(overview) ? "Part of it is cut off already. " : "";
      if (size < 0) return `${already}No three failed links can cut off ${anything}.`;
      return `${already}${FAILURES[size]} can cut off vertices, but no three cut off ${anything}.`;
    }
    const subject = isInDoubt && first > 0 ? `As read, ${FAILURES[first].toLowerCase()}` : FAILURES[first];
    if (links[first].worst === 0) return `${subject} may cut off part of it, but the worst case is not known.`;
    return html`${subject} can cut off ${figure(links[first])}.`;
  };
  const ofSites = (sites: Ranking): unknown => {
    const subject = supply.length === 1 ? "failed site besides the supply" : "failed site";
    if (sites.worst > 0) return html`One ${subject}: ${figure(sites)}.`;
    if (isInDoubt) return nothing;
    if (sites.spots.length > 0) return `One ${subject} can cut off vertices, but none cuts off ${anything}.`;
    return `No ${subject} cuts off ${anything}.`;
  };
  const larger = links.map((ranking, i) => html`${NUMERALS[i]} links: ${figure(ranking)}.`);
  const rest = [...(first < 0 ? [] : larger.slice(first + 1)), ...(sites ? [ofSites(sites)] : [])];
  return html`${lead()} ${rest.map((sentence) => html`<span>${sentence}</span> `)}`;
}

function pieces({ overview: { levels, supply, unsupplied }, facts }: Results): unknown {
  const { count, largest } = levels[0];
  if (supply.length > 0) {
    return unsupplied > 0
      ? html`<p>Without supply before anything fails: ${counted(unsupplied, "vertex")}.</p>`
      : nothing;
  }
  if (count < 2 || largest < 2) return nothing;
  return html`<p>
    It is already in ${grouped(count)} pieces. The largest holds ${shareText(largest, facts.vertexCount)} of the
    vertices.
  </p>`;
}
