import { computePaths, pathsOf } from "../../connectivity/jobs";
import { augment } from "../../index";
import { nearLinks } from "../../io/near";
import type { Answer, Item, Loss, Selection, Spot } from "../protocol";
import { SITE } from "../protocol";
import { messageOf } from "../words";
import type { Failure, Spotlight } from "./map/spotlight";
import type { Names } from "./names";
import type { Network } from "./network";
import { rememberLast } from "./remember";
import type { Scenario } from "./scenario";

const PINNED = 5;
const NAMED_VERTICES = 5;
const LISTED_PATHS = 12;
const LISTED_LINKS = 200;
/** The shortest set of paths takes a search for each path, where any set takes a few for all. */
const MAX_SHORTEST_WORK = 20_000_000;

/** What a question adds to the panels and to the map. */
export interface Finding {
  answer?: Answer;
  spotlight?: Partial<Spotlight>;
  /** The length of each proposed link, where they join near neighbours. */
  costs?: number[];
}

/** A method for each of `Selection["question"]`. */
export class Questions {
  constructor(private readonly names: Names) {}

  spots(scenario: Scenario, { size, spot, alternatives: showsAlternatives }: Selection): Finding {
    const failureOf = (numbers: number[]): Failure =>
      size === SITE ? { edges: [], vertices: numbers } : { edges: numbers, vertices: [] };
    const numbersOf = ({ items }: Spot): number[] => items.map(({ number }) => number);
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

  fail(scenario: Scenario, { links, sites }: Selection): Finding {
    if (links.length + sites.length === 0) return {};
    const failed = { edges: links.filter((edge) => edge < scenario.network.edgeCount), vertices: sites };
    const named = this.itemsOf(scenario.network, failed);
    try {
      const { loss, lost } = this.lossOf(scenario, failed);
      return { answer: { failed: named, loss }, spotlight: { failed, lost } };
    } catch (error) {
      // A certificate answers for up to three edges only. What was failed stays listed, so that it can be mended.
      return { answer: { failed: named, problem: messageOf(error) }, spotlight: { failed } };
    }
  }

  paths({ network }: Scenario, { from, to, vertexDisjoint }: Selection): Finding {
    const chosen = [from, to].filter((vertex) => vertex !== undefined);
    const [fromItem, toItem] = [from, to].map((vertex) => (vertex === undefined ? vertex : this.names.vertex(vertex)));
    const ends = { from: fromItem, to: toItem };
    if (from === undefined || to === undefined) return { answer: ends, spotlight: { chosen } };
    if (from === to) return { answer: { ...ends, problem: "These are the same vertex." }, spotlight: { chosen } };

    const { routes, cut } = routesBetween(network, from, to, vertexDisjoint);
    const first = routes.slice(0, LISTED_PATHS).map((route) => ({
      length: route.length,
      via: verticesAlong(network, from, route.slice(0, -1).slice(0, 3)).map((vertex) => this.names.vertex(vertex)),
    }));
    return {
      answer: { ...ends, paths: { count: routes.length, first, cut: this.itemsOf(network, cut, LISTED_PATHS) } },
      spotlight: { chosen, routes, failed: cut },
    };
  }

  plan({ network }: Scenario, { target, near }: Selection): Finding {
    if (target === undefined) return {};
    const { links, costs, ...plan } = planFor(network, target, near);
    const count = links.length / 2;
    const first = Array.from({ length: Math.min(count, LISTED_LINKS) }, (_, i) => ({
      name: this.names.link(links[2 * i], links[2 * i + 1]),
      cost: costs?.[i],
    }));
    return { answer: { plan: { ...plan, count, first } }, spotlight: { proposed: links }, costs };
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

/** The shortest first. */
const routesBetween = rememberLast((network: Network, from: number, to: number, vertexDisjoint: boolean) => {
  const { adjacency, edgeCount, bare } = network;
  const mostPaths = Math.min(adjacency.degree(from), adjacency.degree(to));
  const lengths = mostPaths * edgeCount <= MAX_SHORTEST_WORK ? new Uint8Array(edgeCount).fill(1) : undefined;
  const found = computePaths(bare, from, to, { disjoint: vertexDisjoint ? "vertices" : "edges", lengths });
  return { routes: pathsOf(found).sort((a, b) => a.length - b.length), cut: found.cut! };
});

/** The vertex that each edge of a path leads to. */
export function verticesAlong({ graph: { edges } }: Network, from: number, route: number[]): number[] {
  let at = from;
  return route.map((edge) => (at = edges[2 * edge] === at ? edges[2 * edge + 1] : edges[2 * edge]));
}

export const planFor = rememberLast(({ graph, bare }: Network, k: number, near: number) => {
  const offer = near > 0 && graph.coordinates ? nearLinks(graph, near) : undefined;
  const { links, chosen, cost, lowerBound, complete } = augment(bare, k, offer);
  const costs = offer && Array.from(chosen!, (candidate) => offer.costs[candidate]);
  const unit = offer && (offer.inKilometres ? "km" : "map units");
  return { links, costs, cost, lowerBound, complete, unit, unplaced: offer?.unplaced ?? 0 };
});
