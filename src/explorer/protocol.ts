// What the page and its worker say to each other. Vertices and edges go by number; names are only for display.
import type { Format, ReadOptions } from "../io/types";
import type { Bounds } from "./bounds";

/** The reader's options, and `--supply` and `--weight` as the command takes them. */
export interface ReadingOptions extends Omit<ReadOptions, "fileName" | "onProgress" | "signal"> {
  supply?: string;
  weight?: string;
}

/** A file to read, or the snapshot that `edgecut explore` wrote into the page. */
export type Source = { file: File; options: ReadingOptions } | { snapshot: string };

export interface Progress {
  step: "reading" | "analysing";
  /** From 0 to 1, where it is known. */
  fraction?: number;
}

/** What holds for a file whatever the user chooses. */
export interface FileFacts {
  fileName: string;
  format: Format;
  notices: string[];
  /** The notices by which the network may be weaker than it was read. */
  doubts: string[];
  vertexCount: number;
  edgeCount: number;
  parallelEdges: number;
  hasCoordinates: boolean;
  /** What the given weights measure, if there are any. */
  weightName?: string;
  /** What the given supply and weights were taken from. */
  supplyNotices: string[];
  /** The columns that could give the weights, if the file were read again. */
  nodeColumns: string[];
  /** Tells this graph from others, for an address that speaks of its vertices and edges. */
  fingerprint: string;
}

/** The `size` of a failure that is one vertex. */
export const SITE = 0;

/** All that the user has chosen. The page keeps it in its address. */
export interface Selection {
  question: "spots" | "fail" | "paths" | "plan";
  nesting: boolean;
  /** Which components give the colours. */
  k: number;
  /** In place of the supply that was given. */
  supply?: number[];
  /** Counts vertices though weights were given. */
  unweighted: boolean;
  /** `target` and `near` of each plan that has been applied, side by side. */
  applied: number[];

  /** Of the weak spots in the list: 1 to 3 edges, or `SITE`. */
  size: number;
  /** The edges of the chosen weak spot, or its vertex. */
  spot: number[];
  alternatives: boolean;

  /** The edges and the vertices that the user has failed. */
  links: number[];
  sites: number[];

  from?: number;
  to?: number;
  vertexDisjoint: boolean;

  /** The edge connectivity that the plan is to reach. */
  target?: number;
  /** How many of its nearest others a vertex may be linked to; 0 for any. */
  near: number;
}

export interface Item {
  kind: "vertex" | "edge";
  number: number;
  /** A vertex's label or else its id; an edge's two ends. */
  name: string;
  /** How the file refers to it, unless the name says so. */
  id?: string;
}

export interface Spot {
  items: Item[];
  weight: number;
  /** A worst case that is not one cut, but several at once. */
  isCombined?: boolean;
}

export function numbersOf({ items }: Spot): number[] {
  return items.map(({ number }) => number);
}

export interface Ranking {
  worst: number;
  /** False if a worse case may exist. */
  exact: boolean;
  spots: Spot[];
}

/** The network with its supply, its weights and the plans applied so far. */
export interface Overview {
  /** For k = 1 to 4. */
  levels: { count: number; largest: number; alone: number }[];
  /** The minimal cuts of 1 to 3 edges. */
  cutCounts: bigint[];
  /** By `size`. A certificate has none for sites. */
  rankings: [Ranking | undefined, ...Ranking[]];
  /** Absent where each vertex counts 1. */
  weightName?: string;
  weightUnit?: string;
  /** Of all that is supplied before anything fails. */
  totalWeight: number;
  supply: number[];
  /** The first few of `supply`. */
  namedSupply: Item[];
  unsupplied: number;
  addedLinks: number;
}

export interface Loss {
  /** How many edges and vertices have failed. */
  links: number;
  sites: number;
  weight: number;
  count: number;
  /** The first few, heaviest first. */
  first: Item[];
  /** How many other edges could fail in place of a weak spot's. */
  alternatives: number;
}

export interface LostVertex extends Item {
  weight: number;
}

export interface Paths {
  count: number;
  /** A certificate counts only up to 4. */
  orMore?: boolean;
  /** The first few, each with its number of edges and some of the vertices on the way. */
  first: { length: number; via: Item[] }[];
  /** The start of a smallest set of edges or vertices that separates the ends. */
  cut: Item[];
}

export interface Plan {
  count: number;
  /** The first few links, with their lengths if they join near neighbours. */
  first: { name: string; cost?: number }[];
  cost: number;
  lowerBound: number;
  /** Of the costs, if they are lengths. */
  unit?: string;
  complete: boolean;
  /** How many vertices have no coordinates, and so no near neighbours. */
  unplaced: number;
}

/** To a selection. Each part is there only if it was asked for. */
export interface Answer {
  /** Sent only when it has changed. */
  overview?: Overview;
  /** What the user has failed. */
  failed?: Item[];
  loss?: Loss;
  from?: Item;
  to?: Item;
  paths?: Paths;
  plan?: Plan;
  /** There while a plan is still being sought, with as much of `applied` as the overview includes. */
  planning?: number[];
  /** The places of the lost vertices in the nesting, ascending. */
  lostPlaces?: Uint32Array;
  /** Why there is no answer. */
  problem?: string;
}

export type Placement = "file" | "partly file" | "computed";

/** The map as a whole, in its own units. */
export interface Chart {
  bounds: Bounds;
  placement: Placement;
  /** The usual distance between vertices. */
  spacing: number;
}

export interface Point {
  x: number;
  y: number;
}

/** A quadratic Bézier curve. */
export interface Curve {
  from: Point;
  control: Point;
  to: Point;
}

/** A window on the map. A unit of the map takes `scale` pixels, and its origin falls on (x, y). */
export interface View extends Point {
  scale: number;
  width: number;
  height: number;
  pixelRatio: number;
}

/** What lies under the pointer, and its outline in pixels. In a crowd nothing can be told apart. */
export type Target =
  { item: Item; point: Point } | { item: Item; curve: Curve } | { spot: number[] } | { crowd: true } | undefined;

/** The rank of a component of one vertex. */
export const ALONE = -1;

/** The vertices in an order that keeps every component together, with larger ones first inside their parent. */
export interface Nesting {
  order: Uint32Array;
  /** For k = 1 to 4, where each component starts in `order`, and then the number of vertices. */
  starts: Uint32Array[];
  /** For k = 1 to 4, the rank by size of each of those components, or `ALONE`. */
  ranks: Int32Array[];
}

export type Download = "components" | "spots" | "weakest" | "cuts" | "lost" | "paths" | "plan";

/** A graph can have about m³ cuts, so a download stops at this many of each size. */
export const MAX_DOWNLOADED_CUTS = 100_000;

/** How many weak spots and weakest cuts of each size are ranked. */
export const RANKED = 100;
