import { html, nothing, type TemplateResult } from "lit-html";
import type { Placement } from "../../protocol";
import { number, percent } from "../../words";
import { MapPicture, type MapEvents } from "../pictures/map-picture";
import { NestingPicture } from "../pictures/nesting-picture";
import type { Results } from "../results";
import { caption } from "./caption";
import { frame } from "./frame";
import { bar, choice, switcher } from "./parts";

const MEANINGS = ["connected", "survives 1 failure", "survives 2 failures", "survives 3 failures"];
const PLACEMENTS: Record<Placement, string> = {
  file: "At the file’s coordinates",
  "partly file": "At the file’s coordinates; vertices without any are placed by their neighbours",
  computed: "Laid out automatically",
};
const VIEWS: [boolean, string][] = [
  [false, "Network"],
  [true, "Nesting"],
];

export function stage(results: Results): TemplateResult {
  const { nesting } = results.selection;
  const isEmpty = results.facts.vertexCount === 0;
  return html`
    <div class="stage">
      ${levels(results)}
      <section class="pictures ${nesting ? "nesting" : ""}" aria-label="Pictures">
        <div class="toolbar">
          ${switcher("segments", "Picture", VIEWS, nesting, (nesting) => results.select({ nesting }))}
          <p class="note">${nesting ? "Click a block to zoom to it" : remark(results)}</p>
        </div>
        ${
          nesting && !isEmpty
            ? html`<div class="frame rows">${nestingView(results)}</div>
                <div class="toolbar divided"><p class="note">${remark(results)}</p></div>`
            : nothing
        }
        <div class="frame whole">${isEmpty ? waiting("There is nothing to draw.") : mapView(results)}</div>
        ${caption(results)}
      </section>
    </div>
  `;
}

function remark({ map, isThinned }: Results): string {
  if (!map) return "";
  return PLACEMENTS[map.chart.placement] + (isThinned ? ". Not all links are drawn at this zoom" : "");
}

/** The counts for each k, which are also the switch for the colours. */
function levels(results: Results): TemplateResult {
  const { vertexCount } = results.facts;
  return html`<div class="levels" role="radiogroup" aria-label="Colour by k-edge-connected component">
    ${results.overview.levels.map(({ count, largest }, i) =>
      choice(
        "k",
        i + 1 === results.selection.k,
        () => results.select({ k: i + 1 }),
        html`<span class="meaning"><b>k = ${i + 1}</b> <span>${MEANINGS[i]}</span></span>
          <span class="count"
            ><strong>${number(count)}</strong> <span>${count === 1 ? "component" : "components"}</span></span
          >
          ${bar(largest, vertexCount)}
          <small>largest ${number(largest)} <span>(${percent(largest, vertexCount)})</span></small>`,
      ),
    )}
  </div>`;
}

function mapView(results: Results): unknown {
  const { map, answer, flights, selection } = results;
  if (!map) return waiting("Laying out the network…");
  const events: MapEvents = {
    click: (item) => results.click(item),
    chooseSpot: (spot) => results.show({ spot }),
    onThinned: (isThinned) => isThinned !== results.isThinned && results.set({ isThinned }),
    onError: (error) => results.report(error),
  };
  return frame({
    subject: map,
    look: { answer, flights, picksEdges: selection.question !== "paths" },
    create: (host) => new MapPicture(host, map.remote, map.chart, events),
  });
}

function nestingView(results: Results): unknown {
  const { nesting, answer, session, selection } = results;
  if (!nesting) return waiting("Sorting the components…");
  return frame({
    subject: nesting,
    look: { k: selection.k, cutOff: answer.lostPlaces ?? new Uint32Array() },
    create: (host) =>
      new NestingPicture(host, nesting, {
        vertex: (number) => session.ask((graph) => graph.vertex(number)),
        click: (vertex) => results.click(vertex),
      }),
  });
}

function waiting(text: string): TemplateResult {
  return html`<p class="note waiting" role="status">${text}</p>`;
}
