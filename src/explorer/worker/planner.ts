import { wrap } from "comlink";
import { lengthUnit, linkLengths } from "../../geo/lengths";
import { nearLinks } from "../../geo/near";
import { neighbourLinks } from "../../geo/neighbours";
import { augment, reinforce } from "../../index";
import type { Graph } from "../../types";
import type { Addition, PlanSummary } from "../protocol";
import { crashOf } from "../threads";
import type { Coordinates } from "./layout/given";
import type { Scenario } from "./scenario";

/** The best links within a budget also depend on the supply and the weights, which tell one request from another. */
export type PlanRequest = Addition | { budget: number; probability: number; supply: number[]; unweighted: boolean };
/** Any request but for links that are given outright. */
type SoughtPlan = Exclude<PlanRequest, { links: unknown }>;

export interface FoundPlan extends Pick<PlanSummary, "unit" | "quality" | "choice"> {
  links: Uint32Array;
  /** By link, where they were chosen by coordinates. */
  lengths?: Float64Array;
  /** Before the first link, and after each, where they were chosen within a budget. */
  expectedLoss?: Float64Array;
}

/** `graph` has its supply and weights. */
export function findPlan(graph: Graph, { coordinates, coordinateSystem }: Coordinates, search: SoughtPlan): FoundPlan {
  // The names have stayed in the first worker, so an error tells a vertex by its coordinates.
  const nameOf = (vertex: number): string => `at ${coordinates![2 * vertex]}, ${coordinates![2 * vertex + 1]}`;
  const mapped = { ...graph, coordinates, coordinateSystem, nameOf };
  const measured = (links: Uint32Array, isByCoordinates: boolean): FoundPlan =>
    isByCoordinates
      ? { links, lengths: linkLengths(mapped, links), unit: lengthUnit(mapped) ?? "map units" }
      : { links };

  if ("budget" in search) {
    const { candidates, by } = neighbourLinks(mapped);
    const { budget, probability: probabilities } = search;
    const { chosen, expectedLoss } = reinforce(graph, { candidates, budget, probabilities });
    const links = [...chosen].flatMap((link) => [candidates[2 * link], candidates[2 * link + 1]]);
    return { ...measured(Uint32Array.from(links), by === "coordinates"), expectedLoss, choice: { links, by } };
  }
  const offer = search.near > 0 && coordinates ? nearLinks(mapped, search.near) : undefined;
  const { links, cost, lowerBound, complete } = augment(graph, search.target, offer);
  const quality = { cost, lowerBound, complete, unplaced: offer?.unplaced ?? 0 };
  return { ...measured(links, offer !== undefined), quality };
}

/**
 * Plans can take minutes, so each is sought in a second worker, which can be stopped at no cost to the first.
 * A plan is known by its `requests`: those of the plans before it, and then its own.
 */
export class Planner {
  private readonly plans = new Map<string, FoundPlan>();
  private search?: { key: string; worker: Worker; done: Promise<void> };

  constructor(private readonly workerUrl: string) {}

  /** The plans for these requests, as far as they have been found. */
  found(requests: PlanRequest[]): FoundPlan[] {
    const plans: FoundPlan[] = [];
    for (const request of requests) {
      const key = JSON.stringify(requests.slice(0, plans.length + 1));
      if ("links" in request && !this.plans.has(key)) this.plans.set(key, { links: Uint32Array.from(request.links) });
      if (!this.plans.has(key)) break;
      plans.push(this.plans.get(key)!);
    }
    return plans;
  }

  /** Seeks the last plan of `requests`, and no other. The scenario has the links of those before it. */
  seek(requests: PlanRequest[], { bare, network: { coordinates, coordinateSystem } }: Scenario): void {
    const key = JSON.stringify(requests);
    if (this.search?.key === key) return;
    this.stop();
    const worker = new Worker(this.workerUrl);
    const remote = wrap<{ findPlan: typeof findPlan }>(worker);
    const plan = remote.findPlan(bare, { coordinates, coordinateSystem }, requests.at(-1) as SoughtPlan);
    const done = Promise.race([plan, crashOf(worker)])
      .then((plan) => void this.plans.set(key, plan))
      .finally(() => worker.terminate());
    // The page hears of a failure when it asks, which may be later.
    done.catch(() => {});
    this.search = { key, worker, done };
  }

  /** Settles with the present search, unless that is stopped. */
  async done(): Promise<void> {
    await this.search?.done;
  }

  stop(): void {
    this.search?.worker.terminate();
    this.search = undefined;
  }
}
