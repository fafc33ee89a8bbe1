import { html, nothing, type TemplateResult } from "lit-html";
import { BELOW_THIRD_ORDER } from "../../../report/availability";
import { hourColours, type Palette } from "../../palette";
import { colourOf, HOUR_BANDS } from "../../protocol";
import { asRead, asReadBothWays, counted, inline, someNames } from "../../words";
import type { Results } from "../results";
import { palette } from "../scheme";
import { FAILURE_KINDS } from "./kinds";
import { ANY_FAILURES } from "./levels";
import { lossText } from "./measures";
import { swatch } from "./parts";
import { pathsText } from "./paths";
import { planText } from "./plan";

/** A text with the marks that it explains. */
interface LegendKey {
  text: string;
  shape?: "dot" | "line" | "square";
  swatches?: string[];
}

/** Under the picture: what the choice does, and what the colours mean. */
export function caption(results: Results): TemplateResult {
  const keys = outcome(results, palette());
  const { loss, from, to } = results.answer;
  return html`<div class="caption">
    <div>
      <p class="outcome" aria-live="polite">
        ${
          keys.length > 0
            ? html`<b>${keys.map(key)}</b>`
            : html`${pins(results, palette()).map(key)}<span class="hint">${hint(results)}</span>`
        }
        ${loss ? html`<span class="names">${someNames(loss.first, loss.count)}</span>` : nothing}
      </p>
      <p class="legend">${legend(results, palette()).map(key)}</p>
    </div>
    ${keys.length > 0 || from || to ? html`<button class="button" @click=${() => results.clear()}>Clear</button>` : nothing}
  </div>`;
}

function hint({ answer: { from, to }, answered: { question } }: Results): string {
  if (question !== "paths") return "Click a link or a vertex to see what its failure cuts off.";
  const chosen = from ?? to;
  return chosen ? `${inline(chosen.name)} is chosen. Choose a second vertex.` : "Click two vertices.";
}

/** The lines under a picture that leaves the page. */
export function captionLines(results: Results, colours: Palette): LegendKey[][] {
  return [[...outcome(results, colours), ...pins(results, colours)], legend(results, colours)];
}

function outcome(results: Results, colours: Palette): LegendKey[] {
  const { loss, paths, plan } = results.answer;
  if (paths) {
    return present({ text: pathsText(results, paths) }, paths.cut.length > 0 && line("a smallest cut", colours.cut));
  }
  if (plan) return [line(planText(results, plan), colours.added)];
  if (!loss) return [];
  const { links, sites } = loss;
  return present(
    links > 0 && line(counted(links, "failed link"), colours.cut),
    sites > 0 && dots(counted(sites, "failed site"), colours.cut),
    results.answered.alternatives && loss.alternatives > 0 && line("alternatives", colours.alternative),
    dots(lossText(results, loss), ...(loss.count > 0 ? [colours.cutOff] : [])),
  );
}

function pins({ answered, answer, overview }: Results, colours: Palette): LegendKey[] {
  const { question, spot, size } = answered;
  if (spot.length > 0) return [];
  if (question === "risk") return present(!!answer.risk?.links.length && dots("links of highest risk", colours.cut));
  if (question !== "spots" || !(answer.pairs ?? overview.rankings[size])?.spots.length) return [];
  const showsLoss = colourOf(answered) === "survival";
  return present(
    dots(`worst ${FAILURE_KINDS[size].plural}`, colours.cut),
    showsLoss && dots("what they cut off", colours.cutOff),
  );
}

function legend(results: Results, colours: Palette): LegendKey[] {
  const { overview, answered } = results;
  return present(
    ...LEGENDS[colourOf(answered)](results, colours),
    overview.supply.length > 0 && { text: "supply", shape: "square", swatches: [colours.ink] },
    overview.addedLinks > 0 && line("added", colours.added),
  );
}

const LEGENDS = {
  survival(
    { overview: { survivors, supply }, facts, answered: { k } }: Results,
    colours: Palette,
  ): (LegendKey | false)[] {
    const [atFirst, { count }] = [survivors[0].count, survivors[k - 1]];
    const [joined, apart] = supply.length > 0 ? ["supplied", "never supplied"] : ["in one piece", "apart already"];
    return [
      count > 0 && dots(`${k > 1 ? `survives ${ANY_FAILURES[k - 1]}` : joined}${asRead(facts)}`, colours.largest),
      count < atFirst && dots(`exposed: ${counted(k - 1, "failed link")} can cut it off`, colours.exposed),
      atFirst < facts.vertexCount && dots(apart, colours.alone),
    ];
  },

  groups({ overview, facts, answered: { k } }: Results, colours: Palette): (LegendKey | false)[] {
    const { count, largest, alone } = overview.levels[k - 1];
    const others = count - alone - 1;
    return [
      { text: `Joined after ${ANY_FAILURES[k - 1]}${asReadBothWays(facts)}:` },
      largest > 1 && dots("the largest group", colours.largest),
      others > 0 && dots(counted(others, "other group"), ...colours.others.slice(0, Math.min(3, others))),
      alone > 0 && dots(`${counted(alone, "vertex")} in no group`, colours.alone),
    ];
  },

  hours({ answer: { risk }, answered: { probability }, facts }: Results, colours: Palette): (LegendKey | false)[] {
    const bands = HOUR_BANDS.map((least, i) => {
      const most = HOUR_BANDS.at(i + 1);
      return least === 0 ? `under ${most}` : most ? `${least}–${most}` : `${least} or more`;
    });
    const texts = [`${BELOW_THIRD_ORDER} (4 links or more)`, ...bands, "never supplied"];
    return [
      { text: `Hours a year without supply, at probability ${probability}${asReadBothWays(facts)}:` },
      ...hourColours(colours).map((colour, i) => !!risk?.counts[i] && dots(texts[i], colour)),
    ];
  },
};

function dots(text: string, ...swatches: string[]): LegendKey {
  return { text, shape: "dot", swatches };
}

function line(text: string, colour: string): LegendKey {
  return { text, shape: "line", swatches: [colour] };
}

function present(...keys: (LegendKey | false)[]): LegendKey[] {
  return keys.filter((key) => key !== false);
}

export function key({ text, shape, swatches = [] }: LegendKey): TemplateResult {
  return html`<span class="key">${swatches.map((colour) => swatch(shape!, colour))} ${text}</span> `;
}
