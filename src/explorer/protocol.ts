// What the page and its worker say to each other. Vertices and edges go by number; names are only for display.
import type { ReadOptions } from "../io/types";
import type { InspectionData } from "../report/snapshot";
import type { Wording } from "../wording";
import type { Bounds, Curve, Point, Projection } from "./geometry";

/** The reader's options, and the command's flags of these names. */
export interface ReadingOptions extends Omit<ReadOptions, "fileName" | "onProgress" | "signal"> {
  supply?: string;
  weight?: string;
  unit?: string;
  edge?: string[];
  vertex?: string[];
}

/** A file to read, or the snapshot that `edgecut explore` wrote into the page. */
export type FileSource = { file: File; options: ReadingOptions } | { snapshot: string };

export interface OpeningProgress {
  step: "reading" | "analysing";
  /** From 0 to 1, where it is known. */
  fraction?: number;
}

/** Why a file cannot be opened, and how far reading came. */
export interface Refusal {
  reason: Wording;
  reading?: InspectionData;
}

/** What holds for a file whatever the user chooses. */
export interface FileSummary {
  fileName: string;
  reading: InspectionData;
  notices: Wording[];
  /** The reasons why the network may be weaker than it was read. */
  doubts: Wording[];
  /** For the answers that take one-way links both ways, if there are any. */
  directionCaveat?: string;
  vertexNoun?: string;
  vertexCount: number;
  edgeCount: number;
  hasCoordinates: boolean;
  /** What the given weights measure, if there are any. */
  weightName?: string;
  /** The columns that could give the weights, if the file were read again. */
  nodeColumns: string[];
  /** Tells this graph from others, for an address that speaks of its vertices and edges. */
  fingerprint: string;
}

/** The `size` of a failure that is one vertex. */
export const SITE = 0;
/** The same for two vertices. */
export const SITE_PAIR = 4;

export function isOfSites(size: number): boolean {
  return size === SITE || size === SITE_PAIR;
}

/** Links that the user has added: a plan that reaches a `target`, or the ends of links, laid out like edges. */
export type Addition = { target: number; near: number } | { links: number[] };

/** All that the user has chosen. The page keeps it in its address. */
export interface Selection {
  question: "spots" | "fail" | "paths" | "plan" | "risk";
  nesting: boolean;
  /** What the colours of the map show. Beside the nesting they show the groups. */
  colour: "survival" | "groups" | "hours";
  /** One more than the number of failed links that the survivors or the groups withstand. */
  k: number;
  /** In place of the supply that was given. */
  supply?: number[];
  /** Counts vertices though weights were given. */
  unweighted: boolean;
  applied: Addition[];
  /** That a link is down, at any moment. */
  probability: number;

  /** Of the weak spots in the list: 1 to 3 edges, `SITE` or `SITE_PAIR`. */
  size: number;
  /** The edges or the vertices of the chosen weak spot, or the link that is chosen for its risk. */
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
  /** How many links to suggest, in place of a `target`. */
  budget?: number;
}

export const MAX_BUDGET = 50;

export function colourOf({ nesting, colour }: Selection): Selection["colour"] {
  return nesting ? "groups" : colour;
}

export interface Item {
  kind: "vertex" | "edge";
  number: number;
  /** A vertex's label or else its id; an edge's two ends. */
  name: string;
  /** How the file refers to it, unless the name says so. */
  id?: string;
}

export interface ListedSpot {
  items: Item[];
  weight: number;
  /** A worst case that is not one cut, but several at once. */
  isCombined?: boolean;
}

export function numbersOf({ items }: ListedSpot): number[] {
  return items.map(({ number }) => number);
}

interface WorstLoss {
  worst: number;
  /** False if a worse case may exist. */
  exact: boolean;
}

export interface Ranking extends WorstLoss {
  spots: ListedSpot[];
}

export interface PairRanking extends Ranking {
  /** Whether the supply is taken not to fail. */
  keepsSupply: boolean;
  siteAndLink: ListedSpot & WorstLoss;
}

