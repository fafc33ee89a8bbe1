import { wrap } from "comlink";
import { augment } from "../../index";
import { nearLinks } from "../../geo/near";
import type { Graph } from "../../types";
import type { Plan } from "../protocol";
import { crashOf } from "../threads";
import type { Coordinates } from "./layout/given";
import type { Api } from "./main";
import type { Network } from "./network";

export interface FoundPlan extends Omit<Plan, "count" | "first"> {
  links: Uint32Array;
  /** The length of each link, where they join near neighbours. */
  costs?: number[];
}

export function findPlan(graph: Graph, places: Coordinates, target: number, near: number): FoundPlan {
  const { coordinates } = places;
  // The names have stayed behind, so an error tells a vertex by its place.
  const nameOf = (vertex: number): string => `at ${coordinates![2 * vertex]}, ${coordinates![2 * vertex + 1]}`;
  const offer = near > 0 && coordinates ? nearLinks({ ...graph, ...places, nameOf }, near) : undefined;
  const { links, chosen, cost, lowerBound, complete } = augment(graph, target, offer);
  const costs = offer && Array.from(chosen!, (candidate) => offer.costs[candidate]);
  const unit = offer && (offer.inKilometres ? "km" : "map units");
  return { links, costs, cost, lowerBound, complete, unit, unplaced: offer?.unplaced ?? 0 };
}

/**
 * Plans can take minutes, so each is sought in a second worker, which can be stopped at no cost to the first.
 * A plan is known by its `steps`: the `target` and `near` of those before it, and then its own.
 */
export class Planner {
  private readonly plans = new Map<string, FoundPlan>();
  private search?: { key: string; worker: Worker; done: Promise<void> };

  constructor(private readonly workerUrl: string) {}

  /** The plans for these steps, as far as they have been found. */
  found(steps: number[]): FoundPlan[] {
    const before = steps.length > 2 ? this.found(steps.slice(0, -2)) : [];
    return before.concat(this.plans.get(String(steps)) ?? []);
  }

  /** Seeks the last plan of `steps`, and no other. The network has the links of those before it. */
  seek(steps: number[], { bare, graph: { coordinates, coordinateSystem } }: Network): void {
    const key = String(steps);
    if (this.search?.key === key) return;
    this.stop();
    const [target, near] = steps.slice(-2);
    const worker = new Worker(this.workerUrl);
    const plan = wrap<Api>(worker).findPlan(bare, { coordinates, coordinateSystem }, target, near);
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
