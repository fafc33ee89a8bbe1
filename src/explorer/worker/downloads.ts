// The downloads are the command's tables. Where their columns differ in order, the page's own come first.
import type { Network } from "../../network/types";
import { isMissing } from "../../network/values";
import { hoursTable, riskTable } from "../../report/availability";
import { leadingWith, POSITIONS } from "../../report/columns";
import { componentsTable, cutsTable, weakCutsTable } from "../../report/cuts";
import { lostTable, outagesTable, type OutageRow } from "../../report/outages";
import { pathsTable } from "../../report/paths";
import { planTable, type NewLinks } from "../../report/plan";
import { csvOf } from "../../report/table";
import type { Analysis } from "../../types";
import { MAX_DOWNLOADED_CUTS, numbersOf, RANKED, SITE, SITE_PAIR, type Download, type Ranking } from "../protocol";
import type { FoundPlan } from "./planner";
import type { Scene } from "./scene";

/** Without it, spreadsheets misread accented names. */
const BYTE_ORDER_MARK = "\uFEFF";
const SPOT_COLUMNS = [
  ...["fails", "rank", "weight", "site"],
  ...POSITIONS.flatMap((position) => ["link", "source", "target"].map((name) => name + position)),
];

export function downloadOf(kind: Download, scene: Scene): Blob {
  return new Blob([BYTE_ORDER_MARK, ...chunksOf(kind, scene)], { type: "text/csv" });
}

/** A label counts even if it repeats the id, so that the columns do not depend on how vertices are numbered. */
function hasLabels(network: Network): boolean {
  for (let vertex = 0; vertex < network.vertexCount; vertex++) if (!isMissing(network.labelOf(vertex))) return true;
  return false;
}

function chunksOf(kind: Download, scene: Scene): Iterable<Uint8Array<ArrayBuffer>> {
  const { scenario, selection, spotlight, plan } = scene;
  const { network, topology } = scenario;
  const labels = hasLabels(network);
  switch (kind) {
    case "components": {
      const columns = Object.fromEntries(topology.partitions.map((partition, i) => [`k${i + 1}`, partition.labels]));
      return csvOf(componentsTable(network, columns, { labels }));
    }
    case "weakest": {
      const cuts = POSITIONS.flatMap((size) => topology.analysis.weakestCuts(size, RANKED));
      return csvOf(weakCutsTable(network, cuts, { labels }));
    }
    case "cuts":
      return csvOf(cutsTable(network, firstCuts(topology.analysis), { labels }));
    case "spots":
      return csvOf(leadingWith(SPOT_COLUMNS, outagesTable(network, scenario.outages, spotRows(scene), { labels })));
    case "lost":
      return csvOf(lostTable(network, spotlight.lost));
    case "paths":
      return csvOf(pathsTable(network, { from: spotlight.chosen[0], paths: spotlight.routes }));
    case "plan":
      return csvOf(planTable(network, withCosts(plan!), { labels }));
    case "risk":
      return csvOf(riskTable(network, scenario.reliability(selection.probability).availability, { labels }));
    case "hours":
      return csvOf(hoursTable(network, scenario.reliability(selection.probability).availability, { labels }));
  }
}

/** A link costs 1, unless the plan sought the least total length. */
function withCosts({ links, lengths, expectedLoss, quality }: FoundPlan): NewLinks {
  if (quality && lengths) return { links, costs: lengths };
  return { links, costs: new Float64Array(links.length / 2).fill(1), lengths, expectedLoss };
}

function* firstCuts(analysis: Analysis): Generator<number[]> {
  for (const size of POSITIONS) {
    let room = MAX_DOWNLOADED_CUTS;
    for (const cut of analysis.cuts(size)) {
      if (room-- === 0) break;
      yield cut;
    }
  }
}

/** The pairs of sites take a search of their own, so they are there only while the page shows them. */
function spotRows({ scenario, selection }: Scene): OutageRow[] {
  const { rankings } = scenario.overview;
  const rowsOf = (kind: OutageRow["kind"], ranking?: Ranking): OutageRow[] =>
    (ranking?.spots ?? []).map((spot, i) => {
      const [edges, vertices] = kind === "spot" ? [numbersOf(spot), []] : [[], numbersOf(spot)];
      return { kind, rank: i + 1, weight: spot.weight, edges, vertices };
    });
  return [
    ...POSITIONS.flatMap((size) => rowsOf("spot", rankings[size])),
    ...rowsOf("site", rankings[SITE]),
    ...rowsOf("site_pair", selection.size === SITE_PAIR && rankings[SITE] ? scenario.pairs() : undefined),
  ];
}
