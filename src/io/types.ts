import type { Diagnostic } from "../network/diagnostic";
import type { Setting } from "../wording";
import type { NamedGraph } from "../types";

export const formats = [
  "edgelist",
  "csv",
  "metis",
  "mtx",
  "dimacs",
  "gml",
  "graphml",
  "gexf",
  "pajek",
  "dot",
  "json",
  "matpower",
  "epanet",
  "tntp",
  "geojson",
  "sif",
  "adjlist",
  "matrix",
  "xlsx",
] as const;

export type Format = (typeof formats)[number];

/** A file's content. A string is the text itself, never a path. */
export type Input =
  string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

/** How one file is laid out. */
export interface FileOptions {
  /** Names the file in errors. Its extension helps to tell the format. */
  fileName?: string;
  format?: Format;
  /** The endpoint columns of a table, by header or by position from 1. */
  source?: string;
  target?: string;
  /** Whether the first row of a table or edge list is a header, where the content cannot tell. */
  header?: boolean;
  delimiter?: string;
  encoding?: string;
  /** The sheet of a workbook, by name or by position from 1. */
  sheet?: string;
}

/** A further file, with options of its own. */
export interface Attachment extends FileOptions {
  input: Input;
}

export interface ReadOptions extends FileOptions {
  /** `keep` counts every listed edge, `merge` one edge for each pair of vertices, `pair` one for both directions. */
  parallel?: "keep" | "merge" | "pair";
  /** Keeps the links that the file says are out of service. */
  allRows?: boolean;
  /** Conditions such as `voltage=380` or `status!=planned`, which a link must meet. */
  where?: string[];
  /** The column that gives each row's number of parallel links. */
  count?: string;
  /** The column of the links' ids, where its name does not tell. */
  id?: string;
  /** More files of links between the same vertices. */
  add?: (Input | Attachment)[];
  /** A table of vertices, with their labels, coordinates and other attributes. */
  nodes?: Input | Attachment;
  /** The columns to keep for `linkAttribute` and `nodeAttribute`. One that the files lack is an error. */
  linkAttributes?: string[];
  nodeAttributes?: string[];
  /** Called as the input is read, with the number of its bytes read so far. */
  onProgress?: (bytes: number) => void;
  signal?: AbortSignal;
}

/** `geographic` is longitude and latitude. On a `screen`, y grows downwards. */
export type CoordinateSystem = "geographic" | "plane" | "screen";

/** A graph as read from a file. Its vertex names are the file's ids, as written. */
export interface GraphFile extends NamedGraph<string> {
  readonly edges: Uint32Array;
  readonly format: Format;
  /** What the reader decided, ignored or doubted. */
  readonly diagnostics: Diagnostic[];
  /** The same in sentences for the user. */
  readonly notices: string[];
  /** Those of the notices that say that the network may be weaker than this graph. */
  readonly doubts: string[];
  /** The columns or properties that were read as the ends of the links, where the format leaves a choice. */
  readonly endColumns?: EndColumns;
  /** How many edges join two vertices that an earlier edge already joins. */
  readonly parallelEdges: number;
  /** The text to display for a vertex, if the file gives one beside the id. */
  labelOf(vertex: number): string | undefined;
  /** x and y of each vertex side by side, NaN where one has none. Longitude is x. */
  readonly coordinates?: Float64Array;
  /** What the coordinates are, where the file tells. */
  readonly coordinateSystem?: CoordinateSystem;
  /** The names of an edge's two ends. */
  endpoints(edge: number): [string, string];
  /** The edges that join two vertices, in either direction. */
  edgesBetween(u: string, v: string): number[];
  /** The id that the file gives an edge's link, or else its line. */
  edgeId(edge: number): string;
  /** Where an edge comes from. */
  edgeOrigin(edge: number): EdgeOrigin;
  /** The edges with this `edgeId`. Either direction of a paired link finds it. */
  edgesWithId(id: string): number[];
  /** The values, by edge, of a column that `linkAttributes` named. */
  linkAttribute(name: string): (string | undefined)[];
  /** Each value in that column with its edge, also those of the rows that were paired or merged into another. */
  linkValues(name: string): [edge: number, value: string][];
  /** The values, by vertex, of a column that `nodeAttributes` named. */
  nodeAttribute(name: string): (string | undefined)[];
  /** The names that `nodeAttributes` could have given. */
  readonly nodeColumns: string[];
  /** The vertices that feed the network, where the format says. */
  readonly supply?: string[];
  /** Each vertex's demand, where the format says. */
  readonly weights?: Float64Array;
  /** The unit of `weights`, such as MW, where the format says. */
  readonly unit?: string;
  /** What the format calls a vertex, such as "bus". */
  readonly vertexNoun?: string;
  /** What the running generators at each vertex produce, in `unit`, where the format says. */
  readonly generation?: Float64Array;
  /** By edge: 1 if it carries supply only from its first end to its second, as a pump does. Absent if none is. */
  readonly oneWay?: Uint8Array;
  /** What `supply` and `weights` were taken from, in a sentence for the user. */
  readonly supplyNotice?: string;
  /** The same as a diagnostic. It is not among `diagnostics`, since it matters only where the supply is used. */
  readonly supplyDiagnostic?: Diagnostic;
  /**
   * Present only while it is an open question whether the two directions of a link are one link.
   * Both are counted, and this gives the edges that would remain if they were paired.
   */
  readonly ifPaired?: () => Uint32Array;
}

