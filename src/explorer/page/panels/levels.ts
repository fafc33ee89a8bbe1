// The tiles above the map: what withstands no, one, two and three failed links. They also choose what the map shows.
import { html, type TemplateResult } from "lit-html";
import { colourOf } from "../../protocol";
import { counted, grouped, shareText } from "../../words";
import type { Results } from "../results";
import { shareScale } from "./measures";
import { bar, choice } from "./parts";

export const ANY_FAILURES = ["no failure", "any 1 failed link", "any 2 failed links", "any 3 failed links"];

export function levels(results: Results): TemplateResult {
  const colour = colourOf(results.selection);
  const tile = colour === "groups" ? groupsTile : survivalTile;
  return html`<div class="levels" role="radiogroup" aria-label="Failures to colour the map by">
    ${[1, 2, 3, 4].map((k) =>
      choice(
        "k",
        k === results.selection.k && colour !== "hours",
        () => results.select(colour === "hours" ? { k, colour: "survival" } : { k }),
        tile(results, k),
      ),
    )}
  </div>`;
}

export function survivalTile(results: Results, k: number): TemplateResult {
  const { overview, facts } = results;
  const { whole, name, partOf, textOf } = shareScale(results);
  const [atFirst, part] = [partOf(overview.survivors[0]), partOf(overview.survivors[k - 1])];
  const isFed = overview.supply.length > 0;
  const title = k > 1 ? `Survives ${ANY_FAILURES[k - 1]}` : isFed ? "Supplied now" : "In one piece now";
  const remainder = (): string => {
    // What is cut off before anything fails is not exposed to any failure.
    if (part < atFirst) return `${textOf(atFirst - part)} exposed`;
    if (part < whole) return `${textOf(whole - part)} ${isFed ? "without supply" : "apart"}`;
    return facts.doubts.length > 0 ? "as the file was read" : "";
  };
  return html`<span class="meaning">${title}</span>
    <span class="count"><strong>${shareText(part, whole)}</strong> <span>of the ${name}</span></span>
    ${bar(part, whole)} <small>${remainder()}</small>`;
}

/** A group is a k-edge-connected component of more than one vertex. */
function groupsTile({ overview, facts }: Results, k: number): TemplateResult {
  const { count, largest, alone } = overview.levels[k - 1];
  const groups = count - alone;
  return html`<span class="meaning">Joined after ${ANY_FAILURES[k - 1]}</span>
    <span class="count"><strong>${grouped(groups)}</strong> <span>${groups === 1 ? "group" : "groups"}</span></span>
    ${bar(groups && largest, facts.vertexCount)} <small>k = ${k}: ${counted(count, "component")}</small>`;
}
