/**
 * The last resort of `check`: trying every failure, if there are few enough. With a supply, only the start of each set
 * is enumerated, and `outages` finds the worst way to finish it in what is left.
 */
import { Adjacency } from "../graph/adjacency";
import type { Graph } from "../types";
import { type Breach, type Trial, withoutLinks } from "./trial";
import type { Attempt } from "./types";

/** Work is counted in the time that `outages` takes for one vertex or edge. This much takes a few seconds. */
const MOST_WORK = 2e7;
/** What a call of `outages` and one of `lostWeight` cost on the smallest graph. */
const OUTAGES_WORK = 600;
const LOSS_WORK = 30;

function sizeOf({ vertexCount, edges }: Graph): number {
  return vertexCount + edges.length / 2;
}

/** `cuttable` has every edge that is in some cut of fewer than k edges. */
export function everyLinkSet(trial: Trial, cuttable: number[]): Breach {
  const { k, supply, oneWay } = trial.demand;
  const finished = Math.min(k - 1, !supply ? 0 : oneWay ? 1 : 3);
  // One more failed link never lowers the loss, so only the largest sets need trying.
  const started = Math.min(k - 1 - finished, cuttable.length);
  const workEach = supply ? OUTAGES_WORK + sizeOf(trial.graph) : LOSS_WORK;
  if (binomial(cuttable.length, started) * workEach > MOST_WORK) return "unknown";
  for (const start of subsets(cuttable, started)) {
    const rest = finished > 0 ? trial.outagesOn(withoutLinks(trial.graph, start)).worst(finished).edges : [];
    const edges = [...start, ...rest];
    if (trial.isBreach({ edges, vertices: [] })) return withoutIdleLinks(trial, edges);
  }
  return "none";
}

function withoutIdleLinks(trial: Trial, breach: number[]): Attempt {
  let edges = breach.sort((a, b) => a - b);
  for (const edge of breach) {
    const others = edges.filter((other) => other !== edge);
    if (trial.isBreach({ edges: others, vertices: [] })) edges = others;
  }
  return { edges, vertices: [] };
}

/** Every vertex, together with another vertex or with a link. */
export function everySitePair(trial: Trial): Breach {
  const { graph, demand } = trial;
  const size = sizeOf(graph);
  const workEach = demand.supply ? OUTAGES_WORK + size : size * (LOSS_WORK + size / 16);
  if (graph.vertexCount * workEach > MOST_WORK) return "unknown";
  return trial.firstBreach(demand.supply ? worstPartners(trial) : allPartners(graph)) ?? "none";
}

function* worstPartners(trial: Trial): Generator<Attempt> {
  const adjacency = new Adjacency(trial.graph);
  for (let site = 0; site < adjacency.vertexCount; site++) {
    const left = trial.outagesOn(withoutLinks(trial.graph, adjacency.edgesAt(site)));
    for (const { vertex } of left.sites(1)) yield { edges: [], vertices: [site, vertex].sort((a, b) => a - b) };
    yield { edges: left.worst(1).edges, vertices: [site] };
  }
}

function* allPartners({ vertexCount, edges }: Graph): Generator<Attempt> {
  for (let site = 0; site < vertexCount; site++) {
    for (let other = site + 1; other < vertexCount; other++) yield { edges: [], vertices: [site, other] };
    for (let edge = 0; 2 * edge < edges.length; edge++) yield { edges: [edge], vertices: [site] };
  }
}

function binomial(count: number, size: number): number {
  let ways = 1;
  for (let taken = 0; taken < Math.min(size, count - size); taken++) ways = (ways * (count - taken)) / (taken + 1);
  return ways;
}

/** In lexicographic order of their positions. */
function* subsets(items: number[], size: number): Generator<number[]> {
  const positions = Array.from({ length: size }, (_, at) => at);
  for (;;) {
    yield positions.map((position) => items[position]);
    let moved = size - 1;
    while (moved >= 0 && positions[moved] === items.length - size + moved) moved--;
    if (moved < 0) return;
    positions[moved]++;
    for (let at = moved + 1; at < size; at++) positions[at] = positions[at - 1] + 1;
  }
}
