import type { Graph, NamedGraph } from "../types";
import type { Availability, AvailabilityOptions, Reinforcement, ReinforceOptions } from "./types";

export type * from "./types";

export function availability<Name>(graph: NamedGraph<Name>, options: AvailabilityOptions<Name>): Availability;
export function availability(graph: Graph, options: AvailabilityOptions): Availability;
export function availability(_graph: Graph, _options: AvailabilityOptions<unknown>): Availability {
  throw new Error("availability is not built yet");
}

export function reinforce<Name>(graph: NamedGraph<Name>, options: ReinforceOptions<Name>): Reinforcement;
export function reinforce(graph: Graph, options: ReinforceOptions): Reinforcement;
export function reinforce(_graph: Graph, _options: ReinforceOptions<unknown>): Reinforcement {
  throw new Error("reinforce is not built yet");
}
