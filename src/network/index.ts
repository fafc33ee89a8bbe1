export { toNetwork } from "./network";
export type { LinkSelector, Network, NetworkOptions, VertexSelector } from "./types";