/** The worst cases of a network, and what no few failures can cut off. */
export interface Robustness {
  /** By `size`. A certificate has none for sites. */
  rankings: [WorstLoss | undefined, ...WorstLoss[]];
  /** For any 0 to 3 failed links. */
  survivors: { count: number; weight: number }[];
}

/** The network with its supply, its weights and the links added so far. */
export interface Overview extends Robustness {
  rankings: [Ranking | undefined, ...Ranking[]];
  /** For k = 1 to 4: the number of components, the size of the largest, and how many are one vertex. */
  levels: { count: number; largest: number; alone: number }[];
  /** The minimal cuts of 1 to 3 edges. */
  cutCounts: bigint[];
  /** Absent where each vertex counts 1. */
  weightName?: string;
  weightUnit?: string;
  /** Of a weight times the hours a year for which it is lost. */
  yearlyUnit: string;
  /** Of all that is supplied before anything fails. */
  suppliedWeight: number;
  /** Summed in the order of the vertices, as the survivors' is, so that the two are equal if all survive. */
  totalWeight: number;
  supply: number[];
  /** The first few of `supply`. */
  namedSupply: Item[];
  unsupplied: number;
  addedLinks: number;
}

export interface LossSummary {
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

/** The least hours a year without supply of each band of colour. */
export const HOUR_BANDS = [0, 0.01, 1, 10, 100];

export interface Risk {
  expectedLoss: number;
  /** Whether the probability is too high for the estimate to be close. */
  isRough: boolean;
  /** Each with its risk as its weight, highest first. */
  links: ListedSpot[];
  /** How many vertices are below third order, in each of `HOUR_BANDS`, and never supplied. */
  counts: number[];
}

export interface PlanSummary {
  count: number;
  /** The first few links, with their lengths and their gains where those are known. */
  first: { name: string; length?: number; gain?: number }[];
  /** Of the lengths, if there are any. */
  unit?: string;
  /** Of a plan that is to reach a target. `unplaced` vertices have no coordinates, and so no near neighbours. */
  quality?: { cost: number; lowerBound: number; complete: boolean; unplaced: number };
  /** Of a plan within a budget: its links, and how the candidates were found. */
  choice?: { links: number[]; by: "coordinates" | "hops" };
  /** Without the links, and with them. */
  sides: (Robustness & { expectedLoss: number })[];
}

/** To a selection. Each part is there only if it was asked for. */
export interface Answer {
  /** Sent only when it has changed. */
  overview?: Overview;
  /** What the user has failed. */
  failed?: Item[];
  loss?: LossSummary;
  from?: Item;
  to?: Item;
  paths?: Paths;
  plan?: PlanSummary;
  pairs?: PairRanking;
  risk?: Risk;
  /** There while a plan is still being sought, with as much of `applied` as the overview includes. */
  planning?: Addition[];
  /** The positions of the lost vertices in the nesting, ascending. */
  lostPositions?: Uint32Array;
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

export type Scheme = "light" | "dark";

/** A window on the map. */
export interface Viewport extends Projection {
  scheme: Scheme;
  width: number;
  height: number;
  pixelRatio: number;
}

/** What lies under the pointer, and its outline in pixels. In a crowd nothing can be told apart. */
export type Target =
  | { item: Item; point: Point; hours?: string }
  | { item: Item; curve: Curve }
  | { spot: number[] }
  | { crowd: true }
  | undefined;

/** The rank of a component of one vertex. */
export const ALONE = -1;

/** The vertices in an order that keeps every component together, with larger ones first inside their parent. */
export interface NestedComponents {
  order: Uint32Array;
  /** For k = 1 to 4, where each component starts in `order`, and then the number of vertices. */
  starts: Uint32Array[];
  /** For k = 1 to 4, the rank by size of each of those components, or `ALONE`. */
  ranks: Int32Array[];
}

export type Download = "components" | "spots" | "weakest" | "cuts" | "lost" | "paths" | "plan" | "risk" | "hours";

/** A graph can have about m³ cuts, so a download stops at this many of each size. */
export const MAX_DOWNLOADED_CUTS = 100_000;

/** How many weak spots and weakest cuts of each size are ranked. */
export const RANKED = 100;
