import type { Diagnostic } from "../network/diagnostic";
import type { Setting } from "../wording";
import type { CoordinateSystem, DescribedGraph, EdgeOrigin, NetworkOptions } from "../network/types";

export type { CoordinateSystem, EdgeOrigin };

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
  "psse",
  "pandapower",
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
  /** Further columns to keep, of links or of vertices, if the files have them. */
  optionalAttributes?: string[] | "all";
  /** Called as the input is read, with the number of its bytes read so far. */
  onProgress?: (bytes: number) => void;
  signal?: AbortSignal;
}

export interface ReadNetworkOptions extends ReadOptions, Pick<NetworkOptions, "supply" | "unit"> {
  /**
   * The column that says what each vertex is worth. By default the weights are the file's own; `false` counts vertices.
   */
  weight?: string | false;
}

/** A graph as read from a file. Its vertex names are the file's ids, as written. */
export interface GraphFile extends DescribedGraph {
  readonly format: Format;
  /** The columns or properties that were read as the ends of the links, where the format leaves a choice. */
  readonly endColumns?: EndColumns;
}

export interface EndColumns {
  /** As the options of the same names take them: a header, or else a position from 1. */
  source: string;
  target: string;
  /** Why these, as a clause such as "the headings name the two ends of a link". */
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
  /** By column, why it is an end, or is none although it might be. Any other column has "". */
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

/** What `streamGraph` knows once the last edge has been handed over. */
export interface StreamedFile extends Omit<GraphFile, EdgeMember> {
  readonly edgeCount: number;
  /** Whether neither the file nor an option says if two edges in opposite directions are one link. */
  readonly pairingIsOpen: boolean;
}

/** The members of a `GraphFile` that need its edges. */
export type EdgeMember =
  | "oneWay"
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
