// lit-html puts every value into the page as text, so no name or message can become markup.
import { html, nothing, type TemplateResult } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import type { Selection } from "../../protocol";
import { counted } from "../../words";
import type { Explorer } from "../explorer";
import type { Results } from "../results";
import { downloads } from "./downloads";
import { whatIfPanel } from "./loss";
import { failurePanel, licences, openButton, progressPanel, welcome } from "./opening";
import { link, switcher } from "./parts";
import { pathsPanel } from "./paths";
import { planPanel } from "./plan";
import { readingPanel } from "./reading";
import { riskPanel } from "./risk";
import { sheet } from "./sheet";
import { spotsPanel } from "./spots";
import { stage } from "./stage";
import { verdict } from "./verdict";

const QUESTIONS: [Selection["question"], string][] = [
  ["spots", "Weak spots"],
  ["fail", "What if"],
  ["paths", "Paths"],
  ["risk", "Risk"],
  ["plan", "Suggest links"],
];
const PANELS = { spots: spotsPanel, fail: whatIfPanel, paths: pathsPanel, risk: riskPanel, plan: planPanel };

export function page(explorer: Explorer): TemplateResult {
  const { results, loading, failure } = explorer;
  return html`
    <header class="bar">
      <span class="brand">
        <svg viewBox="0 0 28 16" aria-hidden="true">
          <path d="M4 8h7M17 8h7" />
          <path class="slash" d="M16 2l-4 12" />
          <circle cx="4" cy="8" r="3.5" />
          <circle class="lost" cx="24" cy="8" r="3.5" />
        </svg>
        edgecut
      </span>
      ${results ? fileBar(explorer, results) : nothing}
    </header>
    ${failure ? failurePanel(explorer, failure) : nothing} ${loading ? progressPanel(explorer, loading) : nothing}
    ${results ? afresh(results, resultsPage(explorer, results)) : loading ? nothing : welcome(explorer)}
    ${results && explorer.isPrinting ? sheet(results) : nothing}
  `;
}

/** Builds the content anew for each new key. Unlike lit's `keyed`, it tells the old pictures that they are gone. */
function afresh(key: object, content: TemplateResult): unknown {
  return repeat(
    [content],
    () => key,
    () => content,
  );
}

function fileBar(explorer: Explorer, results: Results): TemplateResult {
  const { fileName, vertexCount, edgeCount } = results.facts;
  return html`
    <p class="file">
      <strong>${fileName}</strong> <span>${counted(vertexCount, "vertex")}, ${counted(edgeCount, "link")}</span>
    </p>
    <div class="actions">${openButton(explorer, "Open", "")} ${downloads(results)}</div>
  `;
}

function activity(results: Results): unknown {
  if (!results.answer.planning) return results.isStale ? html`<p class="working">Working…</p>` : nothing;
  return html`<p class="working" role="status">Seeking links… ${link("Stop", () => results.stopPlanning())}</p>`;
}

function resultsPage(explorer: Explorer, results: Results): TemplateResult {
  const { selection, answer, isStale } = results;
  return html`
    <main
      class="results ${isStale ? "stale" : ""}"
      ?inert=${explorer.loading !== undefined}
      aria-busy=${isStale || !!answer.planning}
    >
      <div class="findings">
        ${verdict(explorer, results)}
        <section class="question">
          ${switcher("tabs", "Question", QUESTIONS, selection.question, (question) => results.open(question))}
          ${PANELS[selection.question](results)}
          ${answer.problem ? html`<p class="warning" role="alert">${answer.problem}</p>` : nothing}
        </section>
        ${readingPanel(explorer, results)}
        <section>${licences}</section>
      </div>
      ${stage(results)} ${activity(results)}
    </main>
  `;
}
