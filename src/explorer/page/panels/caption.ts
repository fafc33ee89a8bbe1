import { html, nothing, type TemplateResult } from "lit-html";
import { colours } from "../../palette";
import { asRead, counted, inline, someNames } from "../../words";
import type { Results } from "../results";
import { lossText } from "./loss";
import { swatch } from "./parts";
import { pathsText } from "./paths";
import { planText } from "./plan";

const MEANINGS = [
  "Joined as it is",
  "Stay joined when any link fails",
  "Stay joined when any 2 links fail",
  "Stay joined when any 3 links fail",
];

/** A text with the marks that it explains. */
export interface Key {
  text: string;
  shape?: "dot" | "line" | "square";
  swatches?: string[];
}

/** Under the picture: what the choice does, and what the colours mean. */
export function caption(results: Results): TemplateResult {
  const keys = outcome(results);
  const { loss, from, to } = results.answer;
  return html`<div class="caption">
    <div>
      <p class="outcome" aria-live="polite">
        ${keys.length > 0 ? html`<b>${keys.map(key)}</b>` : html`<span class="hint">${hint(results)}</span>`}
        ${loss ? html`<span class="names">${someNames(loss.first, loss.count)}</span>` : nothing}
      </p>
      <p class="legend">${legend(results).map(key)}</p>
    </div>
    ${keys.length > 0 || from || to ? html`<button class="button" @click=${() => results.clear()}>Clear</button>` : nothing}
  </div>`;
}

function hint({ answer: { from, to }, answered: { question } }: Results): string {
  if (question !== "paths") return "Click a link or a vertex to see what its failure cuts off.";
  const chosen = from ?? to;
  return chosen ? `${inline(chosen.name)} is chosen. Choose a second vertex.` : "Click two vertices.";
}

export function outcome(results: Results): Key[] {
  const { loss, paths, plan } = results.answer;
  if (paths) {
    const cut = paths.cut.length > 0 && { text: "a smallest cut", shape: "line" as const, swatches: [colours.cut] };
    return present({ text: pathsText(results, paths) }, cut);
  }
  if (plan) return [{ text: planText(results, plan), shape: "line", swatches: [colours.added] }];
  if (!loss) return [];
  const { links, sites } = loss;
  const showsAlternatives = results.answered.alternatives && loss.alternatives > 0;
  return present(
    links > 0 && { text: counted(links, "failed link"), shape: "line", swatches: [colours.cut] },
    sites > 0 && { text: counted(sites, "failed site"), shape: "dot", swatches: [colours.cut] },
    showsAlternatives && { text: "alternatives", shape: "line", swatches: [colours.alternative] },
    { text: lossText(results, loss), shape: "dot", swatches: loss.count > 0 ? [colours.cutOff] : [] },
  );
}

export function legend({ overview, facts, answered: { k } }: Results): Key[] {
  const { count, largest, alone } = overview.levels[k - 1];
  const others = count - alone - 1;
  return present(
    { text: `${MEANINGS[k - 1]}${asRead(facts)}:` },
    largest > 1 && { text: "the largest group", shape: "dot", swatches: [colours.largest] },
    others > 0 && {
      text: counted(others, "other group"),
      shape: "dot",
      swatches: colours.others.slice(0, Math.min(3, others)),
    },
    alone > 0 && { text: `${counted(alone, "vertex")} in no group`, shape: "dot", swatches: [colours.alone] },
    overview.supply.length > 0 && { text: "supply", shape: "square", swatches: [colours.ink] },
    overview.addedLinks > 0 && { text: "added", shape: "line", swatches: [colours.added] },
  );
}

function present(...keys: (Key | false)[]): Key[] {
  return keys.filter((key) => key !== false);
}

function key({ text, shape, swatches = [] }: Key): TemplateResult {
  return html`<span class="key">${swatches.map((colour) => swatch(shape!, colour))} ${text}</span> `;
}
