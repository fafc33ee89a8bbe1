import { html, nothing, type TemplateResult } from "lit-html";
import { SITE, type Overview, type Ranking } from "../../protocol";
import { amount, counted, inline, noun, number, percent } from "../../words";
import type { Explorer } from "../explorer";
import type { Results } from "../results";
import { basis } from "./basis";
import { link } from "./parts";
import { doubts } from "./reading";

const NUMERALS = ["one", "two", "three"];
const FAILURES = ["One failed link", "Two failed links", "Three failed links"];

/** The answer to "where does my network break?", and all that qualifies it. */
export function verdict(explorer: Explorer, results: Results): TemplateResult {
  const { overview, facts } = results;
  return html`<section class="verdict">
    <h1 tabindex="-1">${headline(overview, facts.doubts.length > 0)}</h1>
    ${doubts(results)} ${pieces(results)}
    ${
      overview.addedLinks > 0
        ? html`<p class="added">
            With ${counted(overview.addedLinks, "suggested link")} added.
            ${link("Undo", () => results.rebase({ applied: results.selection.applied.slice(0, -2), links: [] }))}
          </p>`
        : nothing
    }
    ${basis(explorer, results)}
  </section>`;
}

/** A loss with its unit: "57 vertices", or "1,771 in demand". */
export function measured(weight: number, overview: Overview): string {
  return `${amount(weight)} ${unitOf(weight, overview)}`;
}

function unitOf(weight: number, { weightName, weightUnit }: Overview): string {
  return weightUnit ?? (weightName ? `in ${inline(weightName)}` : noun(weight, "vertex"));
}

function headline(overview: Overview, isInDoubt: boolean): unknown {
  const { rankings, levels, weightName, supply } = overview;
  if (levels[0].largest < 2) return "No link joins two vertices, so nothing can break.";
  const [sites, ...links] = [rankings[SITE], rankings[1], rankings[2], rankings[3]];
  const figure = ({ worst, exact }: Ranking): TemplateResult => html`<b>${amount(worst)}</b>${exact ? "" : " or more"}`;
  const withUnit = (ranking: Ranking): TemplateResult => html`${figure(ranking)} ${unitOf(ranking.worst, overview)}`;
  const anything = weightName ? `any ${inline(weightName)}` : "anything";
  const first = links.findIndex(({ worst }) => worst > 0);
  const subject = supply.length === 1 ? "failed site besides the supply" : "failed site";
  const site =
    sites &&
    (sites.worst > 0
      ? html`One ${subject} can cut off ${first < 0 ? withUnit(sites) : figure(sites)}.`
      : isInDoubt || `No ${subject} cuts off ${anything}.`);
  // What is cut off in a doubtful reading is cut off in any other, but what holds in it may not hold.
  const rest = site === true ? nothing : site;
  if (first < 0 && isInDoubt) return html`Whether this network is safe depends on how the file is read. ${rest}`;
  if (first < 0) return html`No three failed links can cut off ${anything}. ${rest}`;
  const more = links
    .map((ranking, i) => html`${i === 2 ? " and" : ","} ${NUMERALS[i]} ${figure(ranking)}`)
    .slice(first + 1);
  return html`${FAILURES[first]} can cut off ${withUnit(links[first])}${more}. ${rest}`;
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
    It is already in ${number(count)} pieces. The largest holds ${percent(largest, facts.vertexCount)} of the vertices.
  </p>`;
}
