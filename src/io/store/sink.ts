/** Where a reader puts what it finds. A reader only appends: which of its links count is decided afterwards. */
import type { Wording } from "../../wording";
import type { Position } from "../text/lines";
import type { CoordinateSystem, EndColumns, ReadOptions, TableShape } from "../types";
import type { Attributes } from "./attributes";
import type { VertexNames } from "./names";
import type { LinkList } from "./sink-links";

/**
 * What the format says of a link that is listed in both directions:
 * - `unknown`: nothing, as in an edge list;
 * - `each`: its edges are undirected, so these are two;
 * - `distinct`: the same beyond doubt, since each entry is a piece of equipment;
 * - `paired`: it lists every link from both ends, so these are one.
 */
type Listing = "unknown" | "each" | "distinct" | "paired";

/** What is known of one link's direction. These are bits, so that a set of kinds is a number. */
export const enum Kind {
  /** Nothing is declared. */
  Unknown = 1,
  /** One direction of a link, which a row in the other direction completes. */
  Arc = 2,
  /** A whole link, since the file calls it undirected. */
  Undirected = 4,
  /** A whole link beyond doubt. */
  Distinct = 8,
  /** A whole link that no option pairs: a divided road is two roads. */
  OneWayStreet = 16,
}

/** What a file says of itself as a whole. */
export interface FileFacts {
  /** The vertices that the links' ends number. A reader that can stream declares them before its first link. */
  names: VertexNames;
  /** `each`, unless declared. With `distinct`, the format fixes what each column means, so none is in doubt. */
  listing: Listing;
  directed: boolean;
  isCertificate: boolean;
  /** Declared as soon as they are known, so that `inspect` can show them for a file that is then refused. */
  table?: TableShape;
  endColumns?: EndColumns;
  coordinateSystem?: CoordinateSystem;
  /** The names of the vertices that feed the network. */
  supply?: string[];
  /** By vertex, in `unit`. */
  weights?: Float64Array;
  generation?: Float64Array;
  unit?: string;
  vertexNoun?: string;
  /** What the supply and the weights were taken from. */
  supplyNotice?: Wording;
}

/**
 * What is not there if a doubt proves right: links by their numbers or their lines in this file, and vertices by name.
 */
export interface Feared {
  links?: Iterable<number>;
  lines?: Iterable<number>;
  vertices?: Iterable<string>;
}

export interface NoticeDetails {
  line?: number;
  data?: Record<string, unknown>;
}

export interface DoubtDetails extends NoticeDetails {
  /** Called after reading, and only if an answer needs it. Left out only if the file does not show what would go. */
  weaker?: () => Feared;
  /** No pass of `check` may rest on this doubt. */
  forbidsPass?: boolean;
}

/** A `code` names a kind of diagnostic, as in "skipped-titles". The same wording twice is reported once. */
export interface Reporter {
  notice(code: string, wording: Wording, details?: NoticeDetails): void;
  /** Says that the network may be weaker than it is read. */
  doubt(code: string, wording: Wording, details?: DoubtDetails): void;
}

export interface Sink extends Reporter {
  readonly options: ReadOptions;
  /** The line that is being read, which a `Fault` and a link get by default. `forEachLine` moves it. */
  readonly position: Position;
  /** Whether links are handed on as they come. If so, the reader of a table must not hold them back. */
  readonly isStreaming: boolean;
  /** The number that the next link gets. Its attributes may be set before or after it is added. */
  readonly nextLink: number;
  /** Attributes by link number. */
  readonly links: Attributes;
  /** Attributes by vertex. `label`, `name`, and pairs such as `x` and `y` are used for display. */
  readonly nodes: Attributes;

  /** Each fact replaces what was declared of it before. */
  declare(facts: Partial<FileFacts>): void;
  /** Takes two vertex numbers, and returns the link's number. */
  addLink(u: number, v: number, line?: number): number;
  /** Copies any number of links that have a line each, from `line` on. Their ends are side by side. */
  addRows(ends: Int32Array | Uint32Array, line: number): void;
  /**
   * Takes all of a file's links at once, without a copy, from a reader that had to see them before it could number
   * the vertices. `ends` are the list's own as vertex numbers. If they are fewer, the list's first rows were no links.
   */
  addList(list: LinkList, ends?: Uint32Array): void;
  /** For formats whose links always have an id or a number. An optional `id` is an attribute like any other. */
  setId(link: number, id: string): void;
  /** Overrides `listing` and `directed` for one link. */
  setKind(link: number, kind: Kind): void;
  /** The link carries supply only from its first end to its second, as a pump does. */
  setOneWay(link: number): void;
  /** Puts a vertex at a position that the format gives outside its attributes. */
  place(vertex: number, x: number, y: number): void;
  /** Says that the links have weights, which play no part. */
  ignoreWeights(): void;
}
