import { computePaths, pathsOf } from "../../connectivity/jobs";
import { verticesAlong } from "../../connectivity/paths";
import { numbersOf, SITE, type Answer, type Item, type Loss, type Selection } from "../protocol";
import { messageOf } from "../words";
import type { Failure, Spotlight } from "./map/spotlight";
import type { Names } from "./names";
import type { Network } from "./network";
import type { FoundPlan } from "./planner";
import { rememberLast } from "./remember";
import type { Scenario } from "./scenario";

const PINNED = 5;
const NAMED_VERTICES = 5;
const LISTED_PATHS = 12;
const LISTED_LINKS = 200;
/** The shortest set of paths takes a search for each path, where any set takes a few for all. */
const MAX_SHORTEST_WORK = 20_000_000;

/** What a question adds to the panels and to the map. */
interface Finding {
  answer?: Answer;
  spotlight?: Partial<Spotlight>;
}

/** A method for each of `Selection["question"]`. */
export class Questions {
  constructor(private readonly names: Names) {}

  /** A question that has no answer, as some have none on a certificate, still shows what was asked. */
  ask(scenario: Scenario, selection: Selection, plan?: FoundPlan): Finding {
    const asked = this.echo(scenario.network, selection);
    try {
      const { question } = selection;
      const { answer, spotlight } = question === "plan" ? this.plan(plan) : this[question](scenario, selection);
      return { answer: { ...asked.answer, ...answer }, spotlight: { ...asked.spotlight, ...spotlight } };
    } catch (error) {
      return { ...asked, answer: { ...asked.answer, problem: messageOf(error) } };
    }
  }

  private echo(network: Network, { question, from, to, links, sites }: Selection): Finding {
    if (question === "fail") {
      const failed = { edges: links.filter((edge) => edge < network.edgeCount), vertices: sites };
      return { answer: { failed: this.itemsOf(network, failed) }, spotlight: { failed } };
    }
    if (question !== "paths") return {};
    const named = (vertex?: number): Item | undefined => (vertex === undefined ? vertex : this.names.vertex(vertex));
    const chosen = [from, to].filter((vertex) => vertex !== undefined);
    return { answer: { from: named(from), to: named(to) }, spotlight: { chosen } };
  }

  private spots(scenario: Scenario, { size, spot, alternatives: showsAlternatives }: Selection): Finding {
    const failureOf = (numbers: number[]): Failure =>
      size === SITE ? { edges: [], vertices: numbers } : { edges: numbers, vertices: [] };
    const listed = scenario.overview.rankings[size]?.spots ?? [];
    if (spot.length === 0) return { spotlight: { pinned: listed.slice(0, PINNED).map(numbersOf).map(failureOf) } };

    const failed = failureOf(spot);
    const { loss, lost } = this.lossOf(scenario, failed);
    const isOneCut = listed.some((row) => !row.isCombined && String(numbersOf(row)) === String(spot));
    const alternatives = size !== SITE && isOneCut ? scenario.alternatives(spot, lost) : [];
    return {
      answer: { loss: { ...loss, alternatives: alternatives.length } },
      spotlight: { failed, lost, alternatives: showsAlternatives ? alternatives : [] },
    };
  }

  private fail(scenario: Scenario, { links, sites }: Selection): Finding {
    if (links.length + sites.length === 0) return {};
    const { loss, lost } = this.lossOf(scenario, { edges: links, vertices: sites });
    return { answer: { loss }, spotlight: { lost } };
  }

  private paths({ network }: Scenario, { from, to, vertexDisjoint }: Selection): Finding {
    if (from === undefined || to === undefined) return {};
    if (from === to) return { answer: { problem: "These are the same vertex." } };
    if (network.graph.isCertificate && !vertexDisjoint) {
      // It has lost the paths, but knows the small cuts.
      const edges = network.analysis.minCut(from, to);
      const failed = { edges: edges ?? [], vertices: [] };
      const paths = { count: edges?.length ?? 4, orMore: !edges, first: [], cut: this.itemsOf(network, failed) };
      return { answer: { paths }, spotlight: { failed } };
    }

    const { routes, cut } = routesBetween(network, from, to, vertexDisjoint);
    const first = routes.slice(0, LISTED_PATHS).map((route) => ({
      length: route.length,
      via: verticesAlong(network.graph, from, route.slice(0, -1).slice(0, 3))
        .slice(1)
        .map((vertex) => this.names.vertex(vertex)),
    }));
    return {
      answer: { paths: { count: routes.length, first, cut: this.itemsOf(network, cut, LISTED_PATHS) } },
      spotlight: { routes, failed: cut },
    };
  }

  private plan(found?: FoundPlan): Finding {
    if (!found) return {};
    const { links, costs, ...plan } = found;
    const count = links.length / 2;
    const first = Array.from({ length: Math.min(count, LISTED_LINKS) }, (_, i) => ({
      name: this.names.link(links[2 * i], links[2 * i + 1]),
      cost: costs?.[i],
    }));
    return { answer: { plan: { ...plan, count, first } }, spotlight: { proposed: links } };
  }

  private lossOf(scenario: Scenario, failed: Failure): { loss: Loss; lost: Uint32Array } {
    const { weight, vertices } = scenario.lost(failed);
    const first = Array.from(vertices.subarray(0, NAMED_VERTICES), (vertex) => this.names.vertex(vertex));
    const [links, sites] = [failed.edges.length, failed.vertices.length];
    return { loss: { links, sites, weight, count: vertices.length, first, alternatives: 0 }, lost: vertices };
  }

  private itemsOf(network: Network, { edges, vertices }: Failure, limit = Infinity): Item[] {
    return [
      ...vertices.slice(0, limit).map((vertex) => this.names.vertex(vertex)),
      ...edges.slice(0, limit).map((edge) => this.names.edge(network, edge)),
    ].slice(0, limit);
  }
}

const routesBetween = rememberLast((network: Network, from: number, to: number, vertexDisjoint: boolean) => {
  const { adjacency, edgeCount, bare } = network;
  const mostPaths = Math.min(adjacency.degree(from), adjacency.degree(to));
  const lengths = mostPaths * edgeCount <= MAX_SHORTEST_WORK ? new Uint8Array(edgeCount).fill(1) : undefined;
  const found = computePaths(bare, from, to, { disjoint: vertexDisjoint ? "vertices" : "edges", lengths });
  return { routes: pathsOf(found), cut: found.cut! };
});