export interface EndColumns {
  /** As the options of the same names take them: a header, or else a position from 1. */
  source: string;
  target: string;
  /** Why these, as a clause such as "they are named like ends, and share vertices". */
  reason: string;
}

/** How a table or a sheet is laid out. */
export interface TableShape {
  /** As the option takes it. */
  delimiter: string;
  /** Absent if there is no header. */
  headerLine?: number;
  /** Each column's header, or else its position from 1. */
  columns: string[];
  /** The cells of the first rows below the header. */
  rows: string[][];
  /** By column, why it is or is not an end, as a clause such as "it holds dates". */
  reasons?: string[];
  /** The pairs of columns that could be the ends, likeliest first. */
  candidates?: EndColumns[];
}

export type ColumnRole =
  "source" | "target" | "id" | "service" | "filter" | "count" | "direction" | "coordinate" | "doubted" | "unused";

export interface ColumnReading {
  name: string;
  role: ColumnRole;
  reason: string;
  /** Its values, commonest first, if they are few. For a refused file, those of the first rows. */
  values?: { value: string; rows: number }[];
}

/** How a file was read, or how far reading came before the file was refused. */
export interface Inspection {
  format?: Format;
  table?: TableShape;
  columns: ColumnReading[];
  /** What became of the rows: `listed - leftOut + added - paired - merged` is `links`. */
  rows?: {
    listed: number;
    /** Out of service, failing `where`, or with a count of 0. */
    leftOut: number;
    /** The further links of rows with a count above 1. */
    added: number;
    paired: number;
    merged: number;
    links: number;
    /** The links that join the same two vertices as an earlier one. */
    repeated: number;
  };
  firstLinks: (EdgeOrigin & { source: string; target: string })[];
  diagnostics: Diagnostic[];
  /** The options that make every choice of this reading explicit. */
  pinnedBy: Setting[];
  /** Exactly one of these two is present. */
  graph?: GraphFile;
  refusal?: Diagnostic;
}

export interface EdgeOrigin {
  /** The link's id, if the file gives it one. */
  id?: string;
  line: number;
  /** The file's name, if `add` brought in others. */
  file?: string;
}

/** What `streamGraph` knows once the last edge has been handed over. */
export interface StreamedFile extends Omit<GraphFile, EdgeMember> {
  readonly edgeCount: number;
  /** Whether neither the file nor an option says if two edges in opposite directions are one link. */
  readonly pairingIsOpen: boolean;
}

type EdgeMember =
  | "edges"
  | "parallelEdges"
  | "endpoints"
  | "edgesBetween"
  | "edgeId"
  | "edgeOrigin"
  | "edgesWithId"
  | "linkAttribute"
  | "linkValues"
  | "ifPaired";
