import { verticesAlong } from "../../connectivity/paths";
import { csvField } from "../../escape";
import { componentsCsv, cutsCsv, linkName, weakCutsCsv } from "../../report/results";
import type { Analysis } from "../../types";
import { MAX_DOWNLOADED_CUTS, RANKED, SITE, type Download } from "../protocol";
import type { Scene } from "./map/network-map";
import type { Scenario } from "./scenario";

const SIZES = [1, 2, 3];
const PART_LENGTH = 1 << 20;
/** Without it, spreadsheets misread accented names. */
const BYTE_ORDER_MARK = "\uFEFF";

export function csvOf(kind: Download, scene: Scene, labels: boolean): Blob {
  const parts = [BYTE_ORDER_MARK];
  for (const line of linesOf(kind, scene, labels)) {
    if (parts[parts.length - 1].length > PART_LENGTH) parts.push(line);
    else parts[parts.length - 1] += line;
  }
  return new Blob(parts, { type: "text/csv" });
}

function linesOf(kind: Download, scene: Scene, labels: boolean): Iterable<string> {
  const { graph, analysis, partitions } = scene.scenario.network;
  switch (kind) {
    case "components":
      return componentsCsv(graph, Object.fromEntries(partitions.map((p, i) => [`k${i + 1}`, p.labels])), { labels });
    case "weakest":
      return weakCutsCsv(
        graph,
        SIZES.flatMap((size) => analysis.weakestCuts(size, RANKED)),
        { labels },
      );
    case "cuts":
      return cutsCsv(graph, firstCuts(analysis), { labels });
    case "spots":
      return spotLines(scene.scenario);
    case "lost":
      return lostLines(scene, labels);
    case "paths":
      return pathLines(scene);
    case "plan":
      return planLines(scene);
  }
}

function line(...cells: (string | number)[]): string {
  return `${cells.map((cell) => (typeof cell === "string" ? csvField(cell) : cell)).join(",")}\n`;
}

function* firstCuts(analysis: Analysis): Generator<number[]> {
  for (const size of SIZES) {
    let room = MAX_DOWNLOADED_CUTS;
    for (const cut of analysis.cuts(size)) {
      if (room-- === 0) break;
      yield cut;
    }
  }
}

function* spotLines({ overview, network: { graph } }: Scenario): Generator<string> {
  yield line("fails", "rank", "weight", "site", ...SIZES.flatMap((i) => [`link${i}`, `source${i}`, `target${i}`]));
  const cellsOf = (edge?: number): string[] =>
    edge === undefined
      ? ["", "", ""]
      : [linkName(graph, edge), graph.nameOf(graph.edges[2 * edge]), graph.nameOf(graph.edges[2 * edge + 1])];
  for (const size of [...SIZES, SITE]) {
    for (const [i, { items, weight }] of overview.rankings[size]?.spots.entries() ?? []) {
      const [site, edges] = size === SITE ? [graph.nameOf(items[0].number), []] : ["", items];
      const links = SIZES.flatMap((place) => cellsOf(edges[place - 1]?.number));
      yield line(size === SITE ? "site" : size, i + 1, weight, site, ...links);
    }
  }
}

function* lostLines({ scenario, spotlight }: Scene, labels: boolean): Generator<string> {
  const { graph } = scenario.network;
  yield line("vertex", "weight", ...(labels ? ["label"] : []));
  for (const vertex of spotlight.lost) {
    yield line(graph.nameOf(vertex), scenario.weightOf(vertex), ...(labels ? [graph.labelOf(vertex) ?? ""] : []));
  }
}

function* pathLines({ scenario: { network }, spotlight: { routes, chosen } }: Scene): Generator<string> {
  yield line("path", "link", "from", "to");
  for (const [path, route] of routes.entries()) {
    const stops = verticesAlong(network.graph, chosen[0], route).map((stop) => network.graph.nameOf(stop));
    for (const [i, edge] of route.entries())
      yield line(path + 1, linkName(network.graph, edge), stops[i], stops[i + 1]);
  }
}

/** A table that `--add` takes. */
function* planLines({ scenario, spotlight: { proposed }, costs }: Scene): Generator<string> {
  const { graph } = scenario.network;
  yield line("source", "target", "cost");
  for (let i = 0; i < proposed.length / 2; i++) {
    yield line(graph.nameOf(proposed[2 * i]), graph.nameOf(proposed[2 * i + 1]), costs?.[i] ?? 1);
  }
}
