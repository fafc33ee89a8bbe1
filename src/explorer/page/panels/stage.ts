import { html, nothing, type TemplateResult } from "lit-html";
import type { Placement, Selection } from "../../protocol";
import { MapPicture, type MapEvents } from "../pictures/map-picture";
import { NestingPicture } from "../pictures/nesting-picture";
import type { Results } from "../results";
import { scheme } from "../scheme";
import { caption } from "./caption";
import { frame } from "./frame";
import { levels } from "./levels";
import { switcher } from "./parts";

const PLACEMENTS: Record<Placement, string> = {
  file: "At the file’s coordinates",
  "partly file": "At the file’s coordinates, where it has any",
  computed: "Laid out automatically",
};
type ViewName = Selection["colour"] | "nesting";
const VIEWS: [ViewName, string][] = [
  ["survival", "Survival"],
  ["hours", "Hours"],
  ["groups", "Groups"],
  ["nesting", "Nesting"],
];

export function stage(results: Results): TemplateResult {
  const { nesting, colour } = results.selection;
  const chooseView = (view: ViewName): void =>
    results.select(view === "nesting" ? { nesting: true } : { nesting: false, colour: view });
  const isEmpty = results.facts.vertexCount === 0;
  return html`
    <div class="stage">
      ${levels(results)}
      <section class="pictures ${nesting ? "nesting" : ""}" aria-label="Pictures">
        <div class="toolbar">
          ${switcher("segments", "Picture", VIEWS, nesting ? "nesting" : colour, chooseView)}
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
    look: { answer, flights, scheme: scheme(), picksEdges: selection.question !== "paths" },
    create: (host) => new MapPicture(host, map.remote, map.chart, events),
  });
}

function nestingView(results: Results): unknown {
  const { nesting, answer, session, selection } = results;
  if (!nesting) return waiting("Sorting the components…");
  return frame({
    subject: nesting,
    look: { k: selection.k, cutOff: answer.lostPositions ?? new Uint32Array() },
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
