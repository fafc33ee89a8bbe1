// The answer to each of the page's tabs.
import { computePaths, pathsOf } from "../../connectivity/jobs";
import { verticesAlong } from "../../connectivity/paths";
import { joined } from "../../graph/arrays";
import { substitutes } from "../../outages/substitutes";
import type { Failed } from "../../report/fail";
import { isOfSites, numbersOf, SITE_PAIR } from "../protocol";
import type { Answer, Item, LossSummary, PlanSummary, Selection, ListedSpot } from "../protocol";
import { messageOf } from "../words";
import type { Spotlight } from "./map/spotlight";
import type { FoundPlan } from "./planner";
import { rememberLast } from "./remember";
import type { Scenario } from "./scenario";
import type { Topology } from "./topology";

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

const QUESTIONS = { spots: weakSpots, risk: linksByRisk, fail: whatIf, paths: separatePaths, plan: suggestedLinks };

/** A question that has no answer, as some have none on a certificate, still shows what was asked. */
export function ask(scenario: Scenario, selection: Selection, plan?: FoundPlan): Finding {
  const asked = echo(scenario, selection);
  try {
    const { answer, spotlight } = QUESTIONS[selection.question](scenario, selection, plan);
    return { answer: { ...asked.answer, ...answer }, spotlight: { ...asked.spotlight, ...spotlight } };
  } catch (error) {
    return { ...asked, answer: { ...asked.answer, problem: messageOf(error) } };
  }
}

/** What the user has chosen, by name. */
function echo(scenario: Scenario, { question, from, to, links, sites }: Selection): Finding {
  if (question === "fail") {
    const failed = { edges: links.filter((edge) => edge < scenario.topology.edgeCount), vertices: sites };
    return { answer: { failed: scenario.itemsOf(failed) }, spotlight: { failed } };
  }
  if (question !== "paths") return {};
  const named = (vertex?: number): Item | undefined =>
    vertex === undefined ? vertex : scenario.directory.vertex(vertex);
  const chosen = [from, to].filter((vertex) => vertex !== undefined);
  return { answer: { from: named(from), to: named(to) }, spotlight: { chosen } };
}

function weakSpots(scenario: Scenario, { size, spot, alternatives: showsAlternatives }: Selection): Finding {
  const failureOf = (numbers: number[]): Failed =>
    isOfSites(size) ? { edges: [], vertices: numbers } : { edges: numbers, vertices: [] };
  const pairs = size === SITE_PAIR && !scenario.network.isCertificate ? scenario.pairs() : undefined;
  const listed = (pairs ?? scenario.overview.rankings[size])?.spots ?? [];
  if (spot.length === 0) {
    const pinned = listed.slice(0, PINNED).map(numbersOf).map(failureOf);
    const losses = pinned.map((failure) => scenario.outages.lost(failure).vertices);
    return { answer: { pairs }, spotlight: { pinned, lostAtPins: joined(Uint32Array, losses) } };
  }

  const failed = failureOf(spot);
  const { loss, lost } = lossOf(scenario, failed);
  const isOneCut = listed.some((row) => !row.isCombined && String(numbersOf(row)) === String(spot));
  const alternatives = !isOfSites(size) && isOneCut ? substitutes(scenario.bare, spot, lost) : [];
  return {
    answer: { pairs, loss: { ...loss, alternatives: alternatives.length } },
    spotlight: { failed, lost, alternatives: showsAlternatives ? alternatives : [] },
  };
}

function linksByRisk(scenario: Scenario, { probability, spot }: Selection): Finding {
  const failureOf = (link: ListedSpot): Failed => ({ edges: numbersOf(link), vertices: [] });
  if (spot.length === 0) {
    return { spotlight: { pinned: scenario.reliability(probability).risk.links.slice(0, PINNED).map(failureOf) } };
  }
  const failed = { edges: spot, vertices: [] };
  const { loss, lost } = lossOf(scenario, failed);
  return { answer: { loss }, spotlight: { failed, lost } };
}

function whatIf(scenario: Scenario, { links, sites }: Selection): Finding {
  if (links.length + sites.length === 0) return {};
  const { loss, lost } = lossOf(scenario, { edges: links, vertices: sites });
  return { answer: { loss }, spotlight: { lost } };
}

function separatePaths(scenario: Scenario, { from, to, vertexDisjoint }: Selection): Finding {
  if (from === undefined || to === undefined) return {};
  if (from === to) return { answer: { problem: "These are the same vertex." } };
  const { topology, network } = scenario;
  if (network.isCertificate && !vertexDisjoint) {
    // It has lost the paths, but knows the small cuts.
    const edges = topology.analysis.minCut(from, to);
    const failed = { edges: edges ?? [], vertices: [] };
    const paths = { count: edges?.length ?? 4, orMore: !edges, first: [], cut: scenario.itemsOf(failed) };
    return { answer: { paths }, spotlight: { failed } };
  }

  const { routes, cut } = routesBetween(topology, from, to, vertexDisjoint);
  const first = routes.slice(0, LISTED_PATHS).map((route) => ({
    length: route.length,
    via: scenario.itemsOf({ vertices: verticesAlong(network, from, route.slice(0, -1).slice(0, 3)).slice(1) }),
  }));
  const start = { edges: cut.edges.slice(0, LISTED_PATHS), vertices: cut.vertices.slice(0, LISTED_PATHS) };
  return {
    answer: { paths: { count: routes.length, first, cut: scenario.itemsOf(start).slice(0, LISTED_PATHS) } },
    spotlight: { routes, failed: cut },
  };
}

function suggestedLinks(scenario: Scenario, { probability }: Selection, found?: FoundPlan): Finding {
  if (!found) return {};
  const { links, lengths, expectedLoss, ...plan } = found;
  const count = links.length / 2;
  const first = Array.from({ length: Math.min(count, LISTED_LINKS) }, (_, i) => ({
    name: scenario.directory.link(links[2 * i], links[2 * i + 1]),
    length: lengths?.[i],
    gain: expectedLoss && expectedLoss[i] - expectedLoss[i + 1],
  }));
  const sides = count > 0 ? beforeAndAfter(scenario, links, probability) : [];
  return {
    answer: { plan: { ...plan, count, first, sides } },
    spotlight: { proposed: links, isRanked: !!plan.choice },
  };
}

function lossOf(scenario: Scenario, failed: Failed): { loss: LossSummary; lost: Uint32Array } {
  const { weight, vertices } = scenario.lost(failed);
  const first = scenario.itemsOf({ vertices: vertices.subarray(0, NAMED_VERTICES) });
  const [links, sites] = [failed.edges.length, failed.vertices.length];
  return { loss: { links, sites, weight, count: vertices.length, first, alternatives: 0 }, lost: vertices };
}

const beforeAndAfter = rememberLast((before: Scenario, links: Uint32Array, probability: number): PlanSummary["sides"] =>
  [before, before.withLinks(links)].map(({ overview: { rankings, survivors }, reliability }) => ({
    rankings,
    survivors,
    expectedLoss: reliability(probability).risk.expectedLoss,
  })),
);

const routesBetween = rememberLast((topology: Topology, from: number, to: number, vertexDisjoint: boolean) => {
  const { adjacency, edgeCount, bare } = topology;
  const mostPaths = Math.min(adjacency().degree(from), adjacency().degree(to));
  const lengths = mostPaths * edgeCount <= MAX_SHORTEST_WORK ? new Uint8Array(edgeCount).fill(1) : undefined;
  const found = computePaths(bare, from, to, { disjoint: vertexDisjoint ? "vertices" : "edges", lengths });
  return { routes: pathsOf(found), cut: found.cut! };
});
